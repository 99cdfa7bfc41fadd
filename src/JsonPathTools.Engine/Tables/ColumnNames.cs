using System.Globalization;

namespace JsonPathTools.Tables;

/// <summary>
/// Names columns so that no two clash, even by case. A name that is taken gets more of its path, or else a number.
/// </summary>
internal static class ColumnNames
{
    public static string[] Of(ColumnList chosen, TableOptions options)
    {
        var row = new Field(null, "");
        return Of([.. chosen.Columns.Select(column => row.Child(column.Name))], options);
    }

    public static string[] Of(List<Field> columns, TableOptions options)
    {
        string[] names = new string[columns.Count];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        if (options is { PathColumn: not null, Columns: null })
            taken.Add(options.PathColumn);

        string TitleOf(int column, ColumnQualifier qualifier) => columns[column].Title(qualifier, options.Separator);

        void Offer(int column, string name)
        {
            if (options.AllowsName(name) && taken.Add(name))
                names[column] = name;
        }

        // The row's own columns choose first, since they have no other names to fall back on.
        for (int i = 0; i < names.Length; i++)
        {
            if (!IsInJoin(columns[i]))
                Offer(i, TitleOf(i, ColumnQualifier.Full));
        }

        for (ColumnQualifier qualifier = options.Qualify; qualifier <= ColumnQualifier.Full; qualifier++)
        {
            for (int i = 0; i < names.Length; i++)
            {
                if (names[i] is null)
                    Offer(i, TitleOf(i, qualifier));
            }
        }

        for (int i = 0; i < names.Length; i++)
        {
            for (int number = 2; names[i] is null; number++)
                Offer(i, Numbered(TitleOf(i, ColumnQualifier.Full), number));
        }

        return names;
    }

    public static string Numbered(string name, int number) =>
        string.Create(CultureInfo.InvariantCulture, $"{name}_{number}");

    private static bool IsInJoin(Field? field)
    {
        while (field is { IsJoined: false })
            field = field.Parent;
        return field is not null;
    }
}

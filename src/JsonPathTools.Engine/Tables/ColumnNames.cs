using System.Globalization;

namespace JsonPathTools.Tables;

/// <summary>Names columns so that no two clash, even by case: a name that is taken gets more of its path, and failing that a number.</summary>
internal static class ColumnNames
{
    public static string[] Of(List<Field> columns, ColumnQualifier qualifier, Predicate<string> isAllowed)
    {
        string[] names = new string[columns.Count];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        void Offer(int column, string name)
        {
            if (isAllowed(name) && taken.Add(name))
                names[column] = name;
        }

        // The row's own columns choose first, since they have no other names to fall back on.
        for (int i = 0; i < names.Length; i++)
        {
            if (!IsInJoin(columns[i]))
                Offer(i, columns[i].Title(ColumnQualifier.Full));
        }

        for (; qualifier <= ColumnQualifier.Full; qualifier++)
        {
            for (int i = 0; i < names.Length; i++)
            {
                if (names[i] is null)
                    Offer(i, columns[i].Title(qualifier));
            }
        }

        for (int i = 0; i < names.Length; i++)
        {
            for (int number = 2; names[i] is null; number++)
                Offer(i, Numbered(columns[i].Title(ColumnQualifier.Full), number));
        }

        return names;
    }

    public static string Numbered(string name, int number) => string.Create(CultureInfo.InvariantCulture, $"{name}_{number}");

    private static bool IsInJoin(Field? field)
    {
        while (field is { IsJoined: false })
            field = field.Parent;
        return field is not null;
    }
}

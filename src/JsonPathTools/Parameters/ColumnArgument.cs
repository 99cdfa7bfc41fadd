using System.Collections;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Tables;

namespace JsonPathTools.Parameters;

/// <summary>Reads -Column: a dictionary of names and paths, or kubectl's text, which PowerShell splits at its commas unless it is quoted.</summary>
internal static class ColumnArgument
{
    public static ColumnList Read(object[] argument, PathOptions paths, Query[] expansions)
    {
        object?[] items = Array.ConvertAll(argument, LiveValue.Unwrap);
        ColumnList columns = items switch
        {
            [IDictionary { Count: > 0 } dictionary] => FromDictionary(dictionary, paths),
            _ when Array.TrueForAll(items, item => item is string) => ColumnList.Parse(string.Join(',', items), paths.QueryOptions),
            _ => throw new UsageException(
                "-Column takes one dictionary of names and paths, such as [ordered] @{ Name = 'a.b' }, or text such as 'NAME:.a.b,IP:.c'."),
        };

        foreach (Query expansion in expansions)
        {
            if (expansion.Path.Syntax.Segments is [SelectorSegment { IsDescendant: false, Selectors: [NameSelector first] }, ..]
                && !columns.Contains(first.Name))
            {
                throw new UsageException(
                    $"-Expand joins the arrays in the columns that -Column chose, and none is named '{Printable.Of(first.Name, 80)}'. "
                    + "Add that column, or pipe the expanded rows to Select-Object.");
            }
        }

        return columns;
    }

    private static ColumnList FromDictionary(IDictionary dictionary, PathOptions paths)
    {
        var columns = new ColumnList();
        foreach (DictionaryEntry entry in dictionary)
        {
            string name = LanguagePrimitives.ConvertTo<string>(entry.Key);
            if (!columns.TryAdd(name, paths.Compile(entry.Value)))
                throw new UsageException($"-Column has two columns named '{Printable.Of(name, 80)}'. Letter case does not tell columns apart.");
        }

        return columns;
    }
}

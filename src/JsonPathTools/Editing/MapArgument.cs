using System.Collections;
using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;
using JsonPathTools.Text;

namespace JsonPathTools.Editing;

/// <summary>Reads -Map: a dictionary of paths and values, or a list of its entries.</summary>
internal static class MapArgument
{
    /// <param name="delimiter">What separates the steps of the keys, if they are no paths.</param>
    /// <param name="ifExists">Whether keys that match nothing are passed over.</param>
    public static (Query[] Paths, NewValue[] Values) Read(
        object? map, PathOptions paths, ReadOptions options, string? delimiter, bool ifExists)
    {
        // The whole environment may be given, whose names need not be paths at all.
        bool isLenient = ifExists && delimiter is not null;
        List<Query> queries = [];
        List<NewValue> values = [];
        foreach ((object key, object? value) in EntriesOf(LiveValue.Unwrap(map)))
        {
            options.Cancellation.ThrowIfCancellationRequested();

            // .NET configuration takes Db:Port for Db__Port, on the systems that allow such a variable.
            object path = isLenient && delimiter == "__" && key is string name ? name.Replace(":", "__") : key;
            if (Compile(path, paths, isLenient) is not { } query)
                continue;
            queries.Add(query);
            values.Add(ValueArgument.Read(value, $"The value of '{Printable.Of(TextOf(key), 200)}' in -Map", options));
        }

        return ([.. queries], [.. values]);
    }

    private static Query? Compile(object key, PathOptions paths, bool isLenient)
    {
        try
        {
            return paths.Compile(key);
        }
        catch (InvalidJsonPathException) when (isLenient)
        {
            return null;
        }
    }

    private static List<DictionaryEntry> EntriesOf(object? map)
    {
        List<DictionaryEntry> entries = [];
        if (map is IDictionary dictionary)
        {
            foreach (DictionaryEntry entry in dictionary)
                entries.Add(entry);
            if (ValueSnapshot.IsUnordered(map))
                entries = [.. entries.OrderBy(entry => TextOf(entry.Key), StringComparer.Ordinal)];
        }
        else if (LanguagePrimitives.GetEnumerator(map) is { } items)
        {
            while (items.MoveNext())
                entries.Add(EntryOf(LiveValue.Unwrap(items.Current)));
        }
        else if (map is not null)
        {
            entries.Add(EntryOf(map));
        }

        return entries;
    }

    private static string TextOf(object key) => ArgumentText.Of(key, "A key of -Map");

    private static DictionaryEntry EntryOf(object? item)
    {
        if (item is DictionaryEntry entry)
            return entry;
        Type? type = item?.GetType();
        if (type is { IsGenericType: true } && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>))
            return new(type.GetProperty("Key")!.GetValue(item) ?? "", type.GetProperty("Value")!.GetValue(item));
        throw new UsageException(
            "-Map takes a dictionary, such as @{ 'a.b' = 1 }, or a list of its entries, as Get-ChildItem env: gives. "
            + "For one in a file, use (Get-JsonValue '$' file.json -AsHashtable); for nested objects, Merge-Json.");
    }
}

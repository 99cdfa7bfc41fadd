using System.Text.Json;

namespace JsonPathTools.Benchmarks.Data;

/// <summary>The records of any JSON file, with a string field to ask for and a number to filter on.</summary>
/// <param name="Field">Names, or one index for records that are arrays. The names need no quotes.</param>
internal sealed record RecordSet(JsonElement[] Records, string[] Field, string[] Number)
{
    /// <summary>The source that stands for the project's own data.</summary>
    public const string Generated = "generated";

    /// <summary>Null if the file has no records with such fields.</summary>
    public static RecordSet? Load(string source)
    {
        JsonElement[] records = Read(source);
        string[]? field = Choose(records, value => value.ValueKind == JsonValueKind.String);
        string[]? number =
            Choose(records, value => value.ValueKind == JsonValueKind.Number && Math.Abs(value.GetDouble()) < 1e15);
        if (field is null || number is null)
            return null;
        return new RecordSet(
            [.. records.Where(record => Follow(record, field).ValueKind == JsonValueKind.String
                && Follow(record, number).ValueKind == JsonValueKind.Number)],
            field,
            number);
    }

    /// <summary>The value at the end of the steps, or an undefined one.</summary>
    public static JsonElement Follow(JsonElement value, string[] steps)
    {
        foreach (string step in steps)
        {
            if (value.ValueKind == JsonValueKind.Array && int.TryParse(step, out int index)
                && index < value.GetArrayLength())
            {
                value = value[index];
            }
            else if (value.ValueKind != JsonValueKind.Object || !value.TryGetProperty(step, out value))
            {
                return default;
            }
        }

        return value;
    }

    private static JsonElement[] Read(string source)
    {
        if (source == Generated)
            return [.. GeneratedRecords.Create(500).Select(record => JsonSerializer.SerializeToElement(record))];
        if (Path.GetExtension(source) is ".jsonl" or ".ndjson")
            return [.. File.ReadLines(source).Where(line => line.Length > 0).Select(line => JsonElement.Parse(line))];
        JsonElement[] arrays = [.. Arrays(JsonElement.Parse(File.ReadAllText(source)))];
        return arrays.Length == 0 ? [] : [.. arrays.MaxBy(array => array.GetRawText().Length).EnumerateArray()];
    }

    private static IEnumerable<JsonElement> Arrays(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array => [value],
        JsonValueKind.Object => value.EnumerateObject().SelectMany(member => Arrays(member.Value)),
        _ => [],
    };

    // Takes a field that nine records in ten have. It prefers one that varies, then a deep one, then a name.
    private static string[]? Choose(JsonElement[] records, Func<JsonElement, bool> fits) =>
        records.TakeLast(1).SelectMany(Candidates)
            .Select(steps => (Steps: steps, Values: records.Select(record => Follow(record, steps))
                .Where(fits).Select(value => value.GetRawText()).ToList()))
            .Where(field => field.Values.Count >= 0.9 * records.Length)
            .OrderBy(field => (
                field.Values.Distinct().Count() > records.Length / 10,
                field.Steps.Length,
                field.Steps[^1].EndsWith("name", StringComparison.Ordinal)))
            .Select(field => field.Steps)
            .LastOrDefault();

    private static IEnumerable<string[]> Candidates(JsonElement record) =>
        record.ValueKind == JsonValueKind.Array
            ? Enumerable.Range(0, record.GetArrayLength()).Select(index => new[] { $"{index}" })
            : Members(record);

    private static IEnumerable<string[]> Members(JsonElement value) =>
        value.ValueKind != JsonValueKind.Object ? [] : value.EnumerateObject()
            .Where(member => member.Name is [not (>= '0' and <= '9'), ..]
                && member.Name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_'))
            .SelectMany(member => Members(member.Value).Prepend([]).Select(rest => (string[])[member.Name, .. rest]));
}

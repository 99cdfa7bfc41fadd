using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace JsonPathTools.Benchmarks.Data;

internal enum Layout
{
    Indented,
    Minified,
    Lines,
}

/// <summary>What the benchmark asks of a file. Each answer is a list of strings.</summary>
internal enum Question
{
    /// <summary>The field of each record.</summary>
    Field,

    /// <summary>The field of each record whose number is above the threshold.</summary>
    Filter,

    /// <summary>Every string called "name", at any depth.</summary>
    Descendant,

    /// <summary>The field of the last record.</summary>
    Last,
}

/// <summary>A file of repeated records, as <c>{"records": [...]}</c> or as JSON Lines, and facts about it.</summary>
/// <param name="Matches">How many records pass the filter: about a tenth.</param>
internal sealed record ScaledFile(
    string Path, long Count, long Matches, string[] Field, string[] Number, long Threshold)
{
    public string FieldSteps => Spell(Field);

    public string NumberSteps => Spell(Number);

    public Dictionary<Question, string> JsonPaths => new()
    {
        [Question.Field] = $"$.records[*]{FieldSteps}",
        [Question.Filter] = $"$.records[?(@{NumberSteps} > {Threshold})]{FieldSteps}",
        [Question.Descendant] = "$..name",
        [Question.Last] = $"$.records[-1:]{FieldSteps}",
    };

    public static ScaledFile Write(RecordSet set, Layout layout, long bytes, string path)
    {
        var options = new JsonSerializerOptions
        {
            WriteIndented = layout == Layout.Indented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        byte[][] records = [.. set.Records.Select(record =>
            Encoding.UTF8.GetBytes(JsonSerializer.Serialize(record, options).Replace("\n", "\n    ")))];
        double[] numbers = [.. set.Records.Select(record => RecordSet.Follow(record, set.Number).GetDouble())];
        long threshold = (long)numbers.Order().ElementAt(numbers.Length * 9 / 10) - 1;
        (string head, string separator, string tail) = layout switch
        {
            Layout.Indented => ("{\n  \"records\": [\n    ", ",\n    ", "\n  ]\n}\n"),
            Layout.Minified => ("{\"records\":[", ",", "]}"),
            _ => ("", "\n", "\n"),
        };

        long count = 0, matches = 0;
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 1 << 20);
        for (; file.Position < bytes; count++)
        {
            file.Write(Encoding.UTF8.GetBytes(count == 0 ? head : separator));
            file.Write(records[count % records.Length]);
            matches += numbers[count % records.Length] > threshold ? 1 : 0;
        }

        file.Write(Encoding.UTF8.GetBytes(tail));
        return new ScaledFile(path, count, matches, set.Field, set.Number, threshold);
    }

    // The same spelling serves in JSONPath, jq and PowerShell.
    private static string Spell(string[] steps) =>
        string.Concat(steps.Select(step => char.IsAsciiDigit(step[0]) ? $"[{step}]" : $".{step}"));
}

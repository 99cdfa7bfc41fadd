using JsonPathTools.Edits;
using JsonPathTools.Queries;
using JsonPathTools.Text;

namespace JsonPathTools.Tests.Edits;

/// <summary>Makes edits from text, for the tests of this folder.</summary>
internal static class Edited
{
    public static Query[] QueriesOf(params string[] paths) => [.. paths.Select(path => new Query(JsonPath.Parse(path), QueryOptions.Default))];

    public static SetEdit Set(string path, string json, bool isRaw = false) => new(QueriesOf(path), new NewValue(JsonText.Parse(json), isRaw));

    public static AddEdit Add(string path, string json, long? index = null, bool isUnique = false) =>
        new(QueriesOf(path), new NewValue(JsonText.Parse(json)), index, isUnique);

    public static RemoveEdit Remove(params string[] paths) => new(QueriesOf(paths));

    public static CopyEdit Move(string from, string to, bool overwrites = false) =>
        new(QueriesOf(from)[0], QueriesOf(to)[0]) { Moves = true, Overwrites = overwrites };

    public static CopyEdit Copy(string from, string to, bool overwrites = false) =>
        new(QueriesOf(from)[0], QueriesOf(to)[0]) { Overwrites = overwrites };

    public static MergePatch Merge(string patch) => new(JsonText.Parse(patch));

    public static JsonPatch Patch(string patch) => new(JsonText.Parse(patch));

    public static PathEdit Coerced(this PathEdit edit)
    {
        edit.Coerces = true;
        return edit;
    }

    public static string On(this JsonEdit edit, string text)
    {
        using (edit)
            return TextEditor.Apply(edit, text);
    }

    /// <summary>Compares byte for byte, with ~ for a line break and ` for a double quote; once for each kind of line end.</summary>
    public static void Turns(this JsonEdit edit, string before, string after)
    {
        foreach (string lineBreak in before.Contains('~') ? ["\n", "\r\n", "\r"] : new[] { "\n" })
            Assert.Equal(Spelled(after, lineBreak), edit.On(Spelled(before, lineBreak)));
    }

    public static void Refuses(this JsonEdit edit, string text, string saying) =>
        Assert.Contains(saying, Assert.Throws<EditFailedException>(() => edit.On(Spelled(text))).Message, StringComparison.Ordinal);

    public static void ForEachSeed(int count, Action<int> check)
    {
        for (int seed = 0; seed < Rounds.Of(count); seed++)
        {
            Exception failure = Record.Exception(() => check(seed));
            Assert.True(failure is null, $"Seed {seed}: {failure}");
        }
    }

    /// <summary>Each piece stands in the text, after the one before it.</summary>
    public static void AssertInOrder(string text, IEnumerable<string> pieces)
    {
        int at = 0;
        foreach (string piece in pieces)
        {
            at = text.IndexOf(piece, at, StringComparison.Ordinal);
            Assert.True(at >= 0, $"{piece} is lost or out of place in\n{text}");
            at += piece.Length;
        }
    }

    public static string Spelled(string text, string lineBreak = "\n") => text.Replace("~", lineBreak).Replace('`', '"');
}

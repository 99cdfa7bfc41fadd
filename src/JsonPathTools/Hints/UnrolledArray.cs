using JsonPathTools.Queries;

namespace JsonPathTools.Hints;

/// <summary>The trap of piping an array of objects to a path that was written for the array.</summary>
internal static class UnrolledArray
{
    public const string Warning = "The path starts as if the input were an array, but PowerShell pipes an array one "
        + "element at a time, and each is a document. Add -Collect to take them as one array.";

    public static bool IsExpectedBy(JsonPath path) =>
        RecordSlips.ExpectsArray(path) || path is { Dialect: JsonPathDialect.JmesPath, Source: "length(@)" };
}

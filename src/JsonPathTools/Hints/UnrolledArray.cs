using JsonPathTools.Paths;

namespace JsonPathTools.Hints;

/// <summary>The trap of piping an array of objects to a path that was written for the array.</summary>
internal static class UnrolledArray
{
    public const string Warning =
        "The path starts as if the input were an array, but PowerShell pipes an array one element at a time, and each is a document. Add -Collect to take them as one array.";

    // $.* is the same selector as $[*], but it is how one asks for an object's members.
    public static bool IsExpectedBy(JsonPath path) => path.Syntax.Segments is [SelectorSegment { IsDescendant: false } first, ..] && first.Selectors[0] switch
    {
        WildcardSelector => path.Source.AsSpan().TrimStart("$@. ") is not ['*', ..],
        IndexSelector or NumberSelector or SliceSelector or FilterSelector { Scope: SelectorScope.Children } => true,
        _ => false,
    };
}

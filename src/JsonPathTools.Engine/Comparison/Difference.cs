using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>One place where the input departs from the reference.</summary>
/// <param name="Path">Where the value is in the input, or in the reference if it was removed.</param>
/// <param name="PatchPath">Where it is in the reference once the differences before this one have been applied.</param>
/// <param name="Reference">No value if it was added.</param>
/// <param name="Input">No value if it was removed.</param>
internal readonly record struct Difference(NormalizedPath Path, NormalizedPath PatchPath, Node Reference, Node Input)
{
    public JsonDifferenceKind Kind =>
        !Reference.Exists ? JsonDifferenceKind.Added
        : !Input.Exists ? JsonDifferenceKind.Removed
        : JsonDifferenceKind.Changed;
}

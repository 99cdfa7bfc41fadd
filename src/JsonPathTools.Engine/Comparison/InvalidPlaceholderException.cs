using JsonPathTools.Errors;

namespace JsonPathTools.Comparison;

/// <summary>A string of the reference starts like a placeholder, and is none.</summary>
internal sealed class InvalidPlaceholderException(string text, string fix)
    : JsonPathToolsException($"The placeholder '{Printable.Of(text, 80)}' in the reference is not valid. {fix}")
{
    internal override string ErrorId => "InvalidArgument";
}

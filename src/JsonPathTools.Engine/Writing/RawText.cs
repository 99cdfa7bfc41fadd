using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools;

internal static class RawText
{
    /// <summary>The value's JSON text: as it stands in the source, or compact if the source is not text.</summary>
    public static string GetRawText(this Node value) => value.Source.GetRawText(value.Id) ?? JsonWriter.ToText(value);
}

using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>A value to be written: in the style of its neighbours, or, if it is raw text, as it was spelled.</summary>
internal sealed class NewValue(Node node, bool isRaw = false)
{
    private readonly bool _spansLines = isRaw && node.GetRawText().AsSpan().ContainsAny('\n', '\r');

    public Node Node => node;

    public bool IsRaw => isRaw;

    /// <summary>Raw text of several lines is laid out anew in JSON Lines, where it would break its record.</summary>
    public JsonText? VerbatimIn(DocumentText document) => isRaw && !(_spansLines && document.IsRecord) ? (JsonText)node.Source : null;
}

using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>A document together with the text between its values.</summary>
internal sealed class DocumentText(Node root, TextWindow window, DocumentReader reader)
{
    private readonly JsonText _text = (JsonText)root.Source;
    private bool? _isRecord;

    public Node Root => root;

    public JsonText Text => _text;

    public TextWindow Window => window;

    /// <summary>Whether this is a record of JSON Lines, which must stay on its line.</summary>
    public bool IsRecord => _isRecord ??= (reader.IsJsonLines || IsFollowed()) && window.EndOfLine(StartOf(root), EndOf(root)) == EndOf(root);

    public long StartOf(Node node) => _text.StartOf(node);

    public long StartOf(Child child) => _text.StartOf(child.IsMember ? child.Name : child.Value);

    public long EndOf(Node node) => _text.EndOf(node);

    public Gap GapAt(long offset) => Gap.Read(window, ref offset);

    public Gap GapAfter(Node node) => GapAt(EndOf(node));

    private bool IsFollowed()
    {
        long offset = EndOf(root);
        Gap.Read(window, ref offset);
        return window[offset] >= 0;
    }
}

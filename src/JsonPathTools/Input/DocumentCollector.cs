using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>
/// Makes one array of all the input. Text is gathered as text, one element a line, so any amount of it takes flat
/// memory.
/// </summary>
internal sealed class DocumentCollector(ReadOptions options) : IDisposable
{
    private readonly Spool _text = new();

    // Each kept node, with the number of text documents that came before it.
    private readonly List<(long TextsBefore, Node Node)> _kept = [];
    private TextSink? _append;
    private long _textCount;
    private DocumentReader? _reader;

    public void Add(InputDocument document)
    {
        if (document.IsPipedObject)
            Keep(document.Root);
        else
            Copy(document.Root);
    }

    /// <summary>Adds a node that stays valid, such as a live object.</summary>
    public void Keep(Node node) => _kept.Add((_textCount, node));

    /// <summary>Adds a document of a text that is being read.</summary>
    public void Copy(Node root)
    {
        // Finding the end first means that a broken document adds nothing.
        var text = (JsonText)root.Source;
        text.EndOf(root);
        _text.Append(_textCount == 0 ? "["u8 : ",\n"u8);
        _textCount++;
        _append ??= _text.Append;
        text.CopyTo(root, _append);
    }

    /// <param name="takesLoneArray">Whether a live array that is the only input is the result itself.</param>
    public Node ToArray(bool takesLoneArray = true)
    {
        if (takesLoneArray && _textCount == 0 && _kept is [(_, { Source: LiveValue, Type: JsonType.Array } lone)])
            return lone;

        _text.Append(_textCount == 0 ? "[]"u8 : "]"u8);
        _text.Close();

        // The depth was checked when each document was read. A record may have a line break in its first string.
        _reader = new DocumentReader(
            _text, options with { MaxDepth = int.MaxValue, KeepsText = true, Extract = false, IsOneDocument = true });
        _reader.TryRead(out Node texts);
        return _kept.Count == 0 ? texts : ComputedValue.ArrayOf(Interleave(texts));
    }

    public void Dispose()
    {
        _reader?.Dispose();
        _text.Dispose();
    }

    private List<Node> Interleave(Node texts)
    {
        var elements = new List<Node>();
        int next = 0;
        foreach (Child text in texts.Children)
        {
            for (; next < _kept.Count && _kept[next].TextsBefore == text.Index; next++)
                elements.Add(_kept[next].Node);
            elements.Add(text.Value);
        }

        for (; next < _kept.Count; next++)
            elements.Add(_kept[next].Node);
        return elements;
    }
}

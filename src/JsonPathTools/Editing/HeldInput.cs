using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Editing;

/// <summary>The input that an edit keeps until the pipeline has ended, each as a way to open its text.</summary>
/// <param name="options">How it is read, if it is collected.</param>
/// <param name="collects">Whether all of it is to be one array.</param>
internal sealed class HeldInput(ReadOptions options, bool collects) : IDisposable
{
    private readonly List<Func<ByteSource>> _inputs = [];
    private readonly DocumentCollector? _collector = collects ? new(options) : null;
    private Spool? _text;

    public IReadOnlyList<Func<ByteSource>> Inputs => _inputs;

    public void Add(Func<ByteSource> open) => _inputs.Add(open);

    public void AddText(string piece)
    {
        if (_text is null)
        {
            _text = new Spool();
            Add(() => _text);
        }
        else
        {
            _text.Append("\n"u8);
        }

        _text.Append(piece);
    }

    public void AddBytes(ByteSource source)
    {
        ByteSource copy = source.ToMemory(options.Cancellation);
        Add(() => copy);
    }

    public void AddNode(Node root)
    {
        if (_collector is not null)
            _collector.Keep(root);
        else
            Add(() => TextOf(root));
    }

    /// <summary>Ends the input. Collected input gives its array, whose text is then the only input.</summary>
    public Node Close()
    {
        _text?.Close();
        if (_collector is null)
            return default;

        foreach (Func<ByteSource> open in _inputs)
        {
            using ByteSource source = open();
            using var reader = new DocumentReader(source, options);
            while (reader.TryRead(out Node root))
                _collector.Copy(root);
        }

        Node array = _collector.ToArray();
        _inputs.Clear();
        Add(() => array.Source is JsonText text ? text.Bytes : TextOf(array));
        return array;
    }

    public void Dispose()
    {
        _text?.Dispose();
        _collector?.Dispose();
    }

    private static ByteSource TextOf(Node root) =>
        root.IsText ? DocumentStrings.Around(root) : ByteSource.FromText(JsonWriter.ToText(root, Style.Indented));
}

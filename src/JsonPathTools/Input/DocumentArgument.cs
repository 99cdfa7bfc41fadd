using System.Text;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>
/// Reads a parameter that holds one whole document, such as -Patch or -Reference, in any form that input can have.
/// </summary>
internal sealed class DocumentArgument : IInputSink
{
    /// <summary>The one such parameter that has no twin for a file.</summary>
    public const string RawValue = "RawValue";

    private readonly List<string> _lines = [];
    private readonly List<Node> _documents = [];
    private readonly ReadOptions _options;
    private readonly bool _collects;

    private DocumentArgument(ReadOptions options, bool collects) => (_options, _collects) = (options, collects);

    /// <param name="collects">Whether the documents of a text become one array, unless they are one already.</param>
    public static Node Read(object? value, string name, ReadOptions options, bool collects = false)
    {
        // A raw value is typed on the command line, and may well be a scalar.
        if (name == RawValue)
            options = options with { Extract = false };
        var argument = new DocumentArgument(options, collects);
        var sorter = new InputSorter(argument, options, encoding: null);
        try
        {
            sorter.Sort(value, isPiped: false, keepsNull: true);
            sorter.Flush();
            if (argument._lines.Count > 0)
                return argument.Parse(MemorySource.Of(string.Join('\n', argument._lines)));
        }
        catch (InvalidJsonException error)
        {
            bool looksLikeFile = argument._lines is [string line]
                && line.AsSpan().IndexOfAny("{[\"") < 0
                && Path.HasExtension(line);
            string fix = name == RawValue ? "pass its text: (Get-Content file)" : $"give it to -{name}Path";
            string hint = looksLikeFile ? $"{Environment.NewLine}If this names a file, {fix}." : "";
            throw new InvalidJsonException($"-{name}: {error.Message}{hint}", error.Path, error.Line, error.Column);
        }

        return argument._documents is [Node only]
            ? only
            : throw new IOException($"-{name} takes one document: text, an object or a single file.");
    }

    public static Node ReadFile(string fullPath, ReadOptions options, Encoding? encoding, bool collects)
    {
        using ByteSource source = ByteSource.OpenFile(fullPath, encoding, options.Cancellation);
        return new DocumentArgument(options, collects).Parse(source.ToMemory(options.Cancellation));
    }

    public void AddFile(string path) => _documents.Add(ReadFile(path, _options, null, _collects));

    public void AddText(string piece) => _lines.Add(piece);

    public void AddBytes(ByteSource source) => _documents.Add(Parse(source.ToMemory(_options.Cancellation)));

    public void AddNode(Node root, string? path) => _documents.Add(root);

    public void AddErrorLine(string line) => _options.Warn?.Invoke(line);

    private Node Parse(MemorySource source)
    {
        if (!_collects)
            return DocumentReader.ReadOnly(source, _options);

        List<Node> documents = [];
        using var reader = DocumentReader.Keeping(source, _options);
        while (reader.TryRead(out Node root))
            documents.Add(root);
        return documents is [{ Type: JsonType.Array } lone] ? lone : ComputedValue.ArrayOf(documents);
    }
}

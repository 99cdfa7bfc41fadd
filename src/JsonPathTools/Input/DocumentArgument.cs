using System.Text;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>Reads a parameter that holds one whole document, such as -Patch or -Reference, in any form that input can have.</summary>
internal sealed class DocumentArgument : IInputSink
{
    private readonly List<string> _lines = [];
    private readonly List<Node> _documents = [];
    private readonly ReadOptions _options;

    private DocumentArgument(ReadOptions options) => _options = options;

    public static Node Read(object? value, string parameterName, ReadOptions options)
    {
        var argument = new DocumentArgument(options);
        var sorter = new InputSorter(argument, options, encoding: null);
        try
        {
            sorter.Sort(value, isPiped: false, keepsNull: true);
            sorter.FlushBytes();
            if (argument._lines.Count > 0)
                return JsonText.Parse(string.Join('\n', argument._lines), options);
        }
        catch (InvalidJsonException error)
        {
            string name = parameterName.TrimStart('-');
            bool looksLikeFile = argument._lines is [string line] && line.AsSpan().IndexOfAny("{[\"") < 0 && Path.HasExtension(line);
            string hint = looksLikeFile ? $"{Environment.NewLine}If this names a file, give it to -{name}Path." : "";
            throw new InvalidJsonException($"-{name}: {error.Message}{hint}", error.Path, error.Line, error.Column);
        }

        return argument._documents is [Node only] ? only : throw new IOException($"-{parameterName.TrimStart('-')} takes one document: text, an object or a single file.");
    }

    public static Node ReadFile(string fullPath, ReadOptions options, Encoding? encoding = null)
    {
        using ByteSource source = ByteSource.OpenFile(fullPath, encoding, options.Cancellation);
        return ReadWhole(source, options);
    }

    public void AddFile(string path) => _documents.Add(ReadFile(path, _options));

    public void AddText(string piece) => _lines.Add(piece);

    public void AddBytes(ByteSource source) => _documents.Add(ReadWhole(source, _options));

    public void AddNode(Node root, string? path) => _documents.Add(root);

    private static Node ReadWhole(ByteSource source, ReadOptions options) => DocumentReader.ReadOnly(source.ToMemory(options.Cancellation), options);
}

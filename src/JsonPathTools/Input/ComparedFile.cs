using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>A file to compare. A large one stays open, and its pages are read as they are needed.</summary>
internal sealed class ComparedFile(InputParameters input) : IDisposable
{
    private const long HeldBytes = 256 << 10;

    // The file is checked whole before it is compared, so there is no need to look far ahead.
    private readonly ReadOptions _options =
        input.Options with { SkipValidation = false, CheckedBytes = 1 << 20, ResidentPages = 64 };

    private readonly Stack<IDisposable> _open = [];

    /// <summary>Under -Collect the documents become one array, unless they are one already.</summary>
    public Node ReadReference(string name)
    {
        // A pipe or a device has no length, so it is held too.
        string path = FileNames.ResolveOne(input.Call.Cmdlet.SessionState, name);
        if (LengthOf(path) <= HeldBytes)
            return DocumentArgument.ReadFile(path, input.Options, input.Encoding, input.Collect);

        DocumentReader reader = Open(path);
        bool isOfUse = reader.TryRead(out Node first) && (!input.Collect || first.Type == JsonType.Array);
        if (isOfUse && reader.IsAtLastDocument())
            return first;
        if (input.Collect)
            return TryReadLines(path, out Node lines) ? lines : Collect(path);

        // Something follows the document, which is an error unless the reader passes over it.
        Open(path).ReadExactlyOne();
        Open(path).TryRead(out first);
        return first;
    }

    /// <summary>Reads a large file of JSON Lines as one array, if that takes no copy.</summary>
    public bool TryReadLines(string fullPath, out Node array)
    {
        array = default;
        Dispose();
        if (LengthOf(fullPath) <= HeldBytes)
            return false;

        ByteSource lines = input.Open(fullPath);
        _open.Push(lines);
        if (LineArray.Of(lines, _options) is not { } text)
            return false;

        // The depth was checked for each line.
        var reader = new DocumentReader(text, _options with { MaxDepth = int.MaxValue });
        _open.Push(reader);
        return reader.TryRead(out array);
    }

    public void Dispose()
    {
        while (_open.TryPop(out IDisposable? resource))
            resource.Dispose();
    }

    private static long LengthOf(string path) =>
        (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true } file
            ? file.Length
            : 0;

    private Node Collect(string path)
    {
        DocumentReader reader = Open(path);
        var collector = new DocumentCollector(_options);
        _open.Push(collector);
        while (reader.TryRead(out Node root))
            collector.Copy(root);
        return collector.ToArray();
    }

    private DocumentReader Open(string path)
    {
        Dispose();
        ByteSource source = input.Open(path);
        _open.Push(source);
        var reader = new DocumentReader(source, _options);
        _open.Push(reader);
        return reader;
    }
}

using System.Buffers;
using System.Runtime.CompilerServices;
using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Jobs;

/// <summary>Finds the matches of some paths in a run of documents, and holds copies until their turn.</summary>
/// <param name="onMatch">Gets the index of the path and a match, and returns whether more are wanted.</param>
/// <param name="onError">Gets what <paramref name="onMatch"/> throws, which spoils the rest of that document.</param>
internal sealed class MatchBatch(
    Query[] paths, ReadOptions options, Func<int, Node, bool> onMatch, Action<JsonPathToolsException> onError)
    : RecordBatch
{
    // A container has no node here. It is the next line of the text, which costs far less than detaching it.
    private readonly List<(int Document, int Path, Node Scalar)> _matches = [];
    private ArrayBufferWriter<byte>? _containers;
    private Evaluation? _run;
    private int _document;
    private int _path;

    [MethodImpl(Hot.Path)]
    public override void Add(Node document)
    {
        _run ??= new Evaluation(document, options.Cancellation) { OnMatch = Keep };
        for (_path = 0; _path < paths.Length; _path++)
            paths[_path].Run(document, _run);
        _document++;
    }

    public override void Commit()
    {
        using DocumentReader? containers = _containers is null ? null : ReadContainers(_containers);
        int spoiled = -1, lastPath = -1;
        foreach ((int document, int path, Node scalar) in _matches)
        {
            Node match = scalar;
            if (!match.Exists)
                containers!.TryRead(out match);
            if (path != lastPath)
                paths[path].NoteMatch();
            lastPath = path;
            if (document == spoiled)
                continue;

            if (!TryHandOver(path, match, out JsonPathToolsException? failure))
                return;
            if (failure is null)
                continue;
            spoiled = document;
            onError(failure);
        }
    }

    // The error is told outside the catch block, which runs on top of a stack that may be exhausted.
    private bool TryHandOver(int path, Node match, out JsonPathToolsException? failure)
    {
        failure = null;
        try
        {
            return onMatch(path, match);
        }
        catch (JsonPathToolsException error)
        {
            failure = error;
            return true;
        }
    }

    private DocumentReader ReadContainers(ArrayBufferWriter<byte> text) => new(
        ByteSource.FromUtf8(text.WrittenMemory),
        options.ForAnotherThread(options.Cancellation) with { Extract = false, IsOneDocument = true });

    [MethodImpl(Hot.Path)]
    private bool Keep(in Match match)
    {
        if (match.Node.IsContainer && match.Node.TryGetText(out ReadOnlySpan<byte> text))
        {
            _containers ??= new ArrayBufferWriter<byte>();
            _containers.Write(text);
            _containers.Write("\n"u8);
            _matches.Add((_document, _path, default));
        }
        else
        {
            _matches.Add((_document, _path, match.Node.Detach()));
        }

        return true;
    }
}

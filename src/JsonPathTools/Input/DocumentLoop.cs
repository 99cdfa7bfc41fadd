using JsonPathTools.Errors;
using JsonPathTools.Jobs;
using JsonPathTools.Pipeline;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>The one loop over the documents of a text. After an error in one of them, the next is still read.</summary>
/// <param name="take">Gets each document, whose nodes are valid until it returns.</param>
internal sealed class DocumentLoop(Invocation call, Action<InputDocument> take)
{
    /// <summary>Whether an earlier pass has reported the faults of the text.</summary>
    public bool IsSecondPass { get; init; }

    /// <summary>Starts a batch for a run of a file's documents, which another core then fills.</summary>
    public Func<string?, RecordBatch?>? StartBatch { get; init; }

    /// <summary>Whether a batch may also be given the objects of an array, as if each were a document.</summary>
    public bool TakesRecords { get; set; }

    public bool IsStopped { get; private set; }

    public void Stop() => IsStopped = true;

    /// <summary>Reads a whole file or stream. False if it held neither a document nor a fault.</summary>
    public bool Read(ByteSource source, ReadOptions options)
    {
        using var reader = new DocumentReader(source, options);
        using RecordRuns? runs = StartBatch is not null && RecordRuns.Suit(source, options)
            ? new RecordRuns(source, options, () => StartBatch(source.Path), () => IsStopped)
            : null;
        return Read(reader, source.Path, runs);
    }

    /// <summary>Reads the documents that have arrived so far. False if there was neither one nor a fault.</summary>
    public bool Read(DocumentReader reader, string? path, RecordRuns? runs = null)
    {
        bool hasContent = false;
        while (!IsStopped)
        {
            Node root = default;
            JsonPathToolsException? failure = null;
            try
            {
                if (!reader.TryRead(out root))
                    break;
                if (runs?.TryCommitFrom(reader) != true)
                {
                    using RecordRuns? elements = TakesRecords ? runs?.ShareElements(reader) : null;
                    take(new InputDocument(root, path));
                }
            }
            catch (JsonPathToolsException error) when (ErrorRecords.IsAboutOneInput(error))
            {
                failure = error;
            }

            hasContent = true;
            bool isFaultOfText = !root.Exists || failure is InvalidJsonException;
            if (failure is not null && !(IsSecondPass && isFaultOfText))
                call.Report(failure, path, isBrokenLine: !root.Exists && reader.LostOneLine);
        }

        return hasContent;
    }
}

using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>The base of the cmdlets that only read: whatever the input, they get one document at a time.</summary>
public abstract class JsonReadingCommand : JsonInputCommand
{
    private readonly List<string> _files = [];
    private PipedText? _text;
    private DocumentCollector? _collector;
    private bool _hasInput;
    private bool _hasOtherThanFiles;
    private bool _hasRereadEnough;

    private protected JsonReadingCommand()
    {
    }

    [Parameter]
    public SwitchParameter SkipValidation { get; set; }

    /// <summary>How many objects have been piped in, each as a document of its own.</summary>
    private protected int PipedObjects { get; private set; }

    /// <summary>Whether all input so far can be read again with <see cref="RereadFiles"/>.</summary>
    private protected bool InputIsFiles => !_hasOtherThanFiles && !Collect;

    /// <summary>Whether the documents of files and streams must stay valid after the call, at the price of memory.</summary>
    private protected virtual bool KeepsDocuments => false;

    /// <summary>The document's nodes are valid until this returns. An error is reported, and the next document still comes.</summary>
    private protected abstract void ProcessDocument(InputDocument document);

    /// <summary>A file, or else the whole pipeline, held no document.</summary>
    private protected virtual void ProcessEmptyInput(string? path)
    {
    }

    /// <summary>A second pass over the files read so far, for as long as more is wanted. Their faults have been reported in the first.</summary>
    private protected void RereadFiles(Predicate<Node> wantsMore)
    {
        foreach (string path in _files)
        {
            if (!IsStopped && !_hasRereadEnough)
                Attempt(() => ReadFile(path, document => _hasRereadEnough = !wantsMore(document.Root), isFirstPass: false), path);
        }

        _hasRereadEnough = false;
    }

    private protected override ReadOptions CreateOptions() => base.CreateOptions() with { SkipValidation = SkipValidation };

    private protected sealed override void AcceptFile(string fullPath)
    {
        if (!ReadFile(fullPath, Take, isFirstPass: true) && !Collect)
            ProcessEmptyInput(fullPath);
        _hasInput = true;
    }

    private protected sealed override void AcceptText(string piece)
    {
        _hasOtherThanFiles = true;
        (_text ??= new PipedText(Options)).Append(piece);
        _hasInput |= ReadDocuments(_text.Reader, null, Take, reportsFaults: true);
    }

    private protected sealed override void AcceptBytes(ByteSource source)
    {
        _hasOtherThanFiles = true;
        _hasInput |= ReadSource(source, Take, reportsFaults: true);
    }

    private protected sealed override void AcceptNode(Node root, string? path)
    {
        _hasInput = _hasOtherThanFiles = true;
        PipedObjects += Collect || InputObject?.BaseObject is IDocumentHolder ? 0 : 1;
        if (Collect)
            (_collector ??= new DocumentCollector(Options)).Keep(root);
        else
            ProcessDocument(new InputDocument(root, path));
    }

    private protected sealed override void EndInput()
    {
        if (_text is not null)
        {
            _text.Close();
            _hasInput |= ReadDocuments(_text.Reader, null, Take, reportsFaults: true);
        }

        if (Collect)
            ProcessDocument(new InputDocument((_collector ??= new DocumentCollector(Options)).ToArray(), null));
        else if (!_hasInput && Path is null && LiteralPath is null)
            ProcessEmptyInput(null);
    }

    private protected override void Clean()
    {
        _text?.Dispose();
        _collector?.Dispose();
    }

    private void Take(InputDocument document)
    {
        if (Collect)
            (_collector ??= new DocumentCollector(Options)).Copy(document.Root);
        else
            ProcessDocument(document);
    }

    private bool ReadFile(string path, Action<InputDocument> process, bool isFirstPass)
    {
        using ByteSource source = ByteSource.OpenFile(path, Encoding, Cancellation);

        // Only a pipe or a device has no size.
        if (source.ShareBefore(0) is null)
            _hasOtherThanFiles |= source.Read(0, stackalloc byte[1]) > 0;
        else if (isFirstPass)
            _files.Add(path);
        return ReadSource(source, process, reportsFaults: isFirstPass);
    }

    private bool ReadSource(ByteSource source, Action<InputDocument> process, bool reportsFaults)
    {
        Progress.Follow(source);
        using DocumentReader reader = KeepsDocuments
            ? new(source.ToMemory(Cancellation), Options with { KeepsPages = true, Progress = null })
            : new(source, Options);
        return ReadDocuments(reader, source.Path, process, reportsFaults);
    }

    // True if there was a document or a fault.
    private bool ReadDocuments(DocumentReader reader, string? path, Action<InputDocument> process, bool reportsFaults)
    {
        bool hasContent = false;
        for (; !IsStopped && !_hasRereadEnough; hasContent = true)
        {
            bool isRead = false;
            Exception? failure = null;
            try
            {
                if (!(isRead = reader.TryRead(out Node root)))
                    break;
                process(new InputDocument(root, path));
            }
            catch (JsonPathToolsException error) when (IsAboutOneInput(error))
            {
                failure = error;
            }

            if (failure is not null && (reportsFaults || (isRead && failure is not InvalidJsonException)))
                Report(failure, path);
        }

        return hasContent;
    }
}

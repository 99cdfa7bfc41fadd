using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Hands out the top-level values of a text in turn. A fault is thrown once; the next call then resumes on the
/// following line if the text is JSON Lines, and otherwise finds no more documents.
/// While the source is still open, a document that is not yet complete is waited for: the call just gives false.
/// </summary>
internal sealed class DocumentReader : IDisposable
{
    private readonly ByteSource _source;
    private readonly ReadOptions _options;
    private readonly RecordLines _records;
    private readonly JsonText _text;
    private CompletionWatch? _unfinished;
    private long _root = -1;
    private long _lastToken = -1;
    private long _firstPage;
    private long _start;

    public DocumentReader(ByteSource source, ReadOptions options)
    {
        _source = source;
        _options = options;
        _text = new JsonText(source, options);
        _records = new RecordLines(source, options);
    }

    /// <summary>Whether the file is named as JSON Lines, or the document before sat on one line.</summary>
    public bool IsJsonLines => _records.IsJsonLines;

    /// <summary>Whether a fault has ended the text for good.</summary>
    public bool IsEnded { get; private set; }

    /// <summary>Whether the fault last thrown between documents spoiled no more than one line of JSON Lines.</summary>
    public bool LostOneLine { get; private set; }

    private Tape Tape => _text.Tape;

    /// <summary>A reader whose documents are checked whole, and stay valid for good.</summary>
    public static DocumentReader Keeping(MemorySource source, ReadOptions options) =>
        new(source, options with { KeepsPages = true, SkipValidation = false, Progress = null });

    /// <summary>Reads a text that must be exactly one document, and keeps it.</summary>
    public static Node ReadOnly(MemorySource source, ReadOptions? options)
    {
        using DocumentReader reader = Keeping(source, options ?? ReadOptions.Default);
        return reader.ReadExactlyOne();
    }

    /// <summary>Reads to the end of the text. The document is still valid only if the reader keeps its pages.</summary>
    public Node ReadExactlyOne()
    {
        if (!TryRead(out Node root))
            throw _text.Report.Describe(new Fault(FaultKind.Empty, 0));
        if (TryRead(out _))
            throw _text.Report.Describe(new Fault(FaultKind.SecondDocument, _start));
        return root;
    }

    /// <summary>Whether the document last handed out is sound, and nothing follows it. It stays valid.</summary>
    public bool IsAtLastDocument() =>
        Tape.FindLast(_root) is >= 0 and long last && Tape.FindNext(last) < 0 && Tape.Pages.Fault is null;

    /// <summary>A document too large to check first is handed out unchecked; its nodes, or the next call, throw its fault.</summary>
    public bool TryRead(out Node root)
    {
        root = default;
        Finish();
        if (IsEnded || (_source.IsOpen && _unfinished?.HasEnded() == false))
            return false;
        _unfinished = null;

        long id = _lastToken < 0 ? Tape.FindFirstFrom(_firstPage) : Tape.FindNext(_lastToken);
        if (id < 0)
            return StopBetweenDocuments();

        _start = Tape.OffsetOf(id);
        ForgetBefore(id);
        if (_options.Strict && _records.SharesLineWithPrevious(_start))
            throw Break(new Fault(FaultKind.StrictSameLine, _start));
        if (!LookAhead(id))
            return false;

        root = new Node(_text, _root = id);
        return true;
    }

    /// <summary>Reads the rest of the document last handed out, and throws its fault unless a node has done so.</summary>
    public void Finish()
    {
        if (_root < 0)
            return;
        long root = _root;
        _root = -1;
        if (Tape.HasThrown)
            Recover();
        else if ((_lastToken = Tape.FindLast(root)) >= 0)
            _records.Passed(_start, _text.EndOf(new Node(_text, root)));
        else
            throw Break(Tape.Pages.Fault!);
    }

    public void Dispose() => Tape.Pages.Dispose();

    // False if the document's end has yet to arrive.
    private bool LookAhead(long id)
    {
        bool isWhole = _source.IsOpen || _options.KeepsPages;
        if ((_options.SkipValidation && !isWhole) || Tape.FindLast(id, isWhole ? long.MaxValue : _start + _options.CheckedBytes) >= 0)
            return true;
        if (Tape.Pages.Fault is not { } fault)
            return true;
        if (fault.IsEarlyEnd && _source.IsOpen)
            return Await();
        return _options.SkipValidation && !_options.KeepsPages ? true : throw Break(fault);
    }

    private bool StopBetweenDocuments()
    {
        if (Tape.Pages.Fault is not { } fault)
        {
            if (_source.IsOpen)
                RestartAt(Tape.Pages.Frontier);
            return false;
        }

        // No top-level scalar spans lines, so the broken record starts on the line of its fault.
        bool mayMend = fault.IsEarlyEnd && _source.IsOpen;
        _start = mayMend ? Tape.Pages.Frontier : fault.Offset;
        return mayMend ? Await() : throw Break(fault);
    }

    private bool Await()
    {
        _unfinished = new CompletionWatch(_source, _options, Tape.Pages.Frontier, Tape.Pages.FrontierState);
        RestartAt(_start);
        return false;
    }

    private JsonPathToolsException Break(Fault fault)
    {
        JsonPathToolsException error = _text.Report.Describe(_records.Blame(fault, _start));
        LostOneLine = fault.Kind != FaultKind.DamagedGzip && IsJsonLines;
        Recover();
        return error;
    }

    private void Recover()
    {
        _lastToken = -1;
        long nextLine = _records.ResumeAfter(_start);
        IsEnded = nextLine < 0;
        if (!IsEnded)
            RestartAt(nextLine);
    }

    private void RestartAt(long offset)
    {
        Tape.Pages.RestartAt(offset);
        Tape.HasThrown = false;
        (_firstPage, _lastToken) = (Tape.Pages.Count, -1);
    }

    private void ForgetBefore(long id)
    {
        Tape.Pages.DropBefore(Tape.PageNumberOf(id));
        if (_source.Forgets && !_options.KeepsText)
            _text.Report.Lines.ReleaseBefore(Math.Min(_records.PreviousStart, Tape.PageOf(id).Origin));
    }
}

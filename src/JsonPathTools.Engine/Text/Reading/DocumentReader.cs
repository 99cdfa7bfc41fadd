using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Hands out the top-level values of a text in turn. A fault is thrown once; the next call then resumes after the
/// broken record if the text is JSON Lines, and otherwise finds no more documents.
/// While the source is still open, a document that is not yet complete is waited for: the call just gives false.
/// </summary>
internal sealed class DocumentReader : IRecordReader, IDisposable
{
    private readonly ByteSource _source;
    private readonly ReadOptions _options;
    private readonly RecordLines _records;
    private readonly JsonText _text;
    private LooseScalars? _scalars;

    // At most one of these is set: the reader then waits for more text, or has yet to get past a fault.
    private CompletionWatch? _unfinished;
    private Fault? _unexplained;
    private BrokenRecord? _broken;

    private long _root = -1;
    private long _lastToken = -1;
    private long _firstPage;
    private long _start;
    private bool _followsContainer;
    private bool _hasContent;

    public DocumentReader(ByteSource source, ReadOptions options)
    {
        _source = source;
        _options = options;
        _text = new JsonText(source, options);
        _records = new RecordLines(source, options, _text.Report);
    }

    /// <summary>Whether the file is named as JSON Lines, or the document before sat on one line.</summary>
    public bool IsJsonLines => _records.IsJsonLines;

    /// <summary>Whether a fault has ended the text for good.</summary>
    public bool IsEnded { get; private set; }

    /// <summary>Whether the fault last thrown between documents spoiled only one record of a log.</summary>
    public bool LostOneLine { get; private set; }

    long IRecordReader.Start => _start;

    RecordBoundary? IRecordReader.Boundary => null;

    private Tape Tape => _text.Tape;

    /// <summary>A reader whose documents are checked whole, and stay valid for good.</summary>
    public static DocumentReader Keeping(MemorySource source, ReadOptions options) =>
        new(source, options with { KeepsPages = true, SkipValidation = false, Progress = null });

    /// <summary>Reads a text that must be exactly one document, and keeps it.</summary>
    public static Node ReadOnly(MemorySource source, ReadOptions? options)
    {
        options = (options ?? ReadOptions.Default) with { IsOneDocument = true, Warn = null };
        using DocumentReader reader = Keeping(source, options);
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

    /// <summary>
    /// A document too large to check first is handed out unchecked; its nodes, or the next call, throw its fault.
    /// </summary>
    public bool TryRead(out Node root)
    {
        root = default;
        Finish();
        if (!IsReady())
            return false;

        long id = _lastToken < 0 ? Tape.FindFirstFrom(_firstPage) : Tape.FindNext(_lastToken);
        if (id < 0)
            return StopBetweenDocuments();

        _start = Tape.OffsetOf(id);
        _hasContent = true;
        ForgetBefore(id);
        if (_options.Strict && !_options.Extract && _records.SharesLineWithPrevious(_start))
            throw Break(new Fault(FaultKind.StrictSameLine, _start));
        bool isContainer = Symbols.IsOpener(Tape.FirstByteOf(id));
        if (!(isContainer ? LookAhead(id) : LookAround(id)))
            return false;

        (_root, _followsContainer) = (id, isContainer);
        root = new Node(_text, id);
        return true;
    }

    /// <summary>
    /// Reads the rest of the document last handed out, and throws its fault unless a node has done so.
    /// </summary>
    public void Finish()
    {
        if (_root < 0)
            return;
        long root = _root;
        _root = -1;
        if (Tape.HasThrown)
        {
            GiveUpDocument(Tape.Pages.Fault!);
            return;
        }

        _lastToken = Tape.FindLast(root);
        if (_lastToken < 0)
            throw Break(Tape.Pages.Fault!);
        long end = _text.EndOf(new Node(_text, root));
        if (end - _start > _options.CheckedBytes)
            _records.PassedLarge(end, isOneLine: !Tape.PageOf(_lastToken).HasLineBreakBefore(Tape.TokenOf(_lastToken)));
        else
            _records.Passed(_start, end);
    }

    void IRecordReader.SkipPast(RunExtent run)
    {
        (_root, _followsContainer) = (-1, true);
        _records.Passed(run.LastStart, run.LastEnd);
        RestartAt(run.LastEnd);
        if (_source.Forgets && !_options.KeepsText)
            _text.Report.Lines.ReleaseBefore(run.LastStart);
    }

    /// <summary>Whether the document last handed out is an array that goes on beyond its page.</summary>
    public bool IsAtLongArray => Tape.FirstByteOf(_root) == '[' && !_text.TryGetText(_root, out _);

    /// <inheritdoc cref="JsonText.ShareElements"/>
    public void ShareElements(Func<IRecordReader, bool> trySkip) => _text.ShareElements(_root, trySkip);

    public void Dispose() => Tape.Pages.Dispose();

    private bool IsReady()
    {
        if (_unexplained is { } fault)
            return Stop(fault);
        if (_broken is not null)
            return TryResume(_broken);
        if (IsEnded || (_source.IsOpen && _unfinished?.HasEnded() == false))
            return false;
        _unfinished = null;
        return true;
    }

    // Here and below, false means that more text must arrive first.
    private bool LookAhead(long id)
    {
        bool isWhole = _source.IsOpen || _options.KeepsPages;
        if (_options.SkipValidation && !isWhole)
            return true;
        long horizon = isWhole ? long.MaxValue : _start + _options.CheckedBytes;
        if (Tape.FindLast(id, horizon) >= 0 || Tape.Pages.Fault is not { } fault)
            return true;
        if (fault.IsEarlyEnd && _source.IsOpen)
            return Await();
        return (_options.SkipValidation && !_options.KeepsPages) || Stop(fault);
    }

    private bool LookAround(long scalar)
    {
        _scalars ??= new LooseScalars(_text, _records);
        if (_scalars.Check(scalar, _followsContainer) is not { } fault)
            return true;
        return fault.IsEarlyEnd && _source.IsOpen ? Await() : Stop(fault);
    }

    private bool StopBetweenDocuments()
    {
        if (Tape.Pages.Fault is { } fault)
        {
            bool mayMend = fault.IsEarlyEnd && _source.IsOpen;
            _start = mayMend ? Tape.Pages.Frontier : fault.TokenStart;
            return mayMend ? Await() : Stop(fault);
        }

        if (_source.IsOpen)
            RestartAt(Tape.Pages.Frontier);
        else if (_options.Extract)
            CheckPassedText();
        return false;
    }

    private void CheckPassedText()
    {
        IsEnded = true;

        // An edit could not write back what it could not decode.
        if (_options.KeepsText && _source.FirstUndecodable is { } offset)
            throw _text.Report.Describe(new Fault(FaultKind.BadEncoding, offset));
        if (!_hasContent && Tape.Pages.Frontier > 0)
        {
            string input = _source.Path is null ? "the text" : Printable.Of(_source.Path);
            _options.Warn?.Invoke($"-Extract found no object or array in {input}.");
        }
    }

    private bool Await()
    {
        _unfinished = new CompletionWatch((Spool)_source, _options, Tape.Pages.Frontier, Tape.Pages.FrontierState);
        RestartAt(_start);
        return false;
    }

    // If text stands where the document should, the error says where the JSON starts, which may have yet to arrive.
    private bool Stop(Fault fault)
    {
        _unexplained = null;
        if (_options.Extract || !fault.MayBeInText)
            throw Break(fault);
        ForeignText? text = ForeignText.At(_source, _start, isOneLine: IsJsonLines);
        if (_source.IsOpen && !IsJsonLines && text is { JsonStart: null, GoesOn: false })
        {
            _unexplained = fault;
            return false;
        }

        throw Break(fault, text);
    }

    private JsonPathToolsException Break(Fault fault, ForeignText? text = null)
    {
        bool followsJson = _followsContainer;
        GiveUpDocument(fault);
        LostOneLine = fault.Kind != FaultKind.DamagedGzip && _broken is { EndsText: false };
        Fault blamed = _records.Blame(fault, _start, _broken);
        return _text.Report.Describe(blamed, blamed == fault ? text : null, followsJson);
    }

    private void GiveUpDocument(Fault fault)
    {
        (_lastToken, _hasContent, _followsContainer, _scalars) = (-1, true, false, null);
        _broken = _records.FindBroken(_start, fault);
        IsEnded = _broken is null;
    }

    private bool TryResume(BrokenRecord broken)
    {
        long? next = broken.FindNextRecord();
        if (next is null && _source.IsOpen)
            return false;
        _broken = null;
        IsEnded = next is null or < 0;
        if (IsEnded)
            return false;
        _records.ResumedAt(next!.Value);
        RestartAt(next.Value);
        return true;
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

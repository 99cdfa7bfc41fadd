using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// Finds the rows of documents, and gives a stage those that pass. A row is a match, or an element where a singular
/// path lands on an array. One reader serves one thread.
/// </summary>
internal sealed class RowReader
{
    private readonly TableOptions _options;
    private readonly RowStage _stage;
    private readonly ITableListener _listener;
    private readonly Predicate<Node>? _test;
    private readonly MatchHandler _takeMatch;
    private readonly MatchHandler _takeRow;
    private readonly bool _needsLocations;
    private readonly bool _rowsAreRoots;
    private Header? _header;
    private Query _path = null!;
    private string? _fileName;
    private Node _file = ComputedValue.Null;
    private bool _hasMatch;

    /// <param name="test">Which rows pass; null for all.</param>
    public RowReader(TableOptions options, RowStage stage, ITableListener listener, Predicate<Node>? test)
    {
        _options = options;
        _stage = stage;
        _listener = listener;
        _test = test;
        _takeMatch = TakeMatch;
        _takeRow = (in Match row) => Take(new Row(row, _file));
        _needsLocations = options.NeedsLocations;
        _rowsAreRoots = options.RowsAreRecords;
    }

    [MethodImpl(Hot.Path)]
    public void Read(Node document, string? file)
    {
        if (!ReferenceEquals(file, _fileName))
            (_fileName, _file) = (file, file is null ? ComputedValue.Null : ComputedValue.Of(file));
        if (_options.Header is not null && !TryReadHeader(_options.Header, document))
            return;

        // A line of a log needs no query.
        if (_rowsAreRoots && document.Type != JsonType.Array)
        {
            Take(new Row(new Match(document), _file));
            return;
        }

        foreach (Query path in _options.Paths)
        {
            (_path, _hasMatch) = (path, false);
            bool wantsMore = path.Run(document, _takeMatch, _needsLocations);
            NoteOutcome(document);
            if (!wantsMore)
                return;
        }
    }

    /// <summary>Starts to read an array as it is collected; null if it is needed whole.</summary>
    public CollectedQuery? StartCollected()
    {
        if (_options is not { Paths: [Query path], Header: null, NeedsLocations: false })
            return null;
        CollectedQuery? run = CollectedQuery.Start(path, _takeMatch, _takeRow, withLocations: false);
        (_path, _hasMatch) = (path, run is { GivesElements: true });
        return run;
    }

    /// <param name="sample">The start of that array, to explain a miss by.</param>
    public void EndCollected(Node sample) => NoteOutcome(sample);

    /// <summary>
    /// An error spoils only this row, unless it is a fault of the text. Returns whether more are wanted.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public bool Take(in Row row)
    {
        // The error is told outside the catch block, which runs on top of a stack that may be exhausted.
        JsonPathToolsException failure;
        try
        {
            return _header is null
                ? Offer(row)
                : Offer(new Row(new Match(_header.Name(row.Node), row.Match.Location), row.File));
        }
        catch (JsonPathToolsException error) when (IsAboutOneRow(error))
        {
            failure = error;
        }

        _listener.OnError(failure);
        return true;
    }

    public static bool IsAboutOneRow(JsonPathToolsException error) =>
        error is not (InvalidJsonException or InvalidJsonPathException);

    private void NoteOutcome(Node document)
    {
        if (_hasMatch)
            _path.NoteMatch();
        else
            _listener.OnMiss(_path, document);
    }

    [MethodImpl(Hot.Inline)]
    private bool Offer(in Row row)
    {
        if (_test is not null && !_test(row.Node))
            return true;
        foreach (RecordObserver observer in _options.Observers)
            observer.Observe(row.Node);
        return _stage.Add(row);
    }

    private bool TakeMatch(in Match match)
    {
        _hasMatch = true;
        return _path.ForEachItem(match, _takeRow);
    }

    // A document without names uses those of the one before.
    private bool TryReadHeader(Query path, Node document)
    {
        _header = Header.Find(path, document) ?? _header;
        if (_header is null)
            _listener.OnError(Miss.Explain(path, document, wanted: "a list of names for -Header"));
        return _header is not null;
    }
}

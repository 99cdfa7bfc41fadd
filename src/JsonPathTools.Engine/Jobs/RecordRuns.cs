using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Jobs;

/// <summary>
/// Takes runs of a long text's records from bytes to results on every core. The caller's own reader stays in charge:
/// when it arrives where a run starts, that run's batch is committed and the reader skips it. Whatever a run leaves
/// out or fails on, the reader reads itself, so results, errors and their order are those of one plain pass.
/// </summary>
/// <param name="startBatch">Gives null while the job cannot be done in batches.</param>
internal sealed class RecordRuns(
    ByteSource source, ReadOptions options, Func<RecordBatch?> startBatch, Func<bool> isStopped) : IDisposable
{
    // A text that is unpacked or decoded holds what lies between the reader and the last run in memory.
    private const int MostCoresForStream = 3;

    private readonly OrderedWork<Run?> _work =
        new(Math.Min(options.SpareCores + 1, source.AllowsParallelReads ? int.MaxValue : MostCoresForStream));

    private CancellationTokenSource? _abandoned;
    private ReadOptions? _workerOptions;
    private long _records;
    private long _unscheduled;
    private bool _isAllScheduled;
    private Run? _oldest;

    /// <summary>A pipe is left alone, since reading ahead in it would keep its records waiting.</summary>
    public static bool Suit(ByteSource source, ReadOptions options) =>
        !options.KeepsPages && source.ShareBefore(0) is not null;

    /// <summary>
    /// Called at each record that the reader arrives at. If a run starts there, commits it and those that follow on,
    /// and moves the reader behind them; that record is then done with.
    /// </summary>
    public bool TryCommitFrom(IRecordReader reader)
    {
        _records++;
        if (_records <= options.RecordsBeforeRuns)
            return false;

        bool hasCommitted = false;
        for (long next = reader.Start; !isStopped() && TakeRunAt(next, reader.Boundary) is { } run;)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Invoke(run.Extent.LastEnd);
            reader.SkipPast(run.Extent);
            run.Batch.Commit();
            (next, hasCommitted) = (run.Extent.Next, true);
        }

        return hasCommitted;
    }

    /// <summary>
    /// For a job to which an array's objects are what documents are: has the elements of a long array read in runs too.
    /// What this gives is to be disposed after the document.
    /// </summary>
    public RecordRuns? ShareElements(DocumentReader reader)
    {
        if (!reader.IsAtLongArray)
            return null;
        var elements = new RecordRuns(source, options, startBatch, isStopped);
        reader.ShareElements(elements.TryCommitFrom);
        return elements;
    }

    public void Dispose()
    {
        _abandoned?.Cancel();
        _work.Dispose();
        _abandoned?.Dispose();
    }

    [MethodImpl(Hot.Loop)]
    private static void Fill(RecordBatch batch, RunReader records)
    {
        while (records.TryRead(out Node record))
            batch.Add(record);
    }

    private static Run? Work(
        ByteSource text, ReadOptions options, RecordBoundary? boundary, long from, RecordBatch batch)
    {
        try
        {
            using var records = new RunReader(text, options, boundary, from, from + options.RunSize);
            Fill(batch, records);
            return records.Extent is { } extent ? new Run(extent, batch) : null;
        }
        catch (Exception)
        {
            // The caller's reader meets the same failure, and reports it in its turn.
            return null;
        }
        finally
        {
            (text as SourceExcerpt)?.Dispose();
        }
    }

    private Run? TakeRunAt(long offset, RecordBoundary? boundary)
    {
        if (offset < 0)
            return null;
        while (_oldest is null || _oldest.Extent.First < offset)
        {
            Schedule(offset, boundary);
            if (_work.IsEmpty)
                return null;
            _oldest = _work.Take();
        }

        return _oldest.Extent.First == offset ? _oldest : null;
    }

    // Runs lie within a bounded distance of the reader, however many of them have come to nothing.
    private void Schedule(long reached, RecordBoundary? boundary)
    {
        _unscheduled = Math.Max(_unscheduled, reached);
        long horizon = reached + ((long)options.RunSize * _work.Capacity);
        while (_work.HasRoom && !_isAllScheduled && _unscheduled < horizon && startBatch() is { } batch)
        {
            long from = _unscheduled;
            _unscheduled += options.RunSize;
            if (TextFrom(from) is not { } text)
                return;

            _abandoned ??= CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
            ReadOptions worker = _workerOptions ??= options.ForAnotherThread(_abandoned.Token);
            _work.Start(() => Work(text, worker, boundary, from, batch));
        }
    }

    private ByteSource? TextFrom(long from)
    {
        if (source.AllowsParallelReads)
        {
            _isAllScheduled = source.ShareBefore(_unscheduled) >= 1;
            return source;
        }

        try
        {
            // From the line break before the run to the end of its last record.
            var excerpt = new SourceExcerpt(source, from - 1, options.RunSize + (options.RunSize / 8));
            _isAllScheduled = excerpt.Length <= options.RunSize;
            return excerpt;
        }
        catch (InvalidDataException)
        {
            _isAllScheduled = true;
            return null;
        }
    }

    private sealed record Run(RunExtent Extent, RecordBatch Batch);
}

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

    private readonly OrderedWork<Run> _work =
        new(Math.Min(options.SpareCores + 1, source.AllowsParallelReads ? int.MaxValue : MostCoresForStream));

    private CancellationTokenSource? _abandoned;
    private ReadOptions? _workerOptions;
    private long _documents;
    private long _unscheduled;
    private bool _isAllScheduled;
    private Run? _oldest;

    /// <summary>A pipe is left alone, since reading ahead in it would keep its records waiting.</summary>
    public static bool Suit(ByteSource source, ReadOptions options) =>
        !options.KeepsPages && source.ShareBefore(0) is not null;

    /// <summary>
    /// Called with each document that the reader hands out. If a run starts there, commits it and those that follow on,
    /// and moves the reader behind them; that document is then done with.
    /// </summary>
    public bool TryCommitFrom(DocumentReader reader)
    {
        _documents++;
        if (_documents <= options.DocumentsBeforeRuns)
            return false;

        bool hasCommitted = false;
        for (long next = reader.Start; !isStopped() && TakeRunAt(next) is { Batch: { } batch } run; next = run.Next)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Invoke(run.Last.End);
            reader.SkipPast(run.Last.Start, run.Last.End);
            hasCommitted = true;
            batch.Commit();
        }

        return hasCommitted;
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

    private static Run Work(ByteSource text, ReadOptions options, long from, RecordBatch batch)
    {
        try
        {
            using var records = new RunReader(text, options, from, from + options.RunSize);
            Fill(batch, records);
            return records.Last.End < 0 ? Run.None : new Run(records.First, records.Next, records.Last, batch);
        }
        catch (Exception)
        {
            // The caller's reader meets the same failure, and reports it in its turn.
            return Run.None;
        }
        finally
        {
            (text as SourceExcerpt)?.Dispose();
        }
    }

    private Run? TakeRunAt(long offset)
    {
        if (offset < 0)
            return null;
        while (_oldest is null || _oldest.First < offset)
        {
            Schedule(offset);
            if (_work.IsEmpty)
                return null;
            _oldest = _work.Take();
        }

        return _oldest.First == offset ? _oldest : null;
    }

    // Runs lie within a bounded distance of the reader, however many of them have come to nothing.
    private void Schedule(long reached)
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
            _work.Start(() => Work(text, worker, from, batch));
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

    /// <param name="Next">The offset of the document after the run, if it has seen one.</param>
    private sealed record Run(long First, long Next, (long Start, long End) Last, RecordBatch? Batch)
    {
        public static Run None { get; } = new(-1, -1, default, null);
    }
}

using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Jobs;

/// <summary>
/// Takes many small files from bytes to results on every core, a little ahead of the caller. A file that is large,
/// empty or broken, or that has anything to warn of, gets no batch, and the caller reads it as usual.
/// </summary>
/// <param name="startBatch">Gives null while the job cannot be done in batches.</param>
internal sealed class FileBatches(
    IReadOnlyList<string> files, ReadOptions options, Encoding? encoding, Func<string, RecordBatch?> startBatch)
    : IDisposable
{
    private const int MostFilesAtOnce = 32;

    // How many runs' worth of text the files of one piece of work may hold, which bounds what their batches do.
    private const int MostRunsAtOnce = 4;

    private readonly OrderedWork<RecordBatch?[]> _work = new(options.SpareCores + 1);
    private readonly CancellationTokenSource _abandoned =
        CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);

    private readonly Queue<RecordBatch?> _ready = new();
    private int _taken;
    private int _scheduled = 1;

    // About a run's worth, going by the files read last: a small file alone does not pay for handing it to a thread.
    private volatile int _filesAtOnce = 1;

    /// <summary>The filled batch of the next file, if any. The first has none: it shows the job its records.</summary>
    public RecordBatch? Take()
    {
        _taken++;
        if (_taken == 1)
            return null;

        Schedule();
        if (_ready.Count == 0)
            Array.ForEach(_work.Take(), _ready.Enqueue);
        return _ready.Dequeue();
    }

    public void Dispose()
    {
        _abandoned.Cancel();
        _work.Dispose();
        _abandoned.Dispose();
    }

    private void Schedule()
    {
        while (_work.HasRoom && _scheduled < files.Count)
        {
            int first = _scheduled;
            var batches = new RecordBatch?[Math.Min(_filesAtOnce, files.Count - first)];
            for (int i = 0; i < batches.Length; i++)
                batches[i] = startBatch(files[first + i]);
            _scheduled += batches.Length;
            _work.Start(() => Work(first, batches));
        }
    }

    private RecordBatch?[] Work(int first, RecordBatch?[] batches)
    {
        long allowance = (long)MostRunsAtOnce * options.RunSize, used = 0, reached = 0;
        ReadOptions reading = options.ForAnotherThread(_abandoned.Token) with { Progress = Reach };
        for (int i = 0; i < batches.Length; i++)
        {
            reached = 0;
            if (batches[i] is { } batch && !TryFill(batch, files[first + i], allowance - used, reading))
                batches[i] = null;
            used += reached;
        }

        _filesAtOnce = (int)Math.Clamp(batches.Length * (long)options.RunSize / (used + 1), 1, MostFilesAtOnce);
        return batches;

        // Only now is it known how far a packed file unpacks.
        void Reach(long offset)
        {
            reached = offset;
            if (used + reached > allowance)
                throw new OperationCanceledException();
        }
    }

    private bool TryFill(RecordBatch batch, string path, long largest, ReadOptions reading)
    {
        try
        {
            using ByteSource? source = ByteSource.OpenSmallFile(path, largest, encoding, reading.Cancellation);
            return source is not null && Fill(batch, source, reading);
        }
        catch (Exception)
        {
            // The caller meets the same failure, and reports it in its turn.
            return false;
        }
    }

    [MethodImpl(Hot.Loop)]
    private static bool Fill(RecordBatch batch, ByteSource source, ReadOptions reading)
    {
        using var reader = new DocumentReader(source, reading);
        bool hasDocument = false;
        while (reader.TryRead(out Node document))
        {
            batch.Add(document);
            hasDocument = true;
        }

        return hasDocument;
    }
}

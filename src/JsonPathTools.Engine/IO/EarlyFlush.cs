namespace JsonPathTools.IO;

/// <summary>
/// Sends a long file to the disk while it is still being written, on another thread. Little is then left for the last
/// flush, which the caller must wait for and cannot cancel.
/// </summary>
/// <param name="file">It must have no buffer of its own.</param>
internal sealed class EarlyFlush(IFileSystem files, Stream file)
{
    private const int LeastBytes = 8 << 20;

    // Beyond this, the writer waits for the disk.
    private const int MostBytes = 128 << 20;

    private Task _flush = Task.CompletedTask;
    private long _unflushed;

    public void NoteWritten(int bytes)
    {
        _unflushed += bytes;
        if (_unflushed < (_flush.IsCompleted ? LeastBytes : MostBytes))
            return;
        Finish();
        _unflushed = 0;
        _flush = Task.Factory.StartNew(
            () => files.FlushToDisk(file), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>Waits for the flush under way, and throws its failure, which the system tells only once.</summary>
    public void Finish() => _flush.GetAwaiter().GetResult();
}

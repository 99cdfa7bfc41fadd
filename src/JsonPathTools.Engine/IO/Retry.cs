namespace JsonPathTools.IO;

/// <summary>Waits, for a bounded time, for a reader or a virus scanner to let go of a file.</summary>
internal sealed class Retry(IFileSystem files, CancellationToken cancellation)
{
    private const int LimitMilliseconds = 2000;

    private readonly long _start = files.Now;

    public long ElapsedMilliseconds => files.Now - _start;

    public bool HasTimeLeft => ElapsedMilliseconds < LimitMilliseconds;

    /// <summary>Repeats a step while it fails because its file is held, and then lets it throw.</summary>
    public static T WhileBusy<T>(IFileSystem files, Func<T> step, CancellationToken cancellation)
    {
        var retry = new Retry(files, cancellation);
        while (true)
        {
            try
            {
                return step();
            }
            catch (IOException error) when (FileErrors.IsBusy(error) && retry.HasTimeLeft)
            {
                retry.Pause();
            }
        }
    }

    /// <summary>Gives the step's last failure, if any. Ctrl+C does not end it, so it can put things right.</summary>
    public static Exception? Try(IFileSystem files, Action step) => FileErrors.Try(() => WhileBusy(
        files,
        () =>
        {
            step();
            return true;
        },
        CancellationToken.None));

    public void Pause()
    {
        cancellation.ThrowIfCancellationRequested();
        files.Pause();
    }
}

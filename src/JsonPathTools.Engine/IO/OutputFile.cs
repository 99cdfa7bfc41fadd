using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>
/// Writes a file whole or not at all, gzipped if its name ends in .gz. Until <see cref="Commit"/> the old file is
/// untouched, and disposing leaves no trace. Whatever fails is an <see cref="EditFailedException"/> that says so.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _path;
    private readonly FileReplacement _replacement;

    /// <param name="path">A full path. The file need not exist, but its folder must.</param>
    /// <param name="origin">The file that the bytes come from, if any. A new file is no more public than it.</param>
    /// <param name="force">Whether a file that is read-only, or open for writing elsewhere, is replaced.</param>
    /// <param name="cancellation">Ends a wait for another writer.</param>
    public OutputFile(string path, string? origin, bool force, CancellationToken cancellation)
    {
        _path = path;
        _replacement = new FileReplacement(path, force, cancellation);
        try
        {
            _replacement.Open(origin, [], null);
        }
        catch (Exception error)
        {
            _replacement.Dispose();
            if (error is IOException or UnauthorizedAccessException)
                throw NotSaved(error);
            throw;
        }
    }

    public static bool IsGzipName(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Each call goes to the system, so pieces should be large.</summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _replacement.Write(bytes);
        }
        catch (IOException error)
        {
            throw NotSaved(error);
        }
    }

    public void Commit()
    {
        try
        {
            _replacement.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw NotSaved(error);
        }
    }

    public void Dispose() => _replacement.Dispose();

    private EditFailedException NotSaved(Exception error) => new(
        $"'{Printable.Of(_path)}' was left as it was, since its new text could not be saved: {Printable.Of(error.Message)}",
        error);
}

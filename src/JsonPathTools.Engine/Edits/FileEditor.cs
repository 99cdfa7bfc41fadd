using JsonPathTools.Errors;
using JsonPathTools.IO;
using JsonPathTools.Text;

namespace JsonPathTools.Edits;

/// <summary>Runs an edit whose result goes to a file.</summary>
internal sealed class FileEditor(TextEditor editor, CancellationToken cancellation)
{
    /// <summary>Whether a file that is read-only, or open for writing elsewhere, is replaced.</summary>
    public bool Force { get; init; }

    /// <summary>Only works the changes out: nothing is locked, and nothing written.</summary>
    public bool IsDryRun { get; init; }

    /// <summary>Asked with the file's path when the changes are known, before the file is touched.</summary>
    public Func<string, bool> Approve { get; init; } = _ => true;

    /// <summary>Is handed the file as this edit left it, to keep open, before the next writer's turn.</summary>
    public Action<ByteSource>? OnSaved { get; init; }

    public void EditInPlace(string path, Func<ByteSource> open) =>
        Write(path, isInPlace: true, () =>
        {
            ByteSource source = open();
            if (!source.Format.IsGzip)
                return source;
            source.Dispose();
            throw new EditFailedException(
                $"'{Printable.Of(path)}' is compressed, so it is not edited in place. Name a new file with -OutFile.");
        });

    public void EditInto(string outFile, Func<ByteSource> open) => Write(outFile, isInPlace: false, open);

    private static ByteSink Open(OutputFile? output, ByteSource source)
    {
        if (output is null)
            return Stream.Null.Write;
        output.Open(source.Path, source.Format.IsUtf8 ? null : source.Format.Encoding, source.Format.Mark);
        return output.Write;
    }

    private void Write(string path, bool isInPlace, Func<ByteSource> open)
    {
        using OutputFile? output = IsDryRun ? null : new(LocalFileSystem.Instance, path, Force, cancellation);
        using ByteSource source = open();
        try
        {
            bool hasWritten = editor.Run(source, () => Open(output, source), writesUnchanged: !isInPlace);

            // Some file systems do not replace a file that is open.
            source.Dispose();
            bool isApproved = !hasWritten || Approve(path);
            if (!isApproved || output is null)
                return;
            if (hasWritten)
                output.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileErrors.NotSaved(path, error);
        }

        OnSaved?.Invoke(ByteSource.OpenFile(path, source.Format.Encoding, cancellation));
    }
}

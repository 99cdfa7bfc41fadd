using JsonPathTools.Errors;
using JsonPathTools.IO;
using JsonPathTools.Text;

namespace JsonPathTools.Edits;

/// <summary>Runs an edit whose result goes to a file.</summary>
internal sealed class FileEditor(TextEditor editor, CancellationToken cancellation)
{
    /// <summary>Whether a read-only file is written.</summary>
    public bool Force { get; init; }

    /// <summary>Only works the changes out: nothing is locked, and nothing written.</summary>
    public bool IsDryRun { get; init; }

    /// <summary>Asked with the file's path when the changes are known, before the file is touched.</summary>
    public Func<string, bool> Approve { get; init; } = _ => true;

    /// <summary>Is handed the file, to keep open, once it is saved or found to need no change, and before the next writer's turn.</summary>
    public Action<ByteSource>? OnSaved { get; init; }

    public void EditInPlace(string path, Func<ByteSource> open) =>
        Write(path, isInPlace: true, () =>
        {
            ByteSource source = open();
            if (!source.Format.IsGzip)
                return source;
            source.Dispose();
            throw new EditFailedException($"'{Printable.Of(path)}' is compressed, so it is not edited in place. Name a new file with -OutFile.");
        });

    public void EditInto(string outFile, Func<ByteSource> open) => Write(outFile, isInPlace: false, open);

    private static ByteSink Open(FileReplacement? replacement, ByteSource source)
    {
        if (replacement is null)
            return Stream.Null.Write;
        replacement.Open(source.Path, source.Format.Mark, source.Format.IsUtf8 ? null : source.Format.Encoding);
        return replacement.Write;
    }

    private void Write(string path, bool isInPlace, Func<ByteSource> open)
    {
        using FileReplacement? replacement = IsDryRun ? null : new FileReplacement(path, Force, cancellation);
        using ByteSource source = open();
        try
        {
            bool hasWritten = editor.Run(source, () => Open(replacement, source), writesUnchanged: !isInPlace);

            // Windows does not replace a file that is open.
            source.Dispose();
            if ((hasWritten && !Approve(path)) || replacement is null)
                return;
            if (hasWritten)
                replacement.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new EditFailedException($"'{Printable.Of(path)}' was left as it was, since its new text could not be saved: {Printable.Of(error.Message)}", error);
        }

        OnSaved?.Invoke(ByteSource.OpenFile(path, source.Format.Encoding, cancellation));
    }
}

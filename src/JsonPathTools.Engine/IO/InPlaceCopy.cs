using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>
/// Writes new text into a file that cannot be renamed over. What the file grows by is written first, so that a full
/// disk shows while the old text is still whole. The rescue file that holds the new text stays until the end.
/// </summary>
internal sealed class InPlaceCopy(IFileSystem files, string path, CancellationToken cancellation) : IDisposable
{
    private const int BlockSize = 256 << 10;

    private readonly Stream _target = Retry.WhileBusy(files, () => files.OpenWrite(path), cancellation);

    /// <summary>Copies the rescue file in, and deletes it unless the file is left damaged.</summary>
    public void Run(string rescue, long newLength)
    {
        long oldLength = _target.Length;
        Exception? growthError = FileErrors.Try(() => Grow(rescue, oldLength, newLength));
        Exception? damage = growthError is null
            ? Retry.Try(files, () => Overwrite(rescue, oldLength, newLength))
            : FileErrors.Try(() => CutAndFlush(oldLength));
        if (damage is not null)
        {
            throw new EditFailedException(
                $"Writing '{Printable.Of(path)}' failed part of the way: {FileErrors.Describe(growthError ?? damage)} "
                + $"Its whole new text is in '{Printable.Of(rescue)}'.",
                damage);
        }

        _ = Retry.Try(files, () => files.Delete(rescue));
        if (growthError is not null)
            throw FileErrors.NotSaved(path, growthError);
    }

    // All that was written has been flushed, so a failure to close loses nothing.
    public void Dispose() => _ = FileErrors.Try(_target.Dispose);

    private void Grow(string rescue, long oldLength, long newLength)
    {
        if (newLength <= oldLength)
            return;
        Copy(rescue, oldLength, newLength);
        files.FlushToDisk(_target);
    }

    private void Overwrite(string rescue, long oldLength, long newLength)
    {
        Copy(rescue, 0, Math.Min(oldLength, newLength));
        CutAndFlush(newLength);
    }

    private void CutAndFlush(long length)
    {
        _target.SetLength(length);
        files.FlushToDisk(_target);
    }

    private void Copy(string rescue, long start, long end)
    {
        using Stream source = Retry.WhileBusy(files, () => files.OpenRead(rescue), CancellationToken.None);
        source.Position = start;
        _target.Position = start;
        byte[] block = new byte[Math.Min(end - start, BlockSize)];
        for (long remaining = end - start; remaining > 0; remaining -= block.Length)
        {
            Span<byte> piece = block.AsSpan(0, (int)Math.Min(remaining, block.Length));
            source.ReadExactly(piece);
            _target.Write(piece);
        }
    }
}

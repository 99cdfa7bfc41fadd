namespace JsonPathTools.Text;

/// <summary>
/// How one record ends and the next begins, such as <c>},{"id":</c>, with the scanner's state after the closer. Where the same bytes
/// stand further on, the state is very likely the same, so another thread can start to scan there. That is only ever a guess.
/// </summary>
internal sealed class Seam
{
    private const int LongestPattern = 256;

    private readonly byte[] _pattern;

    private Seam(byte[] pattern, ScanState state)
    {
        _pattern = pattern;
        State = state;
    }

    public ScanState State { get; }

    /// <summary>The seam after the outermost container that closes on a page, having opened before it.</summary>
    /// <param name="isAmidText">Whether text may stand between the records, so that only a line break is sure to.</param>
    public static Seam? On(Page page, bool isAmidText)
    {
        if (isAmidText && page.MinDepth == 0)
            return page.Span.IsKnownStrict ? new Seam("\n"u8.ToArray(), default) : null;
        if (page.OuterClosers is not [.., int closer] || closer + 3 >= page.TokenCount)
            return null;

        // Records mostly share their first name, and it tells them from the objects inside them.
        int start = page.Offsets[closer];
        int end = page.FirstByteOf(closer + 1) == '{' ? page.Offsets[closer + 3] : page.Offsets[closer + 1] + 1;
        ScanState state = page.MinDepth == 0 ? default : page.EndState with { Depth = page.MinDepth, After = After.Value };
        return end - start > LongestPattern ? null : new Seam(page.Bytes[start..end], state);
    }

    /// <summary>The offset after the closer of the first such seam in about two pages' worth of text, or -1.</summary>
    public long Find(ByteSource source, long from, int pageSize)
    {
        // A seam that two reads divide is passed over; the next one serves as well.
        Span<byte> buffer = stackalloc byte[Math.Clamp(pageSize / 8, LongestPattern, 8 << 10)];
        try
        {
            for (long at = from, read; at < from + (2L * pageSize) && (read = source.Read(at, buffer)) > 0; at += read)
            {
                int found = buffer[..(int)read].IndexOf(_pattern);
                if (found >= 0)
                    return at + found + 1;
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ObjectDisposedException)
        {
            // The scan meets the failure again, and reports it in its turn.
        }

        return -1;
    }
}

namespace JsonPathTools.Text;

/// <summary>
/// How one record ends and the next begins, such as <c>},{"id":</c>, with the scanner's state after the closer. Where
/// the same bytes stand further on, the state is very likely the same, so another thread can start to scan there. That
/// is only ever a guess.
/// </summary>
internal sealed class RecordBoundary
{
    private const int LongestPattern = 256;

    private readonly byte[] _pattern;

    private RecordBoundary(byte[] pattern, ScanState state)
    {
        _pattern = pattern;
        State = state;
    }

    public ScanState State { get; }

    /// <summary>The boundary after the outermost container that closes on a page, having opened before it.</summary>
    /// <param name="isAmidText">
    /// Whether text may stand between the records, so that only a line break is sure to.
    /// </param>
    public static RecordBoundary? On(Page page, bool isAmidText)
    {
        if (isAmidText && page.MinDepth == 0)
            return page.Span.IsKnownStrict ? new RecordBoundary("\n"u8.ToArray(), default) : null;
        if (page.OuterClosers is not [.., int closer] || closer + 3 >= page.TokenCount)
            return null;

        // Records mostly share their first name, and it tells them from the objects inside them.
        int start = page.Offsets[closer];
        int end = page.FirstByteOf(closer + 1) == '{' ? page.Offsets[closer + 3] : page.Offsets[closer + 1] + 1;
        ScanState inside = page.EndState with { Depth = page.MinDepth, After = After.Value };
        ScanState state = page.MinDepth == 0 ? default : inside;
        return end - start > LongestPattern ? null : new RecordBoundary(page.Bytes[start..end], state);
    }

    /// <summary>
    /// The offset after the closer of the first such boundary in about two pages' worth of text, or -1.
    /// </summary>
    public long Find(ByteSource source, long from, int pageSize)
    {
        // A boundary that two reads divide is passed over; the next one serves as well.
        Span<byte> buffer = stackalloc byte[Math.Clamp(pageSize / 8, LongestPattern, 8 << 10)];
        try
        {
            for (long at = from; at < from + (2L * pageSize);)
            {
                int read = source.Read(at, buffer);
                int found = buffer[..read].IndexOf(_pattern);
                if (found >= 0)
                    return at + found + 1;
                if (read == 0)
                    break;
                at += read;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ObjectDisposedException)
        {
            // The scan meets the failure again, and reports it in its turn.
        }

        return -1;
    }
}

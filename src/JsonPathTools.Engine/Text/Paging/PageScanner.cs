using JsonPathTools.Errors;

namespace JsonPathTools.Text;

/// <summary>
/// Makes pages from a source: reads the bytes, and lets the vector scanner try them before the token scanner.
/// </summary>
internal sealed class PageScanner
{
    // Room for the longest token with its name, and a page beyond.
    private const int LargestPage = Limits.TokenBytes + (2 * Sizes.Page);

    private readonly ByteSource _source;
    private readonly ReadOptions _options;
    private readonly OpenContainers _containers = new();
    private VectorScanner? _vectors;
    private ExtractingScanner? _records;
    private TokenScanner? _tokens;
    private long _seenBytes;

    public PageScanner(ByteSource source, ReadOptions options)
    {
        _source = source;
        _options = options;
    }

    private VectorScanner Vectors => _vectors ??= new VectorScanner(_containers, _options.Width);

    private bool PaysForVectors => _seenBytes >= _options.VectorsAfter && _options.Width != VectorWidth.Portable;

    public PageScanner ForAnotherThread() => new(_source, _options);

    /// <summary>
    /// Scans the page that starts at <paramref name="start"/>. It grows if a single token needs that, but never past
    /// <paramref name="limit"/>.
    /// </summary>
    public Page ScanFrom(long start, ScanState state, long limit = long.MaxValue)
    {
        Page page = PagePool.Rent();
        page.Origin = start;
        int offered = 0;
        try
        {
            int wanted = (int)Math.Min(_options.PageSize, limit - start);
            while (wanted > offered)
            {
                // A pipe that has given something new is not waited for, so that its records are answered as they come.
                int least = offered < _options.PageSize ? offered + 1 : wanted;
                offered = Fill(page, offered, least, wanted);
                _seenBytes += offered;
                Scan(page, new PageSpan(start, offered, IsLast: offered < least, state), PaysForVectors);
                if (!page.IsPastEnd || page.Span.IsLast)
                    return page;
                wanted = (int)Math.Min(SizeAfter(page, offered), limit - start);
            }

            long token = start + Math.Max(0, _tokens!.UnfinishedString);
            return EndWith(page, state, new Fault(FaultKind.TokenTooLong, token));
        }
        catch (InvalidDataException)
        {
            return EndWith(page, state, new Fault(FaultKind.DamagedGzip, start + offered));
        }
    }

    /// <summary>Makes a page again.</summary>
    public Page Rescan(PageSpan span)
    {
        Page page = PagePool.Rent();
        page.Origin = span.Start;
        Refill(page, span);
        Scan(page, span, triesVectors: span.IsKnownStrict);
        return page;
    }

    private void Scan(Page page, PageSpan span, bool triesVectors)
    {
        page.Span = span;
        page.Fault = null;
        page.IsInOtherCache = false;
        page.HasMultilineString = false;
        Pad(page, span.Offered);
        if (span.Offered == 0 && span.State.Depth == 0)
        {
            EndWith(page, span.State, null);
        }
        else if (!triesVectors || !(_options.Extract ? TryExtractWithVectors(page, span) : TryVectors(page, span)))
        {
            _tokens ??= new TokenScanner(_containers);
            _tokens.Scan(page, span.Offered, span.IsLast, span.State, _options);
        }
    }

    private bool TryVectors(Page page, PageSpan span)
    {
        if (span.IsKnownStrict)
            Vectors.Rescan(page, span.Offered, span.State);
        else if (Vectors.TryScan(page, span.Offered, span.State, _options))
            page.Span = span with { Offered = page.End, IsKnownStrict = true };
        return page.Span.IsKnownStrict;
    }

    // What is text depends on the bytes after it, so the span keeps all that were offered.
    private bool TryExtractWithVectors(Page page, PageSpan span)
    {
        _records ??= new ExtractingScanner(Vectors);
        bool isScanned = _records.TryScan(page, span, _options);
        page.Span = span with { IsKnownStrict = isScanned };
        if (!isScanned && _records.HasBlanked)
        {
            Refill(page, span);
            Pad(page, span.Offered);
        }

        return isScanned;
    }

    private static void Pad(Page page, int length) => page.Bytes.AsSpan(length, Sizes.Padding).Fill((byte)' ');

    private void Refill(Page page, PageSpan span)
    {
        if (Fill(page, 0, span.Offered, span.Offered) < span.Offered)
            throw _source.Changed();
    }

    private Page EndWith(Page page, ScanState state, Fault? fault)
    {
        _containers.Begin(page, state, _options.MaxDepth);
        _containers.End(new PageEnd(0, 0, state.After), mayHaveLineBreak: false);
        page.Fault = fault;
        return page;
    }

    private int Fill(Page page, int filled, int least, int most)
    {
        if (page.Bytes.Length < most + Sizes.Padding)
        {
            byte[] larger = GC.AllocateUninitializedArray<byte>(most + Sizes.Padding);
            page.Bytes.AsSpan(0, filled).CopyTo(larger);
            page.Bytes = larger;
        }

        Span<byte> room = page.Bytes.AsSpan(filled..most);
        return filled + _source.ReadAtLeast(page.Origin + filled, room, least - filled);
    }

    // How many bytes to offer next, after these held no whole step; no more than now if the token is over the limit.
    private int SizeAfter(Page page, int offered)
    {
        if (offered < _options.PageSize)
            return _options.PageSize;
        int quote = _tokens!.UnfinishedString;
        if (quote < 0)
            return (int)Math.Min(2L * offered, LargestPage);
        long length = MeasureString(page.Origin + quote, page.Bytes[quote]);
        if (length > Limits.TokenBytes + 2)
            return offered;

        // A string that runs over lines was measured only up to the first.
        long needed = quote + length > offered ? quote + length : 2L * offered;
        return (int)Math.Min(needed + _options.PageSize, LargestPage);
    }

    // Finding the end first means one allocation of the right size, and none for a string that never ends.
    private long MeasureString(long start, byte quote)
    {
        Page scratch = PagePool.Rent();
        long length = 1;
        for (bool hasEnded = false; !hasEnded && length <= Limits.TokenBytes + 2;)
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> text = scratch.Bytes.AsSpan(0, _source.Read(start + length, scratch.Bytes));
            length += PassString(text, quote, out hasEnded);
        }

        PagePool.Return(scratch);
        return length;
    }

    // Goes one byte beyond the text if that ends with a backslash.
    private static int PassString(ReadOnlySpan<byte> text, byte quote, out bool hasEnded)
    {
        hasEnded = text.IsEmpty;
        int at = 0;
        while (!hasEnded && at < text.Length)
        {
            int plain = text[at..].IndexOfAny(quote, (byte)'\\', (byte)'\n');
            if (plain < 0)
                return text.Length;
            hasEnded = text[at + plain] != '\\';
            at += plain + (hasEnded ? 1 : 2);
        }

        return at;
    }
}

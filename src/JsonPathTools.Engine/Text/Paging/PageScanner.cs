using JsonPathTools.Errors;

namespace JsonPathTools.Text;

/// <summary>Makes pages from a source: reads the bytes, and lets the vector scanner try them before the token scanner.</summary>
internal sealed class PageScanner
{
    // Room for the longest token with its name, and a page beyond.
    private const int LargestPage = Limits.TokenBytes + (2 * Sizes.Page);

    private readonly ByteSource _source;
    private readonly ReadOptions _options;
    private readonly OpenContainers _containers = new();
    private VectorScanner? _vectors;
    private TokenScanner? _tokens;
    private long _seenBytes;

    public PageScanner(ByteSource source, ReadOptions options)
    {
        _source = source;
        _options = options;
    }

    private VectorScanner Vectors => _vectors ??= new VectorScanner(_containers, _options.Width);

    public PageScanner ForAnotherThread() => new(_source, _options);

    /// <summary>Scans the page that starts at <paramref name="start"/>. It grows if a single token needs that, but never past <paramref name="limit"/>.</summary>
    public Page ScanFrom(long start, ScanState state, long limit = long.MaxValue)
    {
        Page page = PagePool.Rent();
        page.Origin = start;
        int offered = 0;
        try
        {
            for (int wanted = _options.PageSize; (wanted = (int)Math.Min(wanted, limit - start)) > offered; wanted = SizeAfter(page, offered))
            {
                // A pipe is not waited for while it has given something new, so that its records are answered as they come.
                int least = offered < _options.PageSize ? offered + 1 : wanted;
                offered = Fill(page, offered, least, wanted);
                Scan(page, new PageSpan(start, offered, IsLast: offered < least, state), triesVectors: PaysForVectors(offered));
                if (!page.IsPastEnd || page.Span.IsLast)
                    return page;
            }

            return EndWith(page, state, new Fault(FaultKind.TokenTooLong, start + Math.Max(0, _tokens!.UnfinishedString)));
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
        if (Fill(page, 0, span.Offered, span.Offered) < span.Offered)
            throw _source.Changed();
        Scan(page, span, triesVectors: false);
        return page;
    }

    private bool PaysForVectors(int offered) => (_seenBytes += offered) >= _options.VectorsAfter && _options.Width != VectorWidth.Portable;

    private void Scan(Page page, PageSpan span, bool triesVectors)
    {
        page.Span = span;
        page.Fault = null;
        page.IsInOtherCache = false;
        page.Bytes.AsSpan(span.Offered, Sizes.Padding).Fill((byte)' ');
        if (span.Offered == 0 && span.State.Depth == 0)
            EndWith(page, span.State, null);
        else if (span.IsKnownStrict)
            Vectors.Rescan(page, span.Offered, span.State);
        else if (triesVectors && Vectors.TryScan(page, span.Offered, span.State, _options))
            page.Span = span with { Offered = page.End, IsKnownStrict = true };
        else
            (_tokens ??= new TokenScanner(_containers)).Scan(page, span.Offered, span.IsLast, span.State, _options);
    }

    private Page EndWith(Page page, ScanState state, Fault? fault)
    {
        _containers.Begin(page, state, _options.MaxDepth);
        _containers.End(new PageEnd(0, 0, state.After));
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

        return filled + _source.ReadAtLeast(page.Origin + filled, page.Bytes.AsSpan(filled, most - filled), least - filled);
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
        return length > Limits.TokenBytes + 2 ? offered : (int)Math.Min(Math.Max(quote + length, offered) + _options.PageSize, LargestPage);
    }

    // Finding the end first means one allocation of the right size, and none for a string that never ends.
    private long MeasureString(long start, byte quote)
    {
        Page scratch = PagePool.Rent();
        long length = 1;
        int read;
        while (length <= Limits.TokenBytes + 2 && (read = _source.Read(start + length, scratch.Bytes)) > 0)
        {
            _options.Cancellation.ThrowIfCancellationRequested();
            int at = 0;
            int plain;
            while (at < read && (plain = scratch.Bytes.AsSpan(at, read - at).IndexOfAny(quote, (byte)'\\', (byte)'\n')) >= 0)
            {
                if (scratch.Bytes[at += plain] != '\\')
                {
                    PagePool.Return(scratch);
                    return length + at + 1;
                }

                at += 2;
            }

            length += Math.Max(at, read);
        }

        PagePool.Return(scratch);
        return length;
    }
}

using System.Runtime.CompilerServices;

namespace JsonPathTools.Text;

/// <summary>
/// Moves among the tokens of a text as if its pages were one tape. A token's id is its page's number over its index
/// there. Moving beyond a fault throws it.
/// </summary>
internal sealed class Tape(PageTable pages, FaultReport report)
{
    /// <summary>Set in the id of a member's name, so that a bare name such as <c>true</c> is still a string.</summary>
    public const long NameFlag = 1 << (TokenBits - 1);

    private const int TokenBits = 16;

    public PageTable Pages => pages;

    /// <summary>Whether the fault of the pages has been thrown at a caller.</summary>
    public bool HasThrown { get; set; }

    /// <summary>Whether even a huge object is read to its end before it is answered.</summary>
    public bool WaitsForObjects { get; set; }

    public static long IdOf(long page, int token) => (page << TokenBits) | (uint)token;

    public static long PageNumberOf(long id) => id >> TokenBits;

    public static int TokenOf(long id) => (int)(id & (NameFlag - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Page PageOf(long id)
    {
        Page page = pages.Recent;
        if (page.Number != PageNumberOf(id))
            page = pages.Load(PageNumberOf(id));
        return page;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte FirstByteOf(long id) => PageOf(id).FirstByteOf(TokenOf(id));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextFrom(long id) => PageOf(id).TextFrom(TokenOf(id));

    public ulong HashOfName(long id) => NameHash.Of(PageOf(id), TokenOf(id));

    public long OffsetOf(long id)
    {
        Page page = PageOf(id);
        return page.Origin + page.Offsets[TokenOf(id)];
    }

    /// <summary>The token after this one, or -1 if the text stops first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FindNext(long id) =>
        TokenOf(id) + 1 < PageOf(id).TokenCount ? id + 1 : FindFirstFrom(PageNumberOf(id) + 1);

    /// <summary>The first token on this page or a later one, or -1.</summary>
    public long FindFirstFrom(long pageNumber)
    {
        long found = pages.FindTokens(pageNumber);
        return found < 0 ? -1 : IdOf(found, 0);
    }

    /// <summary>The token after this one, inside a container.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(long id) => FindNext(id) is >= 0 and long next ? next : throw Stop();

    /// <summary>
    /// A container's closer, or a scalar itself; -1 if the text stops first, or is not yet scanned that far and may not
    /// be beyond <paramref name="horizon"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FindLast(long id, long horizon = long.MaxValue)
    {
        Page page = PageOf(id);
        int token = TokenOf(id);
        if (!Symbols.IsOpener(page.FirstByteOf(token)))
            return id;
        int link = page.Links[token];
        return link >= 0 ? id - token + link : FindFarCloser(page.Number + 1, page.MinDepth - link - 1, horizon);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Last(long id) => FindLast(id) is >= 0 and long last ? last : throw Stop();

    /// <summary>The token after a whole value: the next child, or the closer of its container.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long After(long id) => Next(Last(id));

    /// <summary>The same for a loop that holds on to its page, which changes if the token is on a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int After(ref Page page, int value)
    {
        int token = page.TokenAfter(value);
        if ((uint)token < (uint)page.TokenCount)
            return token;
        long id = AfterPageEnd(IdOf(page.Number, value));
        page = PageOf(id);
        return TokenOf(id);
    }

    /// <summary>
    /// Whether the token after a whole value can be reached without scanning beyond <paramref name="horizon"/>, or
    /// meeting a fault.
    /// </summary>
    public bool IsFollowedWithin(long id, long horizon)
    {
        long last = FindLast(id, horizon);
        if (last < 0)
            return false;
        bool isScanned = PageNumberOf(last) + 1 < pages.Count || TokenOf(last) + 1 < PageOf(last).TokenCount;
        return (isScanned || pages.Frontier <= horizon) && FindNext(last) >= 0;
    }

    public JsonPathToolsException Stop()
    {
        HasThrown = true;
        return report.Describe(pages.Fault!);
    }

    /// <summary>Ends the text with a fault that only the reader of its values can see.</summary>
    public JsonPathToolsException Abort(FaultKind kind, long id)
    {
        pages.EndWith(new Fault(kind, OffsetOf(id)));
        return Stop();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long AfterPageEnd(long id) => After(id);

    private long FindFarCloser(long pageNumber, int depth, long horizon) =>
        pages.TryFindCloser(ref pageNumber, depth, horizon, out int token) ? IdOf(pageNumber, token) : -1;
}

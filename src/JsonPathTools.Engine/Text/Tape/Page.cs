using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// A stretch of text with its tape: where each name, value and closer starts, and for each opener, where it closes.
/// A page holds whole tokens, and a name is always on the same page as the start of its value.
/// </summary>
internal sealed class Page
{
    public const int TokenCapacity = 16 << 10;

    public Page()
        : this(
            Allocate<byte>(Sizes.Page + Sizes.Padding),
            Allocate<int>(TokenCapacity),
            Allocate<short>(TokenCapacity),
            [])
    {
    }

    private Page(byte[] bytes, int[] offsets, short[] links, List<int> outerClosers)
    {
        Bytes = bytes;
        Offsets = offsets;
        Links = links;
        OuterClosers = outerClosers;
    }

    /// <summary>Stands in until a real page is loaded; no id leads to it.</summary>
    public static Page None { get; } = new([], [], [], []) { Number = -1 };

    public byte[] Bytes { get; set; }

    /// <summary>Each token's index in <see cref="Bytes"/>.</summary>
    public int[] Offsets { get; }

    /// <summary>
    /// For an opener: its closer's token; or, if it closes on a later page, <see cref="MinDepth"/> less the depth
    /// inside it.
    /// </summary>
    public short[] Links { get; }

    /// <summary>The tokens that close containers of earlier pages, innermost first.</summary>
    public List<int> OuterClosers { get; }

    public long Number { get; set; }

    /// <summary>The offset in the source of the first of <see cref="Bytes"/>.</summary>
    public long Origin { get; set; }

    /// <summary>The index in <see cref="Bytes"/> where the page's text ends.</summary>
    public int End { get; set; }

    public int TokenCount { get; set; }

    public int MinDepth { get; set; }

    public ScanState EndState { get; set; }

    /// <summary>What the page was scanned from.</summary>
    public PageSpan Span { get; set; }

    /// <summary>Set if the text cannot be read beyond this page.</summary>
    public Fault? Fault { get; set; }

    /// <summary>Whether one of its strings holds a line break.</summary>
    public bool HasMultilineString { get; set; }

    public long LastUse { get; set; }

    /// <summary>Whether another thread made the page, and it has not been read since.</summary>
    public bool IsInOtherCache { get; set; }

    /// <summary>Whether the source has nothing for this page: it ended with the one before.</summary>
    public bool IsPastEnd => End == 0 && Fault is null;

    public bool HasSuccessor => End > 0 && Fault is null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte FirstByteOf(int token) => Bytes[Offsets[token]];

    /// <summary>The token after a whole value; negative if the value ends on a later page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TokenAfter(int value) =>
        !Symbols.IsOpener(FirstByteOf(value)) ? value + 1 : Links[value] < 0 ? -1 : Links[value] + 1;

    /// <summary>The text from a token to the end of the page.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextFrom(int token) => Bytes.AsSpan(Offsets[token], End - Offsets[token]);

    /// <summary>
    /// On a strict page, the text of a scalar that is not the last token. Only separators stand before the next one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> StrictScalarAt(int token)
    {
        byte[] bytes = Bytes;
        int start = Offsets[token], end = Offsets[token + 1];
        while (bytes[end - 1] is <= (byte)' ' or (byte)',' or (byte)':')
            end--;
        return bytes.AsSpan(start, end - start);
    }

    /// <summary>On a strict page, whether a blank stands anywhere between an opener and its closer's token.</summary>
    [MethodImpl(Hot.Path)]
    public bool HasBlankBetween(int opener, int closer)
    {
        byte[] bytes = Bytes;
        foreach (int offset in Offsets.AsSpan(opener + 1, closer - opener))
        {
            byte before = bytes[offset - 1];
            if (before <= ' ' || (before is (byte)',' or (byte)':' && bytes[offset - 2] <= ' '))
                return true;
        }

        return false;
    }

    /// <summary>
    /// Compares a string's bytes. Gives null where that settles nothing: at an escape, or in single quotes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool? QuickEquals(int token, EncodedString text)
    {
        ulong head = Strings.HeadAt(Bytes, Offsets[token]);
        ulong difference = (head ^ text.Head) & text.HeadMask;
        if (difference == 0)
            return text.Quoted is { } quoted && TextFrom(token).StartsWith(quoted) ? true : null;
        return (byte)head == '"' && !Strings.DiffersAtEscape(head, difference) ? false : null;
    }

    /// <summary>
    /// For a token of the document that was open when the page began: whether it has had a line break.
    /// </summary>
    public bool HasLineBreakBefore(int token) =>
        Span.State.HasLineBreak
        || Spacing.IndexOfLineBreak(Bytes.AsSpan((int)(Span.Start - Origin)..Offsets[token])) >= 0;

    /// <summary>Gives up the tape beyond a place between two documents.</summary>
    public void EndBetweenDocuments(int end, int tokenCount) =>
        (End, TokenCount, EndState) = (end, tokenCount, default);

    /// <summary>
    /// Draws the page into this core's cache. A walk along the tape would wait for each line in turn, and a line from a
    /// distant core takes as long as one from memory; these reads all wait at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fetch()
    {
        const int Line = 64;
        IsInOtherCache = false;
        Span<int> offsets = Offsets.AsSpan(0, TokenCount);
        for (int i = 0; (uint)i < (uint)offsets.Length; i += Line / sizeof(int))
            _ = Volatile.Read(ref offsets[i]);
        Span<byte> bytes = Bytes.AsSpan(0, Math.Min(End, Sizes.Page));
        for (int i = 0; (uint)i < (uint)bytes.Length; i += Line)
            _ = Volatile.Read(ref bytes[i]);
    }

    /// <summary>A copy that takes just the room it needs, and reads its bytes from the whole text.</summary>
    public Page KeepOver(byte[] wholeText)
    {
        int[] offsets = new int[TokenCount];
        for (int token = 0; token < offsets.Length; token++)
            offsets[token] = Offsets[token] + (int)Origin;
        return new Page(wholeText, offsets, Links[..TokenCount], [.. OuterClosers])
        {
            Number = Number,
            End = End + (int)Origin,
            TokenCount = TokenCount,
            MinDepth = MinDepth,
            Span = Span,
        };
    }

    // Pinned, so that the collector never copies it; not cleared, so that what stays unused is never touched.
    private static T[] Allocate<T>(int length) => GC.AllocateUninitializedArray<T>(length, pinned: true);
}

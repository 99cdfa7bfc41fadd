using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using JsonPathTools.Values;
using static JsonPathTools.Text.VectorKernels;

namespace JsonPathTools.Text;

/// <summary>
/// Checks strict JSON and writes its tape, a <see cref="Batch"/> at a time. Strings and the grammar are worked out on
/// bit masks by <see cref="VectorKernels"/>, with no step for each token; only escapes, brackets, numbers and literals
/// are visited one by one.
/// <para>
/// It only ever accepts or declines a page. Whatever it declines, be it a comment or a fault, goes to its portable
/// twin, <see cref="TokenScanner"/>, which writes the same tape.
/// </para>
/// <para>
/// Bounds: a page has <see cref="Sizes.Padding"/> blanks after its text, which covers the last stride and the few bytes
/// that a check looks ahead. Room on the tape for a whole batch is checked before the batch, and the other lists always
/// have it.
/// </para>
/// </summary>
internal sealed class VectorScanner(OpenContainers containers, VectorWidth width)
{
    private const int TapeLimit = Page.TokenCapacity - Batch.Size - BitOffsets.Slack;
    private const int NoProblem = int.MaxValue;

    // From this many tokens in a batch on, a table lists them faster than a loop over their bits.
    private const int DenseTokens = 5 * Batch.Blocks;

    private readonly VectorKernels _kernels = For(width);
    private Batch _batch = null!;
    private int[] _brackets = [];
    private int[] _words = [];
    private int _tokenCount;
    private int _bracketCount;
    private int _wordCount;
    private bool _hasControls;

    /// <summary>
    /// Scans as much of the first <paramref name="length"/> bytes as ends at a place where a page may end.
    /// </summary>
    public bool TryScan(Page page, int length, ScanState state, ReadOptions options)
    {
        if (state.Depth == 0 && !Symbols.StartsContainer(page.Bytes, 0, length))
            return false;

        // A problem after the page's end is left to the next page: it may be just a token that is cut off.
        int soundLength = Scan(page, length, state, options.MaxDepth, checks: true);
        if (PageEnd.Find(page, _tokenCount, soundLength) is not { } end)
            return false;
        if (!options.SkipValidation && !_kernels.IsUtf8(page.Bytes.AsSpan(0, end.Length)))
            return false;
        containers.End(end, mayHaveLineBreak: _hasControls);
        return true;
    }

    /// <summary>Writes the tape of a page that was accepted before.</summary>
    public void Rescan(Page page, int length, ScanState state)
    {
        Scan(page, length, state, int.MaxValue, checks: false);
        containers.End(new PageEnd(length, _tokenCount, default), mayHaveLineBreak: false);
    }

    // Returns how much of the text was found sound.
    [MethodImpl(Hot.Path)]
    private int Scan(Page page, int length, ScanState state, int maxDepth, bool checks)
    {
        containers.Begin(page, state, maxDepth);
        (_batch, _brackets, _words) = Scratch.OfThisThread;
        Batch batch = _batch;
        batch.EscapeCarry = batch.StringCarry = batch.WordCarry = 0;
        batch.SeparatorCarry = state.Depth == 0 || state.After == After.Comma ? 1u : 0;
        batch.OpenerCarry = state.After == After.Opener ? 1u : 0;
        batch.ObjectCarry = (uint)containers.ObjectBit;
        batch.NameCarry = state.After == After.Value ? 0 : batch.ObjectCarry;
        batch.Problem = NoProblem;
        _tokenCount = 0;
        _hasControls = false;

        batch.Start = 0;
        bool isDense = false;
        while (batch.Start < length && batch.Problem == NoProblem && _tokenCount <= TapeLimit)
        {
            batch.Count =
                Math.Min(Batch.Size, (length - batch.Start + Batch.Stride - 1) & -Batch.Stride) / Batch.BlockSize;
            FollowEscapes(page.Bytes, _kernels.Classify(batch, page.Bytes));
            _kernels.FindTokens(batch);
            int tokensBefore = _tokenCount;
            if (isDense)
                ListDenseTokens(page.Offsets);
            else
                ListSparseTokens(page.Offsets);
            isDense = Vector256.IsHardwareAccelerated && _tokenCount - tokensBefore >= DenseTokens;
            FollowBrackets(page.Bytes, length);
            if (checks)
            {
                _kernels.CheckGrammar(batch);
                CheckWords(page.Bytes);
                _hasControls = _hasControls || batch.Controls[..batch.Count].ContainsAnyExcept(0UL);
            }

            batch.Start += Batch.Size;
        }

        return Math.Min(Math.Min(batch.Start, length), batch.Problem);
    }

    [MethodImpl(HotLoop)]
    private void FollowEscapes(byte[] bytes, ulong blocks)
    {
        Batch batch = _batch;
        uint carry = batch.EscapeCarry;
        blocks |= carry;
        for (int block = BitOperations.TrailingZeroCount(blocks); block < batch.Count;)
        {
            ulong escaped = BitRuns.Escaped(batch.Backslashes[block], ref carry);
            ulong letters = escaped & ~(batch.Quotes[block] | batch.Backslashes[block]);
            batch.Quotes[block] &= ~escaped;
            while (letters != 0)
            {
                int at = BitOffsets.Take(ref letters, batch.Start + (block * Batch.BlockSize));
                if (!Strings.IsStrictEscape(ref bytes[at]))
                    batch.NoteProblem(at);
            }

            // An escape that starts on a block's last byte makes the next block one to visit.
            blocks = (blocks & (blocks - 1)) | ((ulong)carry << (block + 1));
            block = BitOperations.TrailingZeroCount(blocks);
        }

        batch.EscapeCarry = carry;
    }

    [MethodImpl(HotLoop)]
    private void ListSparseTokens(int[] offsets)
    {
        Batch batch = _batch;
        ref int first = ref MemoryMarshal.GetArrayDataReference(offsets);
        ref int tape = ref Unsafe.Add(ref first, _tokenCount);
        ref int brackets = ref MemoryMarshal.GetArrayDataReference(_brackets);
        ref int words = ref MemoryMarshal.GetArrayDataReference(_words);
        int start = batch.Start;
        for (nint block = 0, count = batch.Count; block < count; block++, start += Batch.BlockSize)
        {
            Unsafe.Add(ref batch.FirstTokens[0], block) = (ulong)Distance(ref first, ref tape);
            tape = ref BitOffsets.AppendBySix(ref tape, Unsafe.Add(ref batch.Tokens[0], block), start);
            brackets = ref BitOffsets.AppendByTwo(ref brackets, batch.BracketsIn(block), start);
            words = ref BitOffsets.AppendByTwo(ref words, Unsafe.Add(ref batch.Words[0], block), start);
        }

        _tokenCount = Distance(ref first, ref tape);
        _bracketCount = Distance(ref _brackets[0], ref brackets);
        _wordCount = Distance(ref _words[0], ref words);
    }

    [MethodImpl(HotLoop)]
    private void ListDenseTokens(int[] offsets)
    {
        Batch batch = _batch;
        ref int places = ref MemoryMarshal.GetArrayDataReference(BitOffsets.PlacesInByte);
        ref int first = ref MemoryMarshal.GetArrayDataReference(offsets);
        ref int tape = ref Unsafe.Add(ref first, _tokenCount);
        ref int brackets = ref MemoryMarshal.GetArrayDataReference(_brackets);
        ref int words = ref MemoryMarshal.GetArrayDataReference(_words);
        int start = batch.Start;
        Vector256<int> starts = Vector256.Create(start);
        for (nint block = 0, count = batch.Count; block < count; block++, start += Batch.BlockSize)
        {
            Unsafe.Add(ref batch.FirstTokens[0], block) = (ulong)Distance(ref first, ref tape);
            ref ulong tokens = ref Unsafe.Add(ref batch.Tokens[0], block);
            tape = ref BitOffsets.AppendByTable(ref tape, ref tokens, ref starts, ref places);
            brackets = ref BitOffsets.AppendByFour(ref brackets, batch.BracketsIn(block), start);
            words = ref BitOffsets.AppendByTwo(ref words, Unsafe.Add(ref batch.Words[0], block), start);
        }

        _tokenCount = Distance(ref first, ref tape);
        _bracketCount = Distance(ref _brackets[0], ref brackets);
        _wordCount = Distance(ref _words[0], ref words);
    }

    [MethodImpl(Hot.Inline)]
    private void FollowBrackets(byte[] bytes, int length)
    {
        ReadOnlySpan<int> brackets = _brackets.AsSpan(0, _bracketCount);
        while (true)
        {
            brackets = brackets[containers.FollowPlain(brackets, _batch, length)..];
            if (brackets.IsEmpty || !TryFollowBracket(bytes, brackets[0], length))
                return;
            brackets = brackets[1..];
        }
    }

    private bool TryFollowBracket(byte[] bytes, int at, int length)
    {
        int objectBit = containers.ObjectBit, token = _batch.TokenAt(at);
        byte bracket = bytes[at];
        if (!(Symbols.IsOpener(bracket) ? containers.TryOpen(token, bracket) : containers.TryClose(token, bracket)))
        {
            _batch.NoteProblem(at);
            return false;
        }

        _batch.MarkBracket(at, objectBit ^ containers.ObjectBit);
        if (containers.Depth == 0)
            _batch.EndDocument(at, bytes, length);
        return true;
    }

    [MethodImpl(HotLoop)]
    private void CheckWords(byte[] bytes)
    {
        ref byte first = ref MemoryMarshal.GetArrayDataReference(bytes);
        foreach (int at in _words.AsSpan(0, _wordCount))
        {
            if (!Words.IsStrictValue(ref Unsafe.Add(ref first, (uint)at)))
                _batch.NoteProblem(at);
        }
    }

    [MethodImpl(Hot.Inline)]
    private static int Distance(ref int first, ref int end) => (int)(Unsafe.ByteOffset(ref first, ref end) >> 2);

    /// <summary>
    /// What a scan works in. A thread has one for all its texts, since a small file would not pay for its own.
    /// </summary>
    private sealed record Scratch(Batch Batch, int[] Brackets, int[] Words)
    {
        [ThreadStatic]
        private static Scratch? _own;

        public static Scratch OfThisThread => _own ??= new Scratch(
            new Batch(), new int[Batch.Size + BitOffsets.Slack], new int[Batch.Size + BitOffsets.Slack]);
    }
}

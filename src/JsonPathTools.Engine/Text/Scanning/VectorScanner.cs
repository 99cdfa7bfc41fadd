using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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
    private const int ListSlack = 6;
    private const int TapeLimit = Page.TokenCapacity - Batch.Size - ListSlack;
    private const int NoProblem = int.MaxValue;

    private readonly VectorKernels _kernels = For(width);
    private Batch _batch = null!;
    private int[] _firstTokens = [];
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
        if (state.Depth == 0 && !StartsContainer(page.Bytes, 0, length))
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
        (_batch, _firstTokens, _brackets, _words) = Scratch.OfThisThread;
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
        while (batch.Start < length && batch.Problem == NoProblem && _tokenCount <= TapeLimit)
        {
            batch.Count =
                Math.Min(Batch.Size, (length - batch.Start + Batch.Stride - 1) & -Batch.Stride) / Batch.BlockSize;
            FollowEscapes(page.Bytes, _kernels.Classify(batch, page.Bytes));
            _kernels.FindTokens(batch);
            ListTokens(page.Offsets);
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
                int at = TakeOffset(ref letters, batch.Start + (block * Batch.BlockSize));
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
    private void ListTokens(int[] offsets)
    {
        Batch batch = _batch;
        ref int firstTokens = ref MemoryMarshal.GetArrayDataReference(_firstTokens);
        ref int tape = ref MemoryMarshal.GetArrayDataReference(offsets);
        ref int brackets = ref MemoryMarshal.GetArrayDataReference(_brackets);
        ref int words = ref MemoryMarshal.GetArrayDataReference(_words);
        nint tokenCount = _tokenCount;
        int start = batch.Start;
        for (nint block = 0, count = batch.Count; block < count; block++, start += Batch.BlockSize)
        {
            Unsafe.Add(ref firstTokens, block) = (int)tokenCount;
            ulong tokens = Unsafe.Add(ref batch.Tokens[0], block);
            tokenCount += WriteOffsets(ref Unsafe.Add(ref tape, tokenCount), tokens, start);
            ulong either = Unsafe.Add(ref batch.Openers[0], block) | Unsafe.Add(ref batch.Closers[0], block);
            brackets = ref Unsafe.Add(ref brackets, WriteFewOffsets(ref brackets, either, start));
            words = ref Unsafe.Add(ref words, WriteFewOffsets(ref words, Unsafe.Add(ref batch.Words[0], block), start));
        }

        _tokenCount = (int)tokenCount;
        _bracketCount = (int)Unsafe.ByteOffset(ref _brackets[0], ref brackets) / sizeof(int);
        _wordCount = (int)Unsafe.ByteOffset(ref _words[0], ref words) / sizeof(int);
    }

    [MethodImpl(HotLoop)]
    private void FollowBrackets(byte[] bytes, int length)
    {
        Batch batch = _batch;
        OpenContainers open = containers;
        int objectBit = open.ObjectBit;
        foreach (int at in _brackets.AsSpan(0, _bracketCount))
        {
            int block = (at >> 6) & (Batch.Blocks - 1);
            int token = _firstTokens[block] + BitOperations.PopCount(batch.Tokens[block] & ((1UL << at) - 1));
            byte bracket = bytes[at];
            if (!(Symbols.IsOpener(bracket) ? open.TryOpen(token, bracket) : open.TryClose(token, bracket)))
            {
                batch.NoteProblem(at);
                return;
            }

            batch.ObjectEdges[block] |= (ulong)(uint)(objectBit ^ open.ObjectBit) << at;
            objectBit = open.ObjectBit;
            if (open.Depth > 0)
                continue;

            // The end of a document announces the next one, as a comma would.
            batch.Commas[block] |= 1UL << at;
            if (!StartsContainer(bytes, at + 1, length))
                batch.NoteProblem(at);
        }
    }

    [MethodImpl(HotLoop)]
    private void CheckWords(byte[] bytes)
    {
        foreach (int at in _words.AsSpan(0, _wordCount))
        {
            if (!Words.IsStrictValue(ref bytes[at]))
                _batch.NoteProblem(at);
        }
    }

    // Writing a few offsets too many costs less than a branch that depends on their number.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint WriteOffsets(ref int list, ulong bits, int start)
    {
        nint count = BitOperations.PopCount(bits);
        do
        {
            list = TakeOffset(ref bits, start);
            Unsafe.Add(ref list, 1) = TakeOffset(ref bits, start);
            Unsafe.Add(ref list, 2) = TakeOffset(ref bits, start);
            Unsafe.Add(ref list, 3) = TakeOffset(ref bits, start);
            Unsafe.Add(ref list, 4) = TakeOffset(ref bits, start);
            Unsafe.Add(ref list, 5) = TakeOffset(ref bits, start);
            list = ref Unsafe.Add(ref list, ListSlack);
        }
        while (bits != 0);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint WriteFewOffsets(ref int list, ulong bits, int start)
    {
        nint count = BitOperations.PopCount(bits);
        do
        {
            list = TakeOffset(ref bits, start);
            Unsafe.Add(ref list, 1) = TakeOffset(ref bits, start);
            list = ref Unsafe.Add(ref list, 2);
        }
        while (bits != 0);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeOffset(ref ulong bits, int start)
    {
        int offset = start + BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return offset;
    }

    // Also true where only blanks are left.
    private static bool StartsContainer(byte[] bytes, int at, int length)
    {
        while (at < length && Symbols.IsBlank(bytes[at]))
            at++;
        return at >= length || Symbols.IsOpener(bytes[at]);
    }

    /// <summary>
    /// What a scan works in. A thread has one for all its texts, since a small file would not pay for its own.
    /// </summary>
    private sealed record Scratch(Batch Batch, int[] FirstTokens, int[] Brackets, int[] Words)
    {
        [ThreadStatic]
        private static Scratch? _own;

        public static Scratch OfThisThread => _own ??= new Scratch(
            new Batch(), new int[Batch.Blocks], new int[Batch.Size + ListSlack], new int[Batch.Size + ListSlack]);
    }
}

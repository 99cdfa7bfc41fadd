using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace JsonPathTools.Text;

/// <summary>
/// Checks strict JSON and writes its tape, 64 bytes at a time.
/// <para>
/// The grammar is checked on bit masks, with no step for each token. Three equations say it all: a value or name starts
/// exactly after a comma, a colon or an opener; a closer may follow an opener instead; and a colon stands exactly after
/// the string that follows '{' or an object's comma. Only brackets, escapes, numbers and literals are visited one by one.
/// </para>
/// <para>
/// It only ever accepts or declines a page. Whatever it declines, be it a comment or a fault, goes to
/// <see cref="TokenScanner"/>, which writes the same tape.
/// </para>
/// <para>
/// Bounds: a page has <see cref="Page.Padding"/> blanks after its text, which covers the last block and the few bytes
/// that a check looks ahead. Room on the tape for a whole batch is checked before the batch.
/// </para>
/// </summary>
internal sealed class VectorScanner(OpenContainers containers, VectorWidth width)
{
    private const int BatchBlocks = 32;
    private const int BatchBytes = BatchBlocks * BlockMasks.BlockSize;
    private const int TokensWrittenAtOnce = 6;
    private const int NoProblem = int.MaxValue;

    private readonly BlockMasks[] _batch = new BlockMasks[BatchBlocks];
    private Carries _carries;
    private int _tokenCount;
    private int _problem;

    /// <summary>Scans as much of the first <paramref name="length"/> bytes as ends at a place where a page may end.</summary>
    public bool TryScan(Page page, int length, ScanState state, int maxDepth)
    {
        if (state.Depth == 0 && !StartsContainer(page.Bytes, 0, length))
            return false;

        containers.Begin(page, state, maxDepth);
        _tokenCount = 0;
        _problem = NoProblem;
        _carries = new Carries
        {
            Separator = state.Depth == 0 || state.After == After.Comma ? 1u : 0,
            Opener = state.After == After.Opener ? 1u : 0,
            Name = state.After == After.Value ? 0 : (uint)containers.ObjectBit,
        };

        const int TapeLimit = Page.TokenCapacity - BatchBytes - TokensWrittenAtOnce;
        int scanned = 0;
        for (; scanned < length && _problem == NoProblem && _tokenCount <= TapeLimit; scanned += BatchBytes)
        {
            Span<BlockMasks> blocks = _batch.AsSpan(0, Math.Min(BatchBlocks, (length - scanned + 63) / 64));
            BlockClassifier.Classify(page.Bytes.AsSpan(scanned), blocks, width);
            ScanBlocks(page, length, blocks, scanned);
        }

        return TryEnd(page, Math.Min(Math.Min(scanned, length), _problem));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScanBlocks(Page page, int length, ReadOnlySpan<BlockMasks> blocks, int start)
    {
        ref byte bytes = ref MemoryMarshal.GetArrayDataReference(page.Bytes);
        ref int tape = ref MemoryMarshal.GetArrayDataReference(page.Offsets);
        ref Carries carries = ref _carries;
        foreach (ref readonly BlockMasks block in blocks)
        {
            ref byte first = ref Unsafe.Add(ref bytes, start);
            ulong quotes = block.Quote;
            ulong problems = 0;
            if ((block.Backslash | carries.Escape) != 0)
            {
                ulong escaped = BitRuns.Escaped(block.Backslash, ref carries.Escape);
                quotes &= ~escaped;
                problems = BadEscapes(ref first, escaped & ~(block.Quote | block.Backslash));
            }

            ulong inString = BitRuns.Between(quotes, ref carries.String);
            ulong strings = inString | quotes;
            ulong blanks = block.Blank & ~strings, openers = block.Open & ~strings, closers = block.Close & ~strings;
            ulong commas = block.Comma & ~strings, colons = block.Colon & ~strings;
            ulong words = BitRuns.Starts(~(strings | blanks | openers | closers | commas | colons), ref carries.Word);
            ulong values = (quotes & inString) | openers | words;
            ulong tokens = values | closers;
            problems |= block.Control & inString;

            int firstToken = _tokenCount;
            _tokenCount = firstToken + WriteOffsets(ref Unsafe.Add(ref tape, firstToken), tokens, start);

            ulong inObject = 0 - (ulong)containers.ObjectBit;
            ulong separators = commas | colons;
            for (ulong brackets = openers | closers; brackets != 0; brackets &= brackets - 1)
            {
                int at = BitOperations.TrailingZeroCount(brackets);
                ulong bit = 1UL << at;
                int token = firstToken + BitOperations.PopCount(tokens & (bit - 1));
                byte bracket = Unsafe.Add(ref first, at);
                if (!((openers & bit) != 0 ? containers.TryOpen(token, bracket) : containers.TryClose(token, bracket)))
                {
                    problems |= bit;
                }
                else if (containers.Depth == 0)
                {
                    // The end of a document announces the next one, as a comma would.
                    separators |= bit;
                    problems |= StartsContainer(page.Bytes, start + at + 1, length) ? 0 : bit;
                }

                inObject = (inObject & (bit - 1)) | ((0 - (ulong)containers.ObjectBit) << at);
            }

            ulong afterSeparator = BitRuns.Next(separators, blanks, ref carries.Separator);
            ulong afterOpener = BitRuns.Next(openers, blanks, ref carries.Opener);
            ulong afterName = BitRuns.Next((openers | commas) & inObject, blanks | strings, ref carries.Name);
            problems |= values ^ (afterSeparator | (afterOpener & ~closers));
            problems |= colons ^ (afterName & ~(afterOpener & closers));

            for (; words != 0; words &= words - 1)
            {
                if (!Words.IsStrictValue(ref Unsafe.Add(ref first, BitOperations.TrailingZeroCount(words))))
                    problems |= words;
            }

            if (problems != 0)
            {
                _problem = start + BitOperations.TrailingZeroCount(problems);
                return;
            }

            start += BlockMasks.BlockSize;
        }
    }

    // Writing a few offsets too many costs less than a branch that depends on their number.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteOffsets(ref int tape, ulong tokens, int start)
    {
        int count = BitOperations.PopCount(tokens);
        do
        {
            tape = TakeOffset(ref tokens, start);
            Unsafe.Add(ref tape, 1) = TakeOffset(ref tokens, start);
            Unsafe.Add(ref tape, 2) = TakeOffset(ref tokens, start);
            Unsafe.Add(ref tape, 3) = TakeOffset(ref tokens, start);
            Unsafe.Add(ref tape, 4) = TakeOffset(ref tokens, start);
            Unsafe.Add(ref tape, 5) = TakeOffset(ref tokens, start);
            tape = ref Unsafe.Add(ref tape, TokensWrittenAtOnce);
        }
        while (tokens != 0);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeOffset(ref ulong tokens, int start)
    {
        int offset = start + BitOperations.TrailingZeroCount(tokens);
        tokens &= tokens - 1;
        return offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BadEscapes(ref byte first, ulong escaped)
    {
        while (escaped != 0 && Strings.IsStrictEscape(ref Unsafe.Add(ref first, BitOperations.TrailingZeroCount(escaped))))
            escaped &= escaped - 1;
        return escaped;
    }

    // Also true where only blanks are left.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool StartsContainer(byte[] bytes, int at, int length)
    {
        while (at < length && Symbols.IsBlank(bytes[at]))
            at++;
        return at >= length || Symbols.IsOpener(bytes[at]);
    }

    // The page ends after its last bracket, or else before its last member or element, which may be unfinished.
    // Either way the stack needs no unwinding. A problem after that place is left to the next page.
    private bool TryEnd(Page page, int soundLength)
    {
        byte[] bytes = page.Bytes;
        int count = _tokenCount;
        if (count == 0)
            return false;

        int end = page.Offsets[count - 1];
        byte last = bytes[end];
        if (Symbols.IsBracket(last))
        {
            for (end++; end < soundLength && Symbols.IsBlank(bytes[end]);)
                end++;
        }
        else
        {
            count--;
            last = LastNonBlank(bytes, end);
            if (last == ':' && count > 0 && !Symbols.IsBracket(bytes[page.Offsets[count - 1]]))
                last = LastNonBlank(bytes, end = page.Offsets[--count]);
            if (last != ',' && !Symbols.IsOpener(last))
                return false;
        }

        if (end > soundLength)
            return false;
        containers.End(end, count, last == ',' ? After.Comma : Symbols.IsOpener(last) ? After.Opener : After.Value);
        return true;
    }

    private static byte LastNonBlank(byte[] bytes, int end)
    {
        while (end > 0 && Symbols.IsBlank(bytes[end - 1]))
            end--;
        return end > 0 ? bytes[end - 1] : default;
    }

    private struct Carries
    {
        public ulong Escape;
        public ulong String;
        public ulong Word;
        public ulong Separator;
        public ulong Opener;
        public ulong Name;
    }
}

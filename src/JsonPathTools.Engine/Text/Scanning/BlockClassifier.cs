using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace JsonPathTools.Text;

/// <summary>Turns bytes into <see cref="BlockMasks"/>, with the widest vectors that the processor has.</summary>
internal static class BlockClassifier
{
    // '[' and ']' differ from '{' and '}' in this bit alone.
    private const byte BraceBit = 0x20;

    public static VectorWidth Widest =>
        !BitConverter.IsLittleEndian ? VectorWidth.Portable
        : Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Portable;

    public static void Classify(ReadOnlySpan<byte> bytes, Span<BlockMasks> blocks, VectorWidth width)
    {
        // This slice is the bounds check for every load below.
        bytes = bytes[..(blocks.Length * BlockMasks.BlockSize)];
        if (width == VectorWidth.Bits512)
            Classify<Lanes512>(bytes, blocks);
        else if (width == VectorWidth.Bits256)
            Classify<Lanes256>(bytes, blocks);
        else if (width == VectorWidth.Bits128)
            Classify<Lanes128>(bytes, blocks);
        else
            ClassifyPortably(bytes, blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Classify<T>(ReadOnlySpan<byte> bytes, Span<BlockMasks> blocks)
        where T : struct, ILanes<T>
    {
        T quote = T.All((byte)'"'), backslash = T.All((byte)'\\'), comma = T.All((byte)','), colon = T.All((byte)':');
        T space = T.All((byte)' '), tab = T.All((byte)'\t'), lineFeed = T.All((byte)'\n'), carriageReturn = T.All((byte)'\r');
        T braceBit = T.All(BraceBit), open = T.All((byte)'{'), close = T.All((byte)'}');
        ref byte next = ref MemoryMarshal.GetReference(bytes);
        foreach (ref BlockMasks block in blocks)
        {
            for (int bit = 0; bit < BlockMasks.BlockSize; bit += T.Count)
            {
                T lanes = T.Load(ref Unsafe.Add(ref next, bit));
                lanes.Is(quote).StoreBits(ref block.Quote, bit);
                lanes.Is(backslash).StoreBits(ref block.Backslash, bit);
                (lanes.Is(space) | lanes.Is(tab) | lanes.Is(lineFeed) | lanes.Is(carriageReturn)).StoreBits(ref block.Blank, bit);
                lanes.IsBelow(space).StoreBits(ref block.Control, bit);
                (lanes | braceBit).Is(open).StoreBits(ref block.Open, bit);
                (lanes | braceBit).Is(close).StoreBits(ref block.Close, bit);
                lanes.Is(comma).StoreBits(ref block.Comma, bit);
                lanes.Is(colon).StoreBits(ref block.Colon, bit);
            }

            next = ref Unsafe.Add(ref next, BlockMasks.BlockSize);
        }
    }

    private static void ClassifyPortably(ReadOnlySpan<byte> bytes, Span<BlockMasks> blocks)
    {
        blocks.Clear();
        for (int i = 0; i < bytes.Length; i++)
        {
            ref BlockMasks block = ref blocks[i / BlockMasks.BlockSize];
            ulong bit = 1UL << i;
            switch ((char)bytes[i])
            {
                case '"': block.Quote |= bit; break;
                case '\\': block.Backslash |= bit; break;
                case ' ': block.Blank |= bit; break;
                case '\t' or '\n' or '\r': block.Blank |= bit; block.Control |= bit; break;
                case < ' ': block.Control |= bit; break;
                case '{' or '[': block.Open |= bit; break;
                case '}' or ']': block.Close |= bit; break;
                case ',': block.Comma |= bit; break;
                case ':': block.Colon |= bit; break;
            }
        }
    }
}

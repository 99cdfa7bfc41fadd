using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace JsonPathTools.Text;

/// <summary>The passes over a <see cref="Batch"/> that run on vectors, for the width chosen at run time.</summary>
internal abstract class VectorKernels
{
    /// <summary>A hot loop is compiled once, fully, before its first run, and keeps the registers to itself.</summary>
    public const MethodImplOptions HotLoop = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public static VectorKernels For(VectorWidth width) => width switch
    {
        VectorWidth.Bits512 => new VectorKernels<Lanes512>(),
        VectorWidth.Bits256 => new VectorKernels<Lanes256>(),
        _ => new VectorKernels<Lanes128>(),
    };

    /// <summary>Fills the planes of byte classes. Returns a bit for each block that has a backslash.</summary>
    public abstract uint Classify(Batch batch, ReadOnlySpan<byte> bytes);

    /// <summary>Tells strings from structure, and finds where the tokens start.</summary>
    public abstract void FindTokens(Batch batch);

    /// <summary>
    /// Three equations are the whole grammar: a value or name starts exactly after a comma, a colon or an opener; a
    /// closer may follow an opener instead; and a colon stands exactly after the string that follows '{' or an object's
    /// comma.
    /// </summary>
    public abstract void CheckGrammar(Batch batch);

    public abstract bool IsUtf8(ReadOnlySpan<byte> text);
}

/// <summary>
/// Bounds: the text is sliced to the batch before it is loaded, and a plane holds a whole number of vectors.
/// </summary>
internal sealed class VectorKernels<T> : VectorKernels
    where T : struct, ILanes<T>
{
    // '[' and ']' differ from '{' and '}' in this bit alone.
    private const byte BraceBit = 0x20;

    [MethodImpl(HotLoop)]
    public override uint Classify(Batch batch, ReadOnlySpan<byte> bytes)
    {
        T quote = T.All((byte)'"'), backslash = T.All((byte)'\\'), comma = T.All((byte)','), colon = T.All((byte)':');
        T space = T.All((byte)' '), braceBit = T.All(BraceBit);
        T opener = T.All((byte)'{'), closer = T.All((byte)'}'), lowNibble = T.All(0x0F);

        // The four blanks differ in their low nibbles, so a byte is blank if that nibble leads back to it.
        T blanks = T.Table(Vector128.Create(" \0\0\0\0\0\0\0\0\t\n\0\0\r\0\0"u8));
        ReadOnlySpan<byte> text = bytes.Slice(batch.Start, batch.Count * Batch.BlockSize);
        ref byte first = ref MemoryMarshal.GetReference(text);
        for (nint vector = 0, count = text.Length / T.Count; vector < count; vector++)
        {
            T lanes = T.Load(ref Unsafe.Add(ref first, vector * T.Count));
            lanes.MarkEqual(quote, ref batch.Quotes[0], vector);
            lanes.MarkEqual(backslash, ref batch.Backslashes[0], vector);
            lanes.MarkEqual(blanks.LookUp(lanes & lowNibble), ref batch.Blanks[0], vector);
            lanes.MarkBelow(space, ref batch.Controls[0], vector);
            (lanes | braceBit).MarkEqual(opener, ref batch.Openers[0], vector);
            (lanes | braceBit).MarkEqual(closer, ref batch.Closers[0], vector);
            lanes.MarkEqual(comma, ref batch.Commas[0], vector);
            lanes.MarkEqual(colon, ref batch.Colons[0], vector);
        }

        uint hasBackslash = 0;
        for (int block = 0; block < batch.Count; block += T.Blocks)
            hasBackslash |= BlocksInUse(Load(ref batch.Backslashes, block)) << block;
        return hasBackslash;
    }

    [MethodImpl(HotLoop)]
    public override void FindTokens(Batch batch)
    {
        uint stringCarry = batch.StringCarry, wordCarry = batch.WordCarry;
        for (int block = 0; block < batch.Count; block += T.Blocks)
        {
            T quotes = Load(ref batch.Quotes, block);
            T inString = BitRuns.Between(quotes, ref stringCarry);
            T strings = Store(inString | quotes, ref batch.Strings, block);
            T brackets = Trim(ref batch.Openers, block, strings) | Trim(ref batch.Closers, block, strings);
            T between = Trim(ref batch.Blanks, block, strings) | Trim(ref batch.Commas, block, strings)
                | Trim(ref batch.Colons, block, strings);
            T wordBytes = T.All(0xFF).Without(strings | brackets | between);
            T words = Store(BitRuns.Starts(wordBytes, ref wordCarry), ref batch.Words, block);
            Store((quotes & inString) | brackets | words, ref batch.Tokens, block);
            Store(T.All(0), ref batch.ObjectEdges, block);
            Note(Load(ref batch.Controls, block) & inString, batch, block);
        }

        batch.StringCarry = stringCarry;
        batch.WordCarry = wordCarry;
    }

    [MethodImpl(HotLoop)]
    public override void CheckGrammar(Batch batch)
    {
        uint separatorCarry = batch.SeparatorCarry, openerCarry = batch.OpenerCarry;
        uint nameCarry = batch.NameCarry, objectCarry = batch.ObjectCarry;
        for (int block = 0; block < batch.Count; block += T.Blocks)
        {
            T blanks = Load(ref batch.Blanks, block);
            T openers = Load(ref batch.Openers, block), closers = Load(ref batch.Closers, block);
            T commas = Load(ref batch.Commas, block), colons = Load(ref batch.Colons, block);
            T inObject = BitRuns.Between(Load(ref batch.ObjectEdges, block), ref objectCarry);
            T afterSeparator = BitRuns.Next(commas | colons, blanks, ref separatorCarry);
            T afterOpener = BitRuns.Next(openers, blanks, ref openerCarry);
            T afterName =
                BitRuns.Next((openers | commas) & inObject, blanks | Load(ref batch.Strings, block), ref nameCarry);
            T values = Load(ref batch.Tokens, block).Without(closers);
            T strayValues = values ^ (afterSeparator | afterOpener.Without(closers));
            T strayColons = colons ^ afterName.Without(afterOpener & closers);
            Note(strayValues | strayColons, batch, block);
        }

        batch.SeparatorCarry = separatorCarry;
        batch.OpenerCarry = openerCarry;
        batch.NameCarry = nameCarry;
        batch.ObjectCarry = objectCarry;
    }

    public override bool IsUtf8(ReadOnlySpan<byte> text) => Utf8Validator.IsValid<T>(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load(ref Batch.Plane plane, int block) =>
        T.Load(ref Unsafe.As<ulong, byte>(ref Unsafe.Add(ref plane[0], block)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Store(T bits, ref Batch.Plane plane, int block) =>
        Unsafe.As<ulong, T>(ref Unsafe.Add(ref plane[0], block)) = bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Trim(ref Batch.Plane plane, int block, T strings) =>
        Store(Load(ref plane, block).Without(strings), ref plane, block);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint BlocksInUse(T bits) => bits.BlocksEqualTo(T.All(0)) ^ ((1u << T.Blocks) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Note(T problems, Batch batch, int block)
    {
        if (!problems.IsZero)
            NoteFirst(problems, batch, block);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void NoteFirst(T problems, Batch batch, int block)
    {
        int lane = BitOperations.TrailingZeroCount(BlocksInUse(problems));
        ulong bits = Unsafe.Add(ref Unsafe.As<T, ulong>(ref problems), lane);
        batch.NoteProblem(batch.Start + ((block + lane) * Batch.BlockSize) + BitOperations.TrailingZeroCount(bits));
    }
}

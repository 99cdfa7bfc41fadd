using System.Numerics;
using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// What is known of 2 KiB of text, as planes of bits: a plane has one bit for each byte, 64 to a block. It is small
/// enough to stay in the first-level cache from one pass to the next.
/// </summary>
internal sealed class Batch
{
    public const int BlockSize = 64;
    public const int Blocks = 32;
    public const int Size = Blocks * BlockSize;

    /// <summary>
    /// The passes take as many blocks at once as the widest vector holds, so they read text in steps of this size.
    /// </summary>
    public const int Stride = Sizes.Stride;

    // The classes of bytes. The first pass takes the escaped quotes out; the second, all that is inside strings.
    public Plane Quotes, Backslashes, Blanks, Controls, Openers, Closers, Commas, Colons;

    /// <summary>Strings with their quotes.</summary>
    public Plane Strings;

    /// <summary>The first byte of each number or literal.</summary>
    public Plane Words;

    /// <summary>The first byte of each name, value and closer.</summary>
    public Plane Tokens;

    /// <summary>The brackets at which the innermost container changes between an object and anything else.</summary>
    public Plane ObjectEdges;

    /// <summary>Not bits: for each block, the index on the tape of its first token.</summary>
    public Plane FirstTokens;

    /// <summary>What each pass must know of the text before the batch, each 0 or 1.</summary>
    public uint EscapeCarry, StringCarry, WordCarry, SeparatorCarry, OpenerCarry, NameCarry, ObjectCarry;

    /// <summary>The offset of the batch in its page.</summary>
    public int Start { get; set; }

    /// <summary>How many blocks are in use: whole strides.</summary>
    public int Count { get; set; }

    /// <summary>The first offset in the page at which the text is not strict JSON, as far as is known.</summary>
    public int Problem { get; set; }

    [MethodImpl(Hot.Inline)]
    public void NoteProblem(int offset) => Problem = Math.Min(Problem, offset);

    [MethodImpl(Hot.Inline)]
    public ulong BracketsIn(nint block) => Unsafe.Add(ref Openers[0], block) | Unsafe.Add(ref Closers[0], block);

    /// <summary>The index on the tape of the token at an offset of the page.</summary>
    [MethodImpl(Hot.Inline)]
    public int TokenAt(int offset) =>
        (int)BlockOf(ref FirstTokens, offset) + BitOperations.PopCount(BlockOf(ref Tokens, offset) << ~offset) - 1;

    /// <param name="isEdge">1 if the bracket is one of <see cref="ObjectEdges"/>, otherwise 0.</param>
    [MethodImpl(Hot.Inline)]
    public void MarkBracket(int offset, int isEdge) =>
        BlockOf(ref ObjectEdges, offset) |= (ulong)(uint)isEdge << offset;

    /// <summary>A document's closer announces the next, as a comma would, and that must be a container.</summary>
    [MethodImpl(Hot.Inline)]
    public void EndDocument(int closer, byte[] bytes, int length)
    {
        BlockOf(ref Commas, closer) |= 1UL << closer;
        if (!Symbols.StartsContainer(bytes, closer + 1, length))
            NoteProblem(closer);
    }

    // A batch starts at a multiple of its size, so the low bits of an offset say which block it is in.
    [MethodImpl(Hot.Inline)]
    private static ref ulong BlockOf(ref Plane plane, int offset) =>
        ref Unsafe.Add(ref plane[0], (uint)offset / BlockSize % Blocks);

    [InlineArray(Blocks)]
    internal struct Plane
    {
        private ulong _first;
    }
}

using System.Runtime.CompilerServices;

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

    /// <summary>What each pass must know of the text before the batch, each 0 or 1.</summary>
    public uint EscapeCarry, StringCarry, WordCarry, SeparatorCarry, OpenerCarry, NameCarry, ObjectCarry;

    /// <summary>The offset of the batch in its page.</summary>
    public int Start { get; set; }

    /// <summary>How many blocks are in use: whole strides.</summary>
    public int Count { get; set; }

    /// <summary>The first offset in the page at which the text is not strict JSON, as far as is known.</summary>
    public int Problem { get; set; }

    public void NoteProblem(int offset) => Problem = Math.Min(Problem, offset);

    [InlineArray(Blocks)]
    internal struct Plane
    {
        private ulong _first;
    }
}

using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Tells that a name occurs nowhere inside a container, so that <c>..name</c> need not enter it. It runs along the tape to the next
/// string that could be the name, and remembers that stretch, so a walk in order looks at each token once.
/// </summary>
internal sealed class NameScout(EncodedString name)
{
    private JsonText? _text;
    private long _clearFrom;
    private long _clearTo;

    /// <summary>False also where it cannot tell: outside strict text, or beyond one page.</summary>
    public bool RulesOut(Node container)
    {
        if (container.Source is not JsonText text)
            return false;
        long id = container.Id;
        Page page = text.Tape.PageOf(id);
        int token = Tape.TokenOf(id), closer = page.Links[token];
        if (closer < 0 || !page.Span.IsKnownStrict)
            return false;

        if (text != _text || id < _clearFrom || id >= _clearTo)
            (_text, _clearFrom, _clearTo) = (text, id, id - token + NextCandidate(page, token));
        return id - token + closer < _clearTo;
    }

    // A string may be the name if its first eight bytes agree, or first differ at an escape. The page's padding covers the read.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int NextCandidate(Page page, int token)
    {
        byte[] bytes = page.Bytes;
        ulong wanted = name.Head, mask = name.HeadMask;
        ReadOnlySpan<int> offsets = page.Offsets.AsSpan(0, page.TokenCount);
        for (token++; (uint)token < (uint)offsets.Length; token++)
        {
            ulong head = BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(offsets[token], sizeof(ulong)));
            ulong difference = (head ^ wanted) & mask;
            if (difference == 0 || (byte)(head >> (BitOperations.TrailingZeroCount(difference) & ~7)) == '\\')
                break;
        }

        return token;
    }
}

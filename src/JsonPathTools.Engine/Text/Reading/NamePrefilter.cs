using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Tells that a name occurs nowhere inside a container, so that <c>..name</c> need not enter it. It runs along the tape
/// to the next string that could be the name, and remembers that stretch, so a walk in order looks at each token once.
/// </summary>
/// <param name="name">Null for a walk that looks for no name, in which nothing is ruled out.</param>
internal struct NamePrefilter(EncodedString? name)
{
    private JsonText? _text;
    private long _clearFrom;
    private long _clearTo;

    /// <summary>False also where it cannot tell: outside strict text, or beyond one page.</summary>
    public bool RulesOut(Node container) => PageOf(container) is { } page && IsClear(page, Tape.TokenOf(container.Id));

    /// <summary>Whether it rules out each container among the children of this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool RulesOutChildrenOf(Node container)
    {
        if (PageOf(container) is not { } page)
            return false;
        for (int token = Tape.TokenOf(container.Id), closer = page.Links[token]; ++token < closer;)
        {
            if (!Symbols.IsOpener(page.FirstByteOf(token)))
                continue;
            if (!IsClear(page, token))
                return false;
            token = page.Links[token];
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Page? PageOf(Node container)
    {
        if (name is null || container.Source is not JsonText text)
            return null;
        if (text != _text)
            (_text, _clearTo) = (text, 0);
        Page page = text.Tape.PageOf(container.Id);
        return page.Links[Tape.TokenOf(container.Id)] >= 0 && page.Span.IsKnownStrict ? page : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsClear(Page page, int opener)
    {
        long id = Tape.IdOf(page.Number, opener);
        if (id < _clearFrom || id >= _clearTo)
            (_clearFrom, _clearTo) = (id, id - opener + NextCandidate(page, opener));
        return id - opener + page.Links[opener] < _clearTo;
    }

    // A string may be the name if its first eight bytes agree, or first differ at an escape.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly int NextCandidate(Page page, int token)
    {
        byte[] bytes = page.Bytes;
        ulong wanted = name!.Head, mask = name.HeadMask;
        ReadOnlySpan<int> offsets = page.Offsets.AsSpan(0, page.Links[token] + 1);
        for (token++; (uint)token < (uint)offsets.Length; token++)
        {
            ulong head = Strings.HeadAt(bytes, offsets[token]);
            ulong difference = (head ^ wanted) & mask;
            if (difference == 0 || Strings.DiffersAtEscape(head, difference))
                break;
        }

        return token;
    }
}

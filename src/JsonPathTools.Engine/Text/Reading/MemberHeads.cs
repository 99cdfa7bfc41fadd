using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// The first eight bytes of each name of one small object. Columns and filters look up several names in a record, and
/// with this list only the first of them walks its members.
/// </summary>
/// <remarks>
/// Bounds: each token lies before the closer, the padding covers the eight bytes read, and the count is checked against
/// the capacity.
/// </remarks>
internal sealed class MemberHeads
{
    private const int Capacity = 48;
    private const int Unsettled = -2;
    private const ulong EachByte = 0x0101_0101_0101_0101;

    private Entries _entries;

    // Negative if the object has too many members, or an escape in a head, so that bytes settle nothing.
    private nint _count;
    private long _id = -1;
    private long _pageOrigin;

    /// <summary>An id alone does not tell, since pages are numbered anew when the text is jumped over.</summary>
    [MethodImpl(Hot.Inline)]
    public bool Lists(long id, Page page) => _id == id && _pageOrigin == page.Origin;

    /// <summary>Lists an object that closes on a strict page.</summary>
    [MethodImpl(Hot.Inline)]
    public void List(long id, Page page, int opener)
    {
        ref byte bytes = ref MemoryMarshal.GetArrayDataReference(page.Bytes);
        ref int offsets = ref MemoryMarshal.GetArrayDataReference(page.Offsets);
        ref short links = ref MemoryMarshal.GetArrayDataReference(page.Links);
        nint token = opener + 1, closer = Unsafe.Add(ref links, opener), count = 0;
        ulong escapes = 0;
        for (; token < closer && count < Capacity; token++, count++)
        {
            ulong head = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref bytes, (uint)Unsafe.Add(ref offsets, token)));
            ref Entry entry = ref Unsafe.Add(ref _entries[0], count);
            entry.Head = head;
            entry.Token = token;

            // A backslash becomes a zero, and only a zero gains its top bit by the subtraction.
            head ^= EachByte * '\\';
            escapes |= (head - EachByte) & ~head;

            token++;
            if (Symbols.IsOpener(Unsafe.Add(ref bytes, (uint)Unsafe.Add(ref offsets, token))))
                token = Unsafe.Add(ref links, token);
        }

        (_id, _pageOrigin) = (id, page.Origin);
        _count = token < closer || (escapes & (EachByte * 0x80)) != 0 ? -1 : count;
    }

    /// <inheritdoc cref="MemberSearch.FindOnPage"/>
    [MethodImpl(Hot.Inline)]
    public int Find(Page page, int opener, EncodedString name)
    {
        int found = _count < 0 ? Unsettled : FindLastHead(name.Head, name.HeadMask);
        bool isSettled = found == -1 || (found >= 0 && (name.FitsHead || MemberSearch.IsNamed(page, found, name)));
        return isSettled ? found : MemberSearch.FindOnPage(page, opener, name);
    }

    [MethodImpl(Hot.Inline)]
    private int FindLastHead(ulong wanted, ulong mask)
    {
        ref Entry first = ref _entries[0];
        for (ref Entry entry = ref Unsafe.Add(ref first, _count); !Unsafe.AreSame(ref entry, ref first);)
        {
            entry = ref Unsafe.Subtract(ref entry, 1);
            if ((entry.Head & mask) == wanted)
                return (int)entry.Token;
        }

        return -1;
    }

    private struct Entry
    {
        public ulong Head;
        public nint Token;
    }

    [InlineArray(Capacity)]
    private struct Entries
    {
        private Entry _first;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Looks for a name among an object's members, hopping over their values. Most queries spend their time here.
/// </summary>
internal static class MemberSearch
{
    /// <summary>The token of the last name that matches, in an object that closes on the page; or -1.</summary>
    /// <remarks>Bounds: each token lies before the closer, and the padding covers the eight bytes read.</remarks>
    [MethodImpl(Hot.Loop)]
    public static int FindOnPage(Page page, int opener, EncodedString name)
    {
        ref byte bytes = ref MemoryMarshal.GetArrayDataReference(page.Bytes);
        ref int offsets = ref MemoryMarshal.GetArrayDataReference(page.Offsets);
        ref short links = ref MemoryMarshal.GetArrayDataReference(page.Links);
        ulong wanted = name.Head, mask = name.HeadMask;
        int found = -1;
        for (nint token = opener + 1, closer = Unsafe.Add(ref links, opener); token < closer; token++)
        {
            // Most names differ from the one wanted in their first bytes, and at no escape.
            ulong head = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref bytes, Unsafe.Add(ref offsets, token)));
            ulong difference = (head ^ wanted) & mask;
            bool mayMatch = difference == 0 || (byte)head != '"' || Strings.DiffersAtEscape(head, difference);
            if (mayMatch && ((difference == 0 && name.FitsHead) || IsNamed(page, (int)token, name)))
                found = (int)token;

            token++;
            if (Symbols.IsOpener(Unsafe.Add(ref bytes, Unsafe.Add(ref offsets, token))))
                token = Unsafe.Add(ref links, token);
        }

        return found;
    }

    /// <summary>
    /// The token of the last name that matches, from the member at <paramref name="next"/> on; or -1.
    /// </summary>
    /// <param name="horizon">
    /// Once a name has matched, the search gives up at text that starts beyond this offset and is not yet scanned.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Find(Tape tape, long next, EncodedString name, bool stopsAtFirst, long horizon = long.MaxValue)
    {
        long found = -1;
        while (true)
        {
            Page page = tape.PageOf(next);
            int token = Tape.TokenOf(next);
            long firstId = next - token;
            int value;
            do
            {
                if (Symbols.IsCloser(page.FirstByteOf(token)))
                    return found;
                if (page.QuickEquals(token, name) ?? IsNamed(page, token, name))
                {
                    found = firstId + token;
                    if (stopsAtFirst)
                        return found;
                }

                value = token + 1;
                token = page.TokenAfter(value);
            }
            while ((uint)token < (uint)page.TokenCount);

            if (found >= 0 && horizon != long.MaxValue && !tape.IsFollowedWithin(firstId + value, horizon))
                return found;
            next = tape.After(firstId + value);
        }
    }

    [MethodImpl(Hot.Loop)]
    public static bool IsNamed(Page page, int token, EncodedString name) =>
        page.QuickEquals(token, name) ?? Strings.DecodedEquals(page.TextFrom(token), name);
}

using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Looks for a name among an object's members, hopping over their values. Most queries spend their time here.
/// </summary>
internal static class MemberSearch
{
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
                if (page.QuickEquals(token, name) ?? Strings.DecodedEquals(page.TextFrom(token), name))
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
}

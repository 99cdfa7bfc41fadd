using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Gives an object's members with one of each name. Duplicates are rare, so names are first compared by hash, without
/// allocation, and only an object in which two hashes meet has its names decoded.
/// </summary>
internal static class DistinctMembers
{
    private const int StackNames = 128;
    private const int PileBits = 6;

    /// <summary>
    /// A cursor's state for an object that may hold duplicates; null if its members can be read as written.
    /// </summary>
    public static object? IfNeeded(JsonText text, Node container)
    {
        if (!text.Options.SkipValidation)
            return HasEqualHashes(text.Tape, container.Id) ? LastOfEach(container).GetEnumerator() : null;

        // Without validation, nothing may be read ahead for the sake of a duplicate.
        bool isKnownDistinct = text.TryGetText(container.Id, out _) && !HasEqualHashes(text.Tape, container.Id);
        return isKnownDistinct ? null : FirstOfEach(container).GetEnumerator();
    }

    [SkipLocalsInit]
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasEqualHashes(Tape tape, long container)
    {
        Span<ulong> hashes = stackalloc ulong[StackNames];
        Filter filter = default;
        long first = tape.Next(container);
        Page page = tape.PageOf(first);
        int count = 0, name = Tape.TokenOf(first);
        for (; !Symbols.IsCloser(page.FirstByteOf(name)); name = tape.After(ref page, name + 1))
        {
            if (count == StackNames)
                return HasEqualHashes(tape, Tape.IdOf(page.Number, name), hashes);
            ulong hash = NameHash.Of(page, name);
            ref ulong word = ref filter[(int)(hash >> 60)];
            ulong bit = 1UL << (int)(hash >> 54);
            if ((word & bit) != 0 && hashes[..count].Contains(hash))
                return true;
            word |= bit;
            hashes[count++] = hash;
        }

        return false;
    }

    // One set of a million hashes would miss the processor's cache at every step, so they are dealt into piles first.
    private static bool HasEqualHashes(Tape tape, long name, ReadOnlySpan<ulong> earlier)
    {
        var piles = new List<ulong>?[1 << PileBits];
        foreach (ulong hash in earlier)
            Deal(hash);
        for (; !Symbols.IsCloser(tape.FirstByteOf(name)); name = tape.After(name + 1))
            Deal(tape.HashOfName(name));

        var seen = new HashSet<ulong>();
        foreach (List<ulong>? pile in piles)
        {
            seen.Clear();
            if (pile?.TrueForAll(seen.Add) == false)
                return true;
        }

        return false;

        void Deal(ulong hash) => (piles[hash >> (64 - PileBits)] ??= []).Add(hash);
    }

    private static IEnumerable<Child> LastOfEach(Node container)
    {
        var winners = new Dictionary<string, long>();
        foreach (Child member in container.WrittenChildren)
            winners[member.Name.GetString()] = member.Name.Id;
        foreach (Child member in container.WrittenChildren)
        {
            if (winners[member.Name.GetString()] == member.Name.Id)
                yield return member;
        }
    }

    private static IEnumerable<Child> FirstOfEach(Node container)
    {
        var names = new HashSet<string>();
        foreach (Child member in container.WrittenChildren)
        {
            if (names.Add(member.Name.GetString()))
                yield return member;
        }
    }

    // One bit for each of the 1,024 values of a hash's top bits: a name whose bit is clear needs no search.
    [InlineArray(16)]
    private struct Filter
    {
        private ulong _first;
    }
}

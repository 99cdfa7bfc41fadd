namespace JsonPathTools.Comparison;

/// <summary>Elements of two arrays that are to be paired with each other.</summary>
/// <param name="End">The index in the reference's array before which the last additions go.</param>
internal readonly record struct Stretch(ComparedValue[] Reference, ComparedValue[] Input, long End);

/// <summary>
/// Cuts two containers down to the children that may differ. Small ones are taken whole. Large ones are streamed, and
/// memory grows only with what differs.
/// </summary>
internal static class Stretches
{
    private const int FirstWindow = 128, LastWindow = 128 << 10;

    // So many equivalent elements in a row show that two arrays are in step again.
    private const int RunInStep = 32;

    /// <summary>Each member of the reference with its namesake, and then the members that only the input has.</summary>
    public static IEnumerable<(ComparedValue? Reference, ComparedValue? Input)> OfMembers(
        ComparedValue reference, ComparedValue input) =>
        reference.IsLarge || input.IsLarge ? StreamMembers(reference, input) : LookUpMembers(reference, input);

    public static IEnumerable<Stretch> InOrder(ComparedValue reference, ComparedValue input, Equivalence equivalence) =>
        reference.IsLarge || input.IsLarge
            ? StreamInOrder(new ChildStream(reference), new ChildStream(input), equivalence)
            : [Whole(reference, input)];

    /// <param name="dropsEqual">Whether two equal elements can be paired without a look at the others.</param>
    public static Stretch InAnyOrder(ComparedValue reference, ComparedValue input, bool dropsEqual)
    {
        if (!reference.IsLarge && !input.IsLarge)
            return Whole(reference, input);

        ChildStream references = new(reference), inputs = new(input);
        if (!dropsEqual)
            return new Stretch([.. references.ReadRest()], [.. inputs.ReadRest()], references.EndIndex);

        Unpaired ownSingles = new(), otherSingles = new();
        while (true)
        {
            // A side that finds its partner among the singles moves on alone, which brings the two in step again.
            ChildStream.SkipSameText(references, inputs);
            if (!references.HasNext && !inputs.HasNext)
                return new Stretch(ownSingles.ToArray(), otherSingles.ToArray(), references.EndIndex);
            if (otherSingles.TryPairWithNextOf(references) || ownSingles.TryPairWithNextOf(inputs))
                continue;
            if (references.HasNext)
                ownSingles.Add(references.Take());
            if (inputs.HasNext && !ownSingles.TryPairWithNextOf(inputs))
                otherSingles.Add(inputs.Take());
        }
    }

    private static Stretch Whole(ComparedValue reference, ComparedValue input) =>
        new(reference.Children, input.Children, reference.Children is [.., var last] ? last.Index + 1 : 0);

    private static IEnumerable<(ComparedValue?, ComparedValue?)> LookUpMembers(
        ComparedValue reference, ComparedValue input)
    {
        foreach (ComparedValue member in reference.Children)
            yield return (member, input.Member(member.Name!, member.Index));
        foreach (ComparedValue member in input.Children)
        {
            if (reference.Member(member.Name!, member.Index) is null)
                yield return (null, member);
        }
    }

    private static IEnumerable<(ComparedValue?, ComparedValue?)> StreamMembers(
        ComparedValue reference, ComparedValue input)
    {
        ChildStream references = new(reference), inputs = new(input);
        var passed = new Dictionary<string, UnreadMember>();
        while (true)
        {
            ChildStream.SkipSameText(references, inputs);
            if (!references.HasNext)
                break;

            UnreadMember member = references.TakeMember();
            while (!passed.ContainsKey(member.Name) && inputs.HasNext)
            {
                UnreadMember next = inputs.TakeMember();
                passed.Add(next.Name, next);
            }

            if (!passed.Remove(member.Name, out UnreadMember namesake))
                yield return (references.Read(member), null);
            else if (!references.IsSameText(member, namesake))
                yield return (references.Read(member), inputs.Read(namesake));
        }

        foreach (UnreadMember member in passed.Values.OrderBy(member => member.Index))
            yield return (null, inputs.Read(member));
        foreach (ComparedValue member in inputs.ReadRest())
            yield return (null, member);
    }

    // From each difference, a window of both arrays is aligned, and widened until it shows them in step again.
    private static IEnumerable<Stretch> StreamInOrder(
        ChildStream references, ChildStream inputs, Equivalence equivalence)
    {
        for (int window = FirstWindow; ;)
        {
            ChildStream.SkipSameText(references, inputs);
            ComparedValue[] own = references.Peek(window), other = inputs.Peek(window);
            if (own.Length < window && other.Length < window)
            {
                yield return new Stretch(own, other, references.EndIndex);
                yield break;
            }

            int[] partners = Alignment.Of(own, other, equivalence);
            (int start, int length) = FindRun(partners, RunInStep);
            bool isInStep = length > 0;
            if (!isInStep && own.Length > 0 && other.Length > 0 && window < LastWindow)
            {
                window *= 2;
                continue;
            }

            // The widest window may show no run. It is then cut at its last pair, or taken whole.
            if (!isInStep)
                start = Array.FindLastIndex(partners, partner => partner != Pairing.None);
            (int ownEnd, int otherEnd) = start < 0 ? (own.Length, other.Length) : (start, partners[start]);
            length = start < 0 ? 0 : Math.Max(length, 1);
            long end = ownEnd > 0 ? own[ownEnd - 1].Index + 1 : own.FirstOrDefault()?.Index ?? references.EndIndex;
            yield return new Stretch(own[..ownEnd], other[..otherEnd], end);
            references.Skip(ownEnd + length);
            inputs.Skip(otherEnd + length);
            window = isInStep ? FirstWindow : window;
        }
    }

    // The first run of at least so many neighbours whose partners are neighbours too. Its length is 0 if there is none.
    private static (int Start, int Length) FindRun(int[] partners, int least)
    {
        for (int start = 0, end; start < partners.Length; start = end)
        {
            end = start + 1;
            while (partners[start] != Pairing.None && end < partners.Length && partners[end] == partners[end - 1] + 1)
                end++;
            if (end - start >= least)
                return (start, end - start);
        }

        return (0, 0);
    }

    /// <summary>The elements of one side that have not met their equal yet.</summary>
    private sealed class Unpaired
    {
        private readonly Dictionary<ulong, Queue<ComparedValue>> _byFingerprint = [];

        public void Add(ComparedValue element)
        {
            if (!_byFingerprint.TryGetValue(element.Digest.Fingerprint, out Queue<ComparedValue>? equals))
                _byFingerprint[element.Digest.Fingerprint] = equals = new Queue<ComparedValue>(1);
            equals.Enqueue(element);
        }

        /// <summary>Takes the stream's next element, if its equal is here.</summary>
        public bool TryPairWithNextOf(ChildStream others)
        {
            if (_byFingerprint.Count == 0 || !others.HasNext)
                return false;
            ulong fingerprint = others.Peek().Digest.Fingerprint;
            if (!_byFingerprint.TryGetValue(fingerprint, out Queue<ComparedValue>? equals))
                return false;

            others.Take();
            equals.Dequeue();
            if (equals.Count == 0)
                _byFingerprint.Remove(fingerprint);
            return true;
        }

        public ComparedValue[] ToArray() =>
            [.. _byFingerprint.Values.SelectMany(equals => equals).OrderBy(element => element.Index)];
    }
}

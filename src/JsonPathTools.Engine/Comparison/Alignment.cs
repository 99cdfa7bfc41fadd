namespace JsonPathTools.Comparison;

/// <summary>
/// Finds the equivalent elements that two arrays have in the same order, so that an insertion is one difference.
/// Myers' search finds the most, in time that grows with the square of the edits, so it gives up after
/// <see cref="MaxEdits"/>. Then the arrays are cut at elements that occur once on each side, and each part is searched
/// a leg at a time.
/// </summary>
internal sealed class Alignment
{
    private const int MaxEdits = 256;

    private readonly ComparedValue[] _reference;
    private readonly ComparedValue[] _input;
    private readonly Equivalence _equivalence;
    private readonly int[] _partners;

    // _furthest[edits][removals]: how far into the reference a route gets with that many removals among its edits.
    // It is -1 if there is no such route.
    private readonly List<int[]> _furthest = [];

    private Alignment(ComparedValue[] reference, ComparedValue[] input, Equivalence equivalence)
    {
        _reference = reference;
        _input = input;
        _equivalence = equivalence;
        _partners = Pairing.Empty(reference.Length);
    }

    /// <summary>For each element of the reference, the index of its partner; they ascend.</summary>
    public static int[] Of(ComparedValue[] reference, ComparedValue[] input, Equivalence equivalence)
    {
        var alignment = new Alignment(reference, input, equivalence);
        alignment.Align(new Point(reference.Length, input.Length));
        return alignment._partners;
    }

    private void Align(Point end)
    {
        if (end == default || SearchLeg(default, end) == end)
            return;

        Array.Fill(_partners, Pairing.None);
        Point start = default;
        foreach (Point anchor in Anchors().Append(end))
        {
            while (start.Reference < anchor.Reference && start.Input < anchor.Input)
                start = SearchLeg(start, anchor);
            if (anchor != end)
                _partners[anchor.Reference] = anchor.Input;
            start = new Point(anchor.Reference + 1, anchor.Input + 1);
        }
    }

    // Records the best route of at most MaxEdits edits, and returns where it got.
    private Point SearchLeg(Point start, Point end)
    {
        Point best = start;
        int bestEdits = 0, bestRemovals = 0;
        for (int edits = 0; edits <= MaxEdits && best != end; edits++)
        {
            if (edits == _furthest.Count)
                _furthest.Add(new int[edits + 1]);
            for (int removals = 0; removals <= edits; removals++)
            {
                Point point = AfterEdit(start, end, edits, removals, out _);
                while (point.Reference >= 0 && point.Reference < end.Reference && point.Input < end.Input
                    && _equivalence.Holds(_reference[point.Reference], _input[point.Input]))
                {
                    point = new Point(point.Reference + 1, point.Input + 1);
                }

                _furthest[edits][removals] = point.Reference;
                if (point.Reference >= 0 && (edits == 0 || point.IsNearerThan(best, end)))
                    (best, bestEdits, bestRemovals) = (point, edits, removals);
            }
        }

        Retrace(start, end, bestEdits, bestRemovals);
        return best;
    }

    private void Retrace(Point start, Point end, int edits, int removals)
    {
        for (; edits >= 0; edits--)
        {
            Point run = AfterEdit(start, end, edits, removals, out bool wasRemoval);
            for (int i = run.Reference; i < _furthest[edits][removals]; i++)
                _partners[i] = run.Input + i - run.Reference;
            removals -= wasRemoval ? 1 : 0;
        }
    }

    // Where the better of the two routes that lead here stands just after its last edit.
    private Point AfterEdit(Point start, Point end, int edits, int removals, out bool wasRemoval)
    {
        wasRemoval = false;
        if (edits == 0)
            return start;

        int[] before = _furthest[edits - 1];
        int lead = start.Input - start.Reference + edits - (2 * removals);
        bool canRemove = removals > 0 && before[removals - 1] >= 0 && before[removals - 1] < end.Reference;
        int byRemoving = canRemove ? before[removals - 1] + 1 : -1;
        int byAdding = removals < edits && before[removals] + lead <= end.Input ? before[removals] : -1;
        wasRemoval = byRemoving > byAdding;
        int reference = Math.Max(byRemoving, byAdding);
        return new Point(reference, reference + lead);
    }

    // Of the elements that occur once on each side, the most that keep their order: a longest increasing subsequence.
    private Stack<Point> Anchors()
    {
        Dictionary<int, int> references = IndexUnique(_reference), inputs = IndexUnique(_input);
        var chainEnds = new List<int>();
        var links = new (int Reference, int PreviousInput)[_input.Length];
        for (int i = 0; i < _reference.Length; i++)
        {
            int hash = _reference[i].Hash;
            int input = inputs.GetValueOrDefault(hash, Pairing.None);
            if (references[hash] != i || input == Pairing.None || !_equivalence.Holds(_reference[i], _input[input]))
                continue;

            int length = ~chainEnds.BinarySearch(input);
            links[input] = (i, length == 0 ? Pairing.None : chainEnds[length - 1]);
            if (length == chainEnds.Count)
                chainEnds.Add(input);
            else
                chainEnds[length] = input;
        }

        var anchors = new Stack<Point>();
        int last = chainEnds.LastOrDefault(Pairing.None);
        for (int input = last; input != Pairing.None; input = links[input].PreviousInput)
            anchors.Push(new Point(links[input].Reference, input));
        return anchors;
    }

    private static Dictionary<int, int> IndexUnique(ComparedValue[] elements)
    {
        var indexes = new Dictionary<int, int>();
        for (int i = 0; i < elements.Length; i++)
            indexes[elements[i].Hash] = indexes.ContainsKey(elements[i].Hash) ? Pairing.None : i;
        return indexes;
    }

    private readonly record struct Point(int Reference, int Input)
    {
        // The longer remainder counts twice, which steers a route that finds nothing towards the end's diagonal.
        public bool IsNearerThan(Point other, Point end) => DistanceTo(end) < other.DistanceTo(end);

        private long DistanceTo(Point end)
        {
            long references = end.Reference - Reference, inputs = end.Input - Input;
            return references + inputs + Math.Max(references, inputs);
        }
    }
}

namespace JsonPathTools.Comparison;

/// <summary>
/// Decides which element of the input each element of the reference is compared with: equivalent elements first,
/// then, among the rest, those that look like edits of each other. What stays single was added or removed.
/// </summary>
internal sealed class Pairing
{
    public const int None = -1;

    // Likeness only makes a report shorter, so it gets a bounded number of looks.
    private const long LikenessBudget = 1 << 20;
    private const int LikenessChildren = 64;

    private readonly ComparedValue[] _reference;
    private readonly ComparedValue[] _input;
    private readonly Equivalence _equivalence;
    private readonly int[] _partners;

    private Pairing(ComparedValue[] reference, ComparedValue[] input, Equivalence equivalence)
    {
        _reference = reference;
        _input = input;
        _equivalence = equivalence;
        if (equivalence.Options.IgnoreArrayOrder)
        {
            _partners = new UnorderedMatching(reference, input, equivalence).MatchMost();
            PairLookalikes();
        }
        else
        {
            _partners = Alignment.Of(reference, input, equivalence);
            PairGaps();
            PreferSamePlaces();
        }
    }

    /// <summary>For each element of the reference, the index of its partner, or <see cref="None"/>.</summary>
    public static int[] Of(ComparedValue[] reference, ComparedValue[] input, Equivalence equivalence)
    {
        // Two lone elements are partners whatever they hold, which spares a pass over large ones.
        bool areLone = reference.Length == 1 && input.Length == 1 && !equivalence.Options.IgnoreArrayOrder;
        return areLone ? [0] : new Pairing(reference, input, equivalence)._partners;
    }

    public static int[] Empty(int length)
    {
        int[] partners = new int[length];
        Array.Fill(partners, None);
        return partners;
    }

    /// <summary>The indexes of the input's elements that have no partner, in order.</summary>
    public static List<int> SingleInputs(int[] partners, int inputCount)
    {
        bool[] isPaired = new bool[inputCount];
        foreach (int partner in partners)
        {
            if (partner != None)
                isPaired[partner] = true;
        }

        return [.. Enumerable.Range(0, inputCount).Where(index => !isPaired[index])];
    }

    // The share of two containers' children that are the same, from 0 to 1.
    private double Likeness(ComparedValue reference, ComparedValue input)
    {
        _equivalence.Options.Cancellation.ThrowIfCancellationRequested();
        if (reference.Type != input.Type || reference.Children.Length == 0)
            return 0;

        int same = 0, looks = Math.Min(reference.Children.Length, LikenessChildren);
        for (int i = 0; i < looks; i++)
        {
            ComparedValue child = reference.Children[i];
            ComparedValue? other =
                child.Name is null ? input.Children.ElementAtOrDefault(i) : input.Member(child.Name, i);
            same += other?.Hash == child.Hash ? 1 : 0;
        }

        return same / (double)looks;
    }

    private void PairLookalikes()
    {
        List<int> singles = SingleInputs(_partners, _input.Length).FindAll(index => _input[index].IsContainer);
        List<int> seekers = [.. Enumerable.Range(0, _reference.Length)];
        seekers.RemoveAll(index => _partners[index] != None || !_reference[index].IsContainer);
        if ((long)seekers.Count * singles.Count > LikenessBudget)
            return;

        foreach (int seeker in seekers.TakeWhile(_ => singles.Count > 0))
        {
            int closest = singles.MaxBy(single => Likeness(_reference[seeker], _input[single]));
            if (Likeness(_reference[seeker], _input[closest]) < 0.5)
                continue;
            _partners[seeker] = closest;
            singles.Remove(closest);
        }
    }

    private void PairGaps()
    {
        int referenceStart = 0, inputStart = 0;
        for (int i = 0; i <= _reference.Length; i++)
        {
            int partner = i < _reference.Length ? _partners[i] : _input.Length;
            if (partner == None)
                continue;
            if (i > referenceStart && partner > inputStart)
                PairGap(referenceStart, i - referenceStart, inputStart, partner - inputStart);
            (referenceStart, inputStart) = (i + 1, partner + 1);
        }
    }

    // Every element of the shorter side gets a partner; the question is which of the longer side's to pass over.
    private void PairGap(int referenceStart, int referenceCount, int inputStart, int inputCount)
    {
        int pairs = Math.Min(referenceCount, inputCount);
        int spare = Math.Abs(referenceCount - inputCount);
        if ((long)pairs * spare > LikenessBudget)
            spare = 0;

        int ReferenceOf(int pair, int passed) => referenceStart + pair + (referenceCount > inputCount ? passed : 0);
        int InputOf(int pair, int passed) => inputStart + pair + (referenceCount > inputCount ? 0 : passed);

        // best[pair, passed]: the most likeness of the pairs from this one on, with so many elements passed over.
        double[,] best = new double[pairs + 1, spare + 2];
        double Taking(int pair, int passed) =>
            Likeness(_reference[ReferenceOf(pair, passed)], _input[InputOf(pair, passed)]) + best[pair + 1, passed];
        for (int pair = pairs - 1; pair >= 0 && spare > 0; pair--)
        {
            for (int passed = spare; passed >= 0; passed--)
                best[pair, passed] = Math.Max(Taking(pair, passed), best[pair, passed + 1]);
        }

        for (int pair = 0, passed = 0; pair < pairs; pair++)
        {
            while (passed < spare && Taking(pair, passed) < best[pair, passed + 1])
                passed++;
            _partners[ReferenceOf(pair, passed)] = InputOf(pair, passed);
        }
    }

    // [1,2,3] against [3,2,1] aligns as two removals and two additions, where two changes say it better.
    private void PreferSamePlaces()
    {
        if (_reference.Length != _input.Length || !_partners.Contains(None))
            return;

        // A changed container weighs as much as removing it and adding another.
        int Weight(int reference, int input)
        {
            if (input != None && _equivalence.Holds(_reference[reference], _input[input]))
                return 0;
            return input == None || _reference[reference].IsContainer ? 2 : 1;
        }

        int[] places = [.. Enumerable.Range(0, _reference.Length)];
        if (places.Sum(i => Weight(i, i)) < places.Sum(i => Weight(i, _partners[i])))
            places.CopyTo(_partners, 0);
    }
}

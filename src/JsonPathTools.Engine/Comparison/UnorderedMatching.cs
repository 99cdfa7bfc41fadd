namespace JsonPathTools.Comparison;

/// <summary>
/// Gives as many elements of the reference as possible an equivalent element of the input, in any order.
/// First come, first served is not enough: {"a":1} may take the only element that {"a":1,"b":2} could have.
/// So an element without a free partner searches for a chain of others that can each move over (an augmenting path).
/// </summary>
internal sealed class UnorderedMatching
{
    private const int None = Pairing.None;

    private readonly ComparedValue[] _reference;
    private readonly ComparedValue[] _input;
    private readonly Equivalence _equivalence;
    private readonly CandidateIndex _index;
    private readonly bool _isExact;
    private readonly int[] _partners;

    // For each element of the input: who has it, who would like it, and the last search that reached it.
    private readonly int[] _owners;
    private readonly int[] _suitors;
    private readonly int[] _reachedBy;
    private int _search = 1;

    public UnorderedMatching(ComparedValue[] reference, ComparedValue[] input, Equivalence equivalence)
    {
        _reference = reference;
        _input = input;
        _equivalence = equivalence;
        _isExact = equivalence.IsExact(reference, input);
        _index = new CandidateIndex(_input, _isExact, equivalence.Options);
        _partners = Pairing.Empty(_reference.Length);
        _owners = Pairing.Empty(_input.Length);
        _suitors = new int[_input.Length];
        _reachedBy = new int[_input.Length];
    }

    public bool TryMatchAll()
    {
        for (int element = 0; element < _reference.Length; element++)
        {
            if (!TryMatch(element))
                return false;
        }

        return true;
    }

    /// <summary>For each element of the reference, the index of its partner.</summary>
    public int[] MatchMost()
    {
        for (int element = 0; element < _reference.Length; element++)
            TryMatch(element);
        return _partners;
    }

    private bool TryMatch(int element)
    {
        if (TryTakeFree(element))
            return true;

        // Equal elements are interchangeable, so in an exact comparison no move can help.
        if (_isExact)
            return false;

        var displaced = new Queue<int>();
        do
        {
            QueueRivals(element, displaced);
            if (displaced.Count == 0)
                return false;
            element = displaced.Dequeue();
        }
        while (!TryTakeFree(element));

        // Only success starts a new search: what a failed one reached leads nowhere for the next element either.
        _search++;
        return true;
    }

    private bool TryTakeFree(int element)
    {
        Candidates candidates = _index.For(_reference[element]);
        for (int i = candidates.Taken; i < candidates.Indexes.Count; i++)
        {
            int candidate = candidates.Indexes[i];
            if (_owners[candidate] != None)
            {
                candidates.Taken += i == candidates.Taken ? 1 : 0;
            }
            else if (_equivalence.Holds(_reference[element], _input[candidate]))
            {
                MoveOver(element, candidate);
                return true;
            }
        }

        return false;
    }

    private void QueueRivals(int element, Queue<int> displaced)
    {
        Candidates candidates = _index.For(_reference[element]);
        if (candidates.Search != _search)
            (candidates.Search, candidates.Reached) = (_search, 0);
        for (int i = candidates.Reached; i < candidates.Indexes.Count; i++)
        {
            int candidate = candidates.Indexes[i];
            bool isNewRival = _reachedBy[candidate] != _search && _owners[candidate] != None;
            if (isNewRival && _equivalence.Holds(_reference[element], _input[candidate]))
            {
                _reachedBy[candidate] = _search;
                _suitors[candidate] = element;
                displaced.Enqueue(_owners[candidate]);
            }

            if (i == candidates.Reached && _reachedBy[candidate] == _search)
                candidates.Reached++;
        }
    }

    // Each element that moves leaves its old partner to the suitor, back to the element that had none.
    private void MoveOver(int element, int partner)
    {
        while (true)
        {
            _owners[partner] = element;
            (_partners[element], partner) = (partner, _partners[element]);
            if (partner == None)
                return;
            element = _suitors[partner];
        }
    }
}

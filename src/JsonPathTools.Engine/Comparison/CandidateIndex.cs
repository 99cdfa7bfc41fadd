using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>
/// Narrows down which elements of the input can pass for one of the reference, so that matching need not try all pairs.
/// In an exact comparison they are those with its hash. Otherwise each scalar of the reference's element must still
/// appear under the same names in its partner, so the candidates are the elements that hold its rarest scalar.
/// </summary>
internal sealed class CandidateIndex
{
    private const int FewElements = 8;

    private readonly Dictionary<int, Candidates> _byKey = [];
    private readonly HashSet<int> _excludedPlaces = [];
    private readonly Candidates _all = new();
    private readonly Candidates _none = new();
    private readonly CompareOptions _options;
    private readonly bool _isExact;

    public CandidateIndex(ComparedValue[] elements, bool isExact, CompareOptions options)
    {
        _options = options;
        _isExact = isExact;
        for (int i = 0; i < elements.Length; i++)
        {
            _all.Indexes.Add(i);
            if (elements.Length <= FewElements)
                continue;
            if (isExact)
                Add(elements[i].Hash, i);
            else
                AddScalars(elements[i], 0, i);
        }
    }

    public Candidates For(ComparedValue reference) =>
        _all.Indexes.Count <= FewElements ? _all : _isExact ? Find(reference.Hash) : Fewest(reference, 0);

    // Elements share their array's place, since they may stand anywhere in it.
    private static int PlaceOf(ComparedValue child, int parentPlace) => HashCode.Combine(parentPlace, child.Name);

    private Candidates Find(int key) => _byKey.GetValueOrDefault(key, _none);

    private void Add(int key, int element)
    {
        if (!_byKey.TryGetValue(key, out Candidates? candidates))
            _byKey[key] = candidates = new Candidates();
        if (candidates.Indexes is not [.., int last] || last != element)
            candidates.Indexes.Add(element);
    }

    private void AddScalars(ComparedValue value, int place, int element)
    {
        if (value.IsExcluded)
        {
            _excludedPlaces.Add(place);
        }
        else if (value.IsContainer)
        {
            Limits.EnsureStack();
            _options.Cancellation.ThrowIfCancellationRequested();
            foreach (ComparedValue child in value.ReadChildren())
                AddScalars(child, PlaceOf(child, place), element);
        }
        else
        {
            int reach = IsApproximate(value) ? 1 : 0;
            for (int band = -reach; band <= reach; band++)
                Add(KeyOf(value, place, band), element);
        }
    }

    private Candidates Fewest(ComparedValue value, int place)
    {
        if (value.IsOptional || value.Placeholder is not null || _excludedPlaces.Contains(place))
            return _all;
        if (!value.IsContainer)
            return Find(KeyOf(value, place, 0));

        Limits.EnsureStack();
        Candidates fewest = _all;
        foreach (ComparedValue child in value.ReadChildren())
        {
            Candidates candidates = Fewest(child, PlaceOf(child, place));
            if (candidates.Indexes.Count < fewest.Indexes.Count)
                fewest = candidates;
        }

        return fewest;
    }

    private bool IsApproximate(ComparedValue scalar) =>
        _options is { Tolerance: > 0, IgnoreValue: false } && scalar.Type == JsonType.Number;

    // Numbers within the tolerance lie in one band or in neighbouring ones.
    // The clamp keeps rounding far below a band's width.
    private int KeyOf(ComparedValue scalar, int place, int bandOffset)
    {
        if (!IsApproximate(scalar))
            return HashCode.Combine(place, scalar.Hash);
        double band = Math.Floor(((JsonNumber)scalar.Scalar!).ToDouble() / _options.Tolerance / 2);
        return HashCode.Combine(place, Math.Clamp(band, -1e14, 1e14) + bandOffset);
    }
}

/// <summary>Indexes of input elements, with how many at the front a matching need not look at again.</summary>
internal sealed class Candidates
{
    public List<int> Indexes { get; } = [];

    /// <summary>This many have a partner, and so always will.</summary>
    public int Taken { get; set; }

    /// <summary>This many have been reached by the search numbered <see cref="Search"/>.</summary>
    public int Reached { get; set; }

    public int Search { get; set; }
}

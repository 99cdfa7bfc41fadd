namespace JsonPathTools.Comparison;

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

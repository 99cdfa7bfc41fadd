namespace JsonPathTools.Text;

/// <summary>
/// What came last where a page may end. No page ends inside a token, or between a name and its value.
/// </summary>
internal enum After : byte
{
    Value,
    Opener,
    Comma,
}

/// <summary>
/// All that a scanner must know of the text before a page. The default is the state between documents.
/// </summary>
/// <param name="Objects">A bit for each open container, outermost first: set for an object.</param>
/// <param name="HasLineBreak">Whether the open document has had a line break, after which its strings may too.</param>
/// <param name="MultilineString">The offset of the first string in the open document that does; 0 for none.</param>
internal readonly record struct ScanState(
    int Depth, After After, ulong[]? Objects, bool HasLineBreak = false, long MultilineString = 0)
{
    /// <summary>Whether the container opened at <paramref name="level"/> (from 0) is an object.</summary>
    public bool IsObjectAt(int level) => ((Objects![level / 64] >> level) & 1) != 0;

    public bool IsSameAs(ScanState other)
    {
        bool isSame = Depth == other.Depth && After == other.After
            && HasLineBreak == other.HasLineBreak && MultilineString == other.MultilineString;
        for (int level = 0; isSame && Objects != other.Objects && level < Depth; level++)
            isSame = IsObjectAt(level) == other.IsObjectAt(level);
        return isSame;
    }
}

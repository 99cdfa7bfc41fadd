namespace JsonPathTools.Text;

/// <summary>What came last, at a place where a page may end. No page ends inside a token or between a name and its value.</summary>
internal enum After : byte
{
    Value,
    Opener,
    Comma,
}

/// <summary>All that a scanner must know of the text before a page.</summary>
/// <param name="Objects">A bit for each open container, outermost first: set for an object.</param>
internal readonly record struct ScanState(int Depth, After After, ulong[]? Objects)
{
    /// <summary>Whether the container opened at <paramref name="level"/> (from 0) is an object.</summary>
    public bool IsObjectAt(int level) => ((Objects![level / 64] >> level) & 1) != 0;

    public bool IsSameAs(ScanState other)
    {
        bool isSame = Depth == other.Depth && After == other.After;
        for (int level = 0; isSame && Objects != other.Objects && level < Depth; level++)
            isSame = IsObjectAt(level) == other.IsObjectAt(level);
        return isSame;
    }
}

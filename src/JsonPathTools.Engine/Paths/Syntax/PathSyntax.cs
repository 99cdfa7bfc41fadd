namespace JsonPathTools.Paths;

/// <summary>
/// The one syntax tree, to which every dialect is a front end. A relative path starts at <c>@</c>, any other at
/// <c>$</c>.
/// </summary>
internal sealed record PathSyntax(bool IsRelative, Segment[] Segments)
{
    public static PathSyntax Current => new(IsRelative: true, []);

    /// <summary>
    /// Whether the path matches one value at most. A list function leaves one value, whatever came before it.
    /// </summary>
    public bool IsSingular
    {
        get
        {
            bool isSingular = true;
            foreach (Segment segment in Segments)
                isSingular = segment.Gathers || (isSingular && !segment.Branches);
            return isSingular;
        }
    }
}

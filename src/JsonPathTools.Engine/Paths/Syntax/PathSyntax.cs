namespace JsonPathTools.Paths;

/// <summary>
/// The one syntax tree, to which every dialect is a front end. A relative path starts at <c>@</c>, any other at
/// <c>$</c>.
/// </summary>
internal sealed record PathSyntax(bool IsRelative, Segment[] Segments)
{
    public static PathSyntax Current => From();

    /// <summary>The path of these steps from <c>@</c>.</summary>
    public static PathSyntax From(params Segment[] steps) => new(IsRelative: true, steps);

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

    /// <summary>Whether the path has a list function.</summary>
    public bool Gathers => Array.Exists(Segments, segment => segment.Gathers);

    /// <summary>For what needs places in the document: an object that Jayway merges stands for its members.</summary>
    public PathSyntax Unmerged =>
        Segments is [.. var before, MergeSegment merge]
            ? this with { Segments = [.. before, .. merge.ToMembers()] }
            : this;

    /// <summary>
    /// Makes plain steps of the delimited keys after a last <c>???</c>, by first finding the values that they start at.
    /// </summary>
    public PathSyntax WithPlainLastKeys()
    {
        int first = Array.FindLastIndex(Segments, segment => !segment.IsJoined);
        if (first < 0 || first == Segments.Length - 1)
            return this;
        if (Segments[first] is not SelectorSegment { IsDescendant: true } head)
            return this;

        Segment[] keys = [head with { IsDescendant = false }, .. Segments[(first + 1)..]];
        Expression[] tests = [ExistsExpression.Of(keys[..1]), ExistsExpression.Of(keys)];
        Segment starts = SelectorSegment.Keeping(new LogicalExpression(NeedsAll: false, tests), isDescendant: true);
        return this with { Segments = [.. Segments[..first], starts, .. keys] };
    }
}

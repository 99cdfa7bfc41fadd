namespace JsonPathTools.Paths;

/// <summary>JMESPath's <c>[*].a</c>: one array, of what a path makes of each child that a selector picks.</summary>
/// <param name="Selector">A wildcard, a filter or a slice.</param>
/// <param name="Each">A singular path from the child.</param>
/// <param name="Flattens">Whether a child that is an array stands for its elements, as after <c>[]</c>.</param>
internal sealed record ProjectionSegment(Selector Selector, PathSyntax Each, bool Flattens = false) : Segment
{
    /// <summary>On a value of another type, the step gives nothing.</summary>
    public JsonType SourceType =>
        Selector is WildcardSelector { Scope: SelectorScope.Members } ? JsonType.Object : JsonType.Array;
}

/// <summary>Drops null, which to JMESPath is no value.</summary>
internal sealed record NotNullSegment : Segment;

using JsonPathTools.Functions;

namespace JsonPathTools.Paths;

/// <summary>One step of a path. The kinds in this file are all that there are.</summary>
internal abstract record Segment
{
    /// <summary>Whether one value can lead to several.</summary>
    public virtual bool Branches => false;

    /// <summary>Whether all the matches so far become one value.</summary>
    public virtual bool Gathers => false;
}

/// <summary><c>.a</c>, <c>[0, 1]</c>, <c>..a</c></summary>
internal sealed record SelectorSegment(Selector[] Selectors, bool IsDescendant = false) : Segment
{
    public override bool Branches => IsDescendant || Selectors is not [KeySelector];
}

/// <summary><c>^</c></summary>
internal sealed record ParentSegment : Segment;

/// <summary><c>~</c></summary>
internal sealed record KeySegment : Segment;

/// <summary><c>.sum()</c>. In Jayway and jsonpath-ng even a list function applies to each match.</summary>
internal sealed record CallSegment(Function Function, Expression[] Arguments, bool AppliesToEach = false) : Segment
{
    public override bool Gathers => Function.TakesList && !AppliesToEach;
}

/// <summary>
/// Jayway's <c>['a', 'b']</c> at the end of a path: one object of those members; after <c>..</c>, only where all are
/// there.
/// </summary>
internal sealed record MergeSegment(Selector[] Names, bool IsDescendant) : Segment
{
    public override bool Branches => IsDescendant;
}

/// <summary><c>.{a, b}</c>: each match gives way to a value that is computed from it.</summary>
internal sealed record ValueSegment(Expression Value) : Segment;

/// <summary>jsonpath-ng's <c>a | b</c></summary>
internal sealed record UnionSegment(PathSyntax[] Paths) : Segment
{
    public override bool Branches => true;
}

/// <summary>jsonpath-ng's <c>$.a * $.b</c> as a whole path, which pairs the matches of its terms.</summary>
internal sealed record ArithmeticSegment(ArithmeticExpression Arithmetic) : Segment
{
    public override bool Branches => !Arithmetic.IsSingular;
}

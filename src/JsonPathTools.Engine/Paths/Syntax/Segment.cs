using JsonPathTools.Functions;

namespace JsonPathTools.Paths;

/// <summary>One step of a path. The kinds in this file are all that there are.</summary>
internal abstract record Segment
{
    /// <summary>Whether one value can lead to several.</summary>
    public virtual bool Branches => false;

    /// <summary>Whether all the matches so far become one value.</summary>
    public virtual bool Gathers => false;

    /// <summary>Whether this step and the one before it may be spelled by one name, such as "Db:Password".</summary>
    public bool IsJoined => this is SelectorSegment { Selectors: [KeySelector { Delimiter: not null }] };
}

/// <summary><c>.a</c>, <c>[0, 1]</c>, <c>..a</c></summary>
internal sealed record SelectorSegment(Selector[] Selectors, bool IsDescendant = false) : Segment
{
    public override bool Branches => IsDescendant || Selectors is not [KeySelector];

    /// <summary>The step that keeps a match, or a container below it, if it passes a test.</summary>
    public static SelectorSegment Keeping(Expression test, bool isDescendant = false) =>
        new([new FilterSelector(test, SelectorScope.Self)], isDescendant);
}

/// <summary><c>^</c></summary>
internal sealed record ParentSegment : Segment;

/// <summary><c>~</c></summary>
internal sealed record KeySegment : Segment;

/// <summary><c>.sum()</c>. In Jayway and jsonpath-ng even a list function applies to each match.</summary>
internal sealed record CallSegment(Function Function, Expression[] Arguments, bool AppliesToEach = false) : Segment
{
    public override bool Gathers => Function.TakesList && !AppliesToEach;

    /// <summary>Whether an argument reads the list as <c>@</c>, as in <c>index(@.length() - 1)</c>.</summary>
    public bool ReadsItsList => Function.ParameterAt(0).Kind != ParameterKind.Key
        && Array.Exists(Arguments, argument => argument.HasPath(isRelative: true));

    /// <summary>In Jayway: whether the matches that are no arrays make up one more list.</summary>
    public bool GathersOthers { get; init; }
}

/// <summary>
/// Jayway's <c>['a', 'b']</c> at the end of a path: one object of those members; after <c>..</c>, only where all are
/// there.
/// </summary>
internal sealed record MergeSegment(Selector[] Names, bool IsDescendant) : Segment
{
    public override bool Branches => IsDescendant;

    /// <summary>The steps to the members themselves, which have places in the document.</summary>
    public Segment[] ToMembers()
    {
        var members = new SelectorSegment(Names);
        if (!IsDescendant)
            return [members];

        Expression[] tests = Array.ConvertAll(Names, name => ExistsExpression.Of([new SelectorSegment([name])]));
        return [SelectorSegment.Keeping(new LogicalExpression(NeedsAll: true, tests), isDescendant: true), members];
    }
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

namespace JsonPathTools.Paths;

/// <summary>What a segment picks from a value. The kinds in this file are all that there are.</summary>
internal abstract record Selector;

/// <summary>Picks one child at most.</summary>
internal abstract record KeySelector : Selector
{
    /// <summary>Under -Delimiter: what joins this key to the one before it. One name may then spell both.</summary>
    public string? Delimiter { get; init; }
}

/// <summary><c>['a']</c>. The name that appends is a JSON Pointer's dash, <c>[-]</c>: the end of an array.</summary>
internal sealed record NameSelector(string Name, bool Appends = false) : KeySelector;

/// <summary><c>[0]</c></summary>
internal sealed record IndexSelector(long Index) : KeySelector;

/// <summary><c>.0</c>: an index on an array, a name on an object.</summary>
internal sealed record NumberSelector(long Number) : KeySelector;

/// <summary><c>[$key]</c></summary>
internal sealed record VariableSelector(VariableExpression Variable) : KeySelector;

/// <summary><c>[*]</c></summary>
internal sealed record WildcardSelector(SelectorScope Scope = SelectorScope.Children) : Selector;

/// <summary><c>[1:5:2]</c></summary>
internal sealed record SliceSelector(long? Start, long? End, long Step) : Selector;

/// <summary><c>[/web\d+/]</c></summary>
internal sealed record RegexSelector(RegexExpression Regex) : Selector;

/// <summary><c>[?@.a]</c></summary>
internal sealed record FilterSelector(Expression Test, SelectorScope Scope = SelectorScope.Children) : Selector;

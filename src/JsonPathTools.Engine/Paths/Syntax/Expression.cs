using JsonPathTools.Functions;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>A part of a filter, or an argument of a call. The kinds in this file are all that there are.</summary>
internal abstract record Expression
{
    /// <summary>The expressions directly inside this one, apart from those inside a path.</summary>
    public virtual Expression[] Parts => [];

    /// <summary>Whether this is true or false, and not a value.</summary>
    public virtual bool IsTest => false;

    public virtual bool IsSingular => true;

    /// <summary>Whether this holds a path from <c>@</c>, or else one from <c>$</c>.</summary>
    public bool HasPath(bool isRelative) => this is PathExpression { Path: var path }
        ? path.IsRelative == isRelative
        : Array.Exists(Parts, part => part.HasPath(isRelative));
}

/// <summary><c>1.5</c>, <c>'a'</c>, <c>null</c></summary>
internal sealed record LiteralExpression(Node Value, string Text) : Expression
{
    public static LiteralExpression True => new(ComputedValue.Of(true), "true");

    public static LiteralExpression Of(string text) => new(ComputedValue.Of(text), PathPrinter.Quote(text));
}

/// <summary><c>[1, 'a']</c></summary>
internal sealed record ArrayExpression(Expression[] Elements) : Expression
{
    public override Expression[] Parts => Elements;
}

/// <summary><c>{name, ip: address.ip}</c>. The names are distinct, and a missing value is null.</summary>
internal sealed record ObjectExpression(string[] Names, Expression[] Values) : Expression
{
    public override Expression[] Parts => Values;
}

/// <summary><c>/a+/i</c></summary>
internal sealed record RegexExpression(string Pattern, string Flags) : Expression;

/// <summary><c>$name</c></summary>
internal sealed record VariableExpression(string Name, int Position) : Expression;

/// <summary><c>@.a</c> as a value; a path that is not singular stands for the list of its matches.</summary>
internal sealed record PathExpression(PathSyntax Path) : Expression
{
    /// <summary>If this was written as a lone <c>$_</c>: the variable that it is, should one have that name.</summary>
    public VariableExpression? AsVariable { get; init; }

    public override bool IsSingular => Path.IsSingular;
}

/// <summary><c>@.a</c> as a test.</summary>
internal sealed record ExistsExpression(PathExpression Operand) : Expression
{
    public static ExistsExpression Of(Segment[] steps) =>
        new(new PathExpression(new PathSyntax(IsRelative: true, steps)));

    public override Expression[] Parts => [Operand];

    public override bool IsTest => true;
}

/// <summary><c>length(@.a)</c></summary>
internal sealed record FunctionExpression(Function Function, Expression[] Arguments) : Expression
{
    public override Expression[] Parts => Arguments;

    public override bool IsTest => Function.IsTest;
}

/// <summary><c>a + b - c</c>: one operator between each two terms, all of one precedence.</summary>
internal sealed record ArithmeticExpression(Expression[] Terms, string Operators) : Expression
{
    public override Expression[] Parts => Terms;

    public override bool IsSingular => Array.TrueForAll(Terms, term => term.IsSingular);
}

/// <summary><c>a == b</c>. A loose comparison takes a number and its text for the same.</summary>
internal sealed record ComparisonExpression(
    Expression Left, ComparisonOperator Operator, Expression Right, bool IsLoose = false) : Expression
{
    /// <summary>Whether Jayway's rules hold, and not those of RFC 9535.</summary>
    public bool IsJayway { get; init; }

    public override Expression[] Parts => [Left, Right];

    public override bool IsTest => true;
}

/// <summary><c>a -eq b</c>, <c>a -cnotlike b</c>: a comparison by PowerShell's rules.</summary>
internal sealed record DashedExpression(Expression Left, DashedOperator Operator, Expression Right) : Expression
{
    public override Expression[] Parts => [Left, Right];

    public override bool IsTest => true;
}

/// <summary>
/// A value as the operand of <c>-and</c>, <c>-or</c> or <c>-not</c>: true or false as <c>if</c> sees it.
/// </summary>
internal sealed record TruthExpression(Expression Operand) : Expression
{
    public override Expression[] Parts => [Operand];

    public override bool IsTest => true;
}

/// <summary><c>!a</c></summary>
internal sealed record NotExpression(Expression Operand) : Expression
{
    public override Expression[] Parts => [Operand];

    public override bool IsTest => true;
}

/// <summary><c>a &amp;&amp; b</c>, or <c>a || b</c></summary>
internal sealed record LogicalExpression(bool NeedsAll, Expression[] Operands) : Expression
{
    public override Expression[] Parts => Operands;

    public override bool IsTest => true;
}

/// <summary>A sort key that orders from the greatest: jsonpath-ng's <c>[\a]</c>.</summary>
internal sealed record DescendingExpression(Expression Key) : Expression
{
    public override Expression[] Parts => [Key];
}

namespace JsonPathTools.Paths;

/// <summary>Copies a syntax tree with some of its expressions replaced.</summary>
/// <param name="replace">Gives what stands for an expression, or null to keep it and look at its parts.</param>
internal sealed class SyntaxRewriter(Func<Expression, Expression?> replace)
{
    /// <summary>Replaces this very expression, and no other that is spelled like it.</summary>
    public static SyntaxRewriter Replacing(Expression old, Expression replacement) =>
        new(each => ReferenceEquals(each, old) ? replacement : null);

    /// <summary>Reads a lone <c>$_</c> or <c>$PSItem</c> as a variable, if one of that name is given.</summary>
    public static SyntaxRewriter PreferringVariables(Predicate<string> isGiven) => new(each => each switch
    {
        ExistsExpression { Operand.AsVariable: not null } => each,
        PathExpression { AsVariable: { } variable } when isGiven(variable.Name) => variable,
        _ => null,
    });

    /// <summary>An expression and all those inside it, apart from those inside a path.</summary>
    public static IEnumerable<Expression> Walk(Expression expression) =>
        expression.Parts.SelectMany(Walk).Prepend(expression);

    public static IEnumerable<PathExpression> PathsIn(Expression expression) =>
        Walk(expression).OfType<PathExpression>();

    public PathSyntax Rewrite(PathSyntax path) => path with { Segments = Array.ConvertAll(path.Segments, Rewrite) };

    public Expression Rewrite(Expression expression) => replace(expression) ?? expression switch
    {
        PathExpression path => path with { Path = Rewrite(path.Path) },
        ExistsExpression exists => new ExistsExpression((PathExpression)Rewrite(exists.Operand)),
        TruthExpression truth => new TruthExpression(Rewrite(truth.Operand)),
        NotExpression not => new NotExpression(Rewrite(not.Operand)),
        LogicalExpression logical => logical with { Operands = RewriteAll(logical.Operands) },
        ComparisonExpression test => test with { Left = Rewrite(test.Left), Right = Rewrite(test.Right) },
        DashedExpression test => test with { Left = Rewrite(test.Left), Right = Rewrite(test.Right) },
        FunctionExpression call => call with { Arguments = RewriteAll(call.Arguments) },
        ArithmeticExpression arithmetic => arithmetic with { Terms = RewriteAll(arithmetic.Terms) },
        ArrayExpression array => array with { Elements = RewriteAll(array.Elements) },
        ObjectExpression members => members with { Values = RewriteAll(members.Values) },
        _ => expression,
    };

    private Expression[] RewriteAll(Expression[] expressions) => Array.ConvertAll(expressions, Rewrite);

    private Segment Rewrite(Segment segment) => segment switch
    {
        SelectorSegment step => step with { Selectors = Array.ConvertAll(step.Selectors, Rewrite) },
        CallSegment call => call with { Arguments = RewriteAll(call.Arguments) },
        ValueSegment computed => new ValueSegment(Rewrite(computed.Value)),
        _ => segment,
    };

    private Selector Rewrite(Selector selector) =>
        selector is FilterSelector filter ? filter with { Test = Rewrite(filter.Test) } : selector;
}

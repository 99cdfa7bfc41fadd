using System.Diagnostics;
using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Turns expressions into operands. Each part that does not read <c>@</c> is made to run only once.</summary>
internal sealed class ExpressionCompiler(StepCompiler steps)
{
    private Variables Variables => steps.Variables;

    /// <summary>An expression that is a value is tested for truth.</summary>
    public Condition CompileTest(Expression expression)
    {
        Operand operand = CompileValue(expression);
        return operand as Condition ?? new TruthCondition(operand);
    }

    public Operand CompileValue(Expression expression)
    {
        if (expression is LiteralExpression literal)
            return new ConstantOperand(literal.Value, isLiteral: true);
        if (expression is VariableExpression variable)
            return new ConstantOperand(Variables.Capture(variable));
        if (expression is DescendingExpression descending)
            return new DescendingOperand(CompileValue(descending.Key));

        Operand operand = Compile(expression);
        if (expression.HasPath(isRelative: true))
            return operand;
        if (expression.IsTest || expression.HasPath(isRelative: false))
            return new PerDocumentOperand(operand);
        return new ConstantOperand(operand.Evaluate(default, new Evaluation(default, steps.Options.Cancellation)));
    }

    public Operand[] CompileArguments(Function function, Expression[] arguments)
    {
        var operands = new Operand[arguments.Length];
        for (int i = 0; i < operands.Length; i++)
            operands[i] = CompileArgument(function.ParameterAt(i).Kind, arguments[i]);
        return operands;
    }

    /// <param name="compile">Gives null for text that is no pattern.</param>
    public Operand CompilePattern(Expression expression, Func<string, ITextPattern?> compile)
    {
        Operand source = CompileValue(expression);
        if (source is not ConstantOperand { Comparand.Value: var value })
            return new PatternOperand(source, compile);
        bool isText = value is { Exists: true, Type: JsonType.String };
        return new ConstantPatternOperand(isText ? compile(value.GetString()) : null);
    }

    private Operand Compile(Expression expression) => expression switch
    {
        PathExpression { Path: var path } => path.IsSingular ? FirstOf(path) : ListOf(path),
        FunctionExpression call => Compile(call),
        ArrayExpression array =>
            new CallOperand(static (in call) => ComputedValue.ArrayOf(call.Values()), CompileAll(array.Elements)),
        ArithmeticExpression arithmetic => new ArithmeticOperand(CompileAll(arithmetic.Terms), arithmetic.Operators),
        ObjectExpression members => new ObjectOperand(members.Names, CompileAll(members.Values)),
        TruthExpression truth => CompileTest(truth.Operand),
        DashedExpression dashed => new DashedCompiler(this, Variables).Compile(dashed),
        ExistsExpression exists => Compile(exists),
        NotExpression not => new NotCondition(CompileTest(not.Operand)),
        LogicalExpression logical =>
            new LogicalCondition(logical.NeedsAll, Array.ConvertAll(logical.Operands, CompileTest)),
        ComparisonExpression { IsJayway: true } comparison => new JaywayCompiler(this).Compile(comparison),
        ComparisonExpression comparison => Compile(comparison),
        _ => throw new UnreachableException(),
    };

    private CallOperand Compile(FunctionExpression call)
    {
        Operand[] arguments = CompileArguments(call.Function, call.Arguments);
        bool takesIRegexp =
            call.Function.ParameterAt(1).Kind is ParameterKind.WholeIRegexp or ParameterKind.PartIRegexp;
        if (takesIRegexp && steps.Doubts is { } doubts)
            arguments[1] = doubts.CheckPattern(call, arguments[1]);
        return new CallOperand(call.Function.Compute!, arguments);
    }

    private Condition Compile(ExistsExpression exists)
    {
        Operand operand = FirstOf(exists.Operand.Path);
        return steps.Doubts?.CheckExistence(exists, operand) ?? new ExistsCondition(operand);
    }

    private Operand[] CompileAll(Expression[] expressions) => Array.ConvertAll(expressions, CompileValue);

    private Operand CompileArgument(ParameterKind kind, Expression argument) => kind switch
    {
        ParameterKind.Text => CompileTyped(argument, JsonType.String),
        ParameterKind.Integer or ParameterKind.Number => CompileTyped(argument, JsonType.Number),
        ParameterKind.Percentage => CompilePercentage(argument),
        ParameterKind.Pattern => CompileRegex(argument, isWhole: false),
        ParameterKind.WholeIRegexp => CompilePattern(argument, text => new IRegexp(text, isWhole: true)),
        ParameterKind.PartIRegexp => CompilePattern(argument, text => new IRegexp(text, isWhole: false)),
        ParameterKind.Path => FirstOf(((PathExpression)argument).Path),
        _ => CompileValue(argument),
    };

    private Operand CompileTyped(Expression argument, JsonType type)
    {
        if (argument is VariableExpression variable && Variables.ValueOf(variable).Type != type)
            throw Variables.Misuse(variable, $"is not a {ValueFunctions.NameOf(type)}", "Give it one with -Variable.");
        return CompileValue(argument);
    }

    private Operand CompilePercentage(Expression argument)
    {
        if (argument is VariableExpression variable && !Parameter.IsPercentage(Variables.ValueOf(variable)))
            throw Variables.Misuse(variable, "is not a number from 0 to 100", "Give it one with -Variable.");
        return CompileValue(argument);
    }

    private Operand CompileRegex(Expression expression, bool isWhole)
    {
        if (expression is RegexExpression regex)
            return new ConstantPatternOperand(Pattern.Of(regex.Pattern, regex.Flags, isWhole));
        if (expression is VariableExpression variable)
        {
            Node value = Variables.ValueOf(variable);
            string? fault = value.Type == JsonType.String ? Pattern.FaultOf(value.GetString()) : "It is not a string.";
            if (fault is not null)
                throw Variables.Misuse(variable, $"is not a regular expression. {fault}");
        }

        return CompilePattern(expression, text => Pattern.FaultOf(text) is null ? Pattern.Of(text, "", isWhole) : null);
    }

    private Operand FirstOf(PathSyntax path)
    {
        if (path.IsRelative && steps.KeysOf(path) is { } keys)
            return new KeysOperand(keys);

        int usesBefore = steps.LocationUses;
        Step first = steps.Compile(path, new TallyStep());
        return new PathOperand(first, needsLocation: steps.LocationUses > usesBefore);
    }

    private ListOperand ListOf(PathSyntax path)
    {
        int usesBefore = steps.LocationUses;
        Step feed = steps.Compile(path, new GatherStep(isResult: false));
        return new ListOperand(Reduction.ToList(feed), needsLocation: steps.LocationUses > usesBefore);
    }

    private Condition Compile(ComparisonExpression comparison)
    {
        (Expression left, ComparisonOperator kind, Expression right, bool isLoose) = comparison;
        return kind switch
        {
            ComparisonOperator.Matches =>
                new PatternCondition(CompileValue(left), CompileRegex(right, isWhole: true), isLoose),
            ComparisonOperator.Finds =>
                new PatternCondition(CompileValue(left), CompileRegex(right, isWhole: false), isLoose),
            ComparisonOperator.In =>
                new MembershipCondition(CompileValue(left), CompileList(right), searchesText: false),
            ComparisonOperator.Nin => new NotCondition(Compile(comparison with { Operator = ComparisonOperator.In })),
            ComparisonOperator.Contains =>
                new MembershipCondition(CompileValue(right), CompileValue(left), searchesText: true),
            ComparisonOperator.Size or ComparisonOperator.Empty =>
                new SizeCondition(LengthOf(left), CompileValue(right), asksIfEmpty: kind == ComparisonOperator.Empty),
            ComparisonOperator.SubsetOf or ComparisonOperator.AnyOf or ComparisonOperator.NoneOf =>
                new SetCondition(CompileList(left), kind, CompileList(right)),
            _ => new ComparisonCondition(CompileValue(left), kind, CompileValue(right), isLoose),
        };
    }

    private Operand LengthOf(Expression value) =>
        CompileValue(new FunctionExpression(FunctionTable.Get("length", Notation.Filter), [value]));

    /// <summary>PowerShell unrolls a list of one, so a variable with a single value serves as that list.</summary>
    public Operand CompileList(Expression expression)
    {
        bool isLoneValue =
            expression is VariableExpression variable && Variables.ValueOf(variable).Type != JsonType.Array;
        return CompileValue(isLoneValue ? new ArrayExpression([expression]) : expression);
    }
}

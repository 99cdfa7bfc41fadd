using System.Management.Automation;
using System.Management.Automation.Language;

namespace JsonPathTools.Editing;

/// <summary>
/// What a block's last statement says about its output, where <c>$_</c> is an array. A block outputs an array of one
/// element just as it outputs that element, so only its code tells <c>$_ | Sort-Object</c> from <c>$_[0]</c>.
/// </summary>
/// <param name="IsList">It gives a list of any length.</param>
/// <param name="IsSelection">That list holds only elements of <c>$_</c>, so no output means that none passed.</param>
/// <param name="IsOneValue">It plainly asks for one value, as <c>$_.Count</c> and <c>$_ -join ','</c> do.</param>
internal readonly record struct BlockOutput(bool IsList, bool IsSelection, bool IsOneValue)
{
    private static readonly BlockOutput Selection = new(IsList: true, IsSelection: true, IsOneValue: false);
    private static readonly BlockOutput List = Selection with { IsSelection = false };
    private static readonly BlockOutput OneValue = new(IsList: false, IsSelection: false, IsOneValue: true);

    public static BlockOutput Of(ScriptBlock block)
    {
        IEnumerable<Ast> returns =
            block.Ast.FindAll(code => code is ReturnStatementAst, searchNestedScriptBlocks: false);
        return returns.Select(Of).Aggregate(Of(LastStatementOf(block)), Either);
    }

    /// <summary>Whether a block ends in a bare <c>$_</c>, and so means to output nothing else.</summary>
    public static bool EndsInItem(ScriptBlock block) => LastExpressionOf(block) is { } code && BlockInput.IsItem(code);

    /// <summary>Whether a block ends in a string without variables, as <c>{ 'a -eq 1' }</c> does.</summary>
    public static bool EndsInText(ScriptBlock block) =>
        LastExpressionOf(block) is StringConstantExpressionAst { Value.Length: > 0 };

    private static ExpressionAst? LastExpressionOf(ScriptBlock block) =>
        (LastStatementOf(block) as PipelineAst)?.GetPureExpression();

    private static StatementAst? LastStatementOf(ScriptBlock block) =>
        block.Ast is ScriptBlockAst body && (body.ProcessBlock ?? body.EndBlock)?.Statements is [.., var last]
            ? last
            : null;

    private static BlockOutput Either(BlockOutput x, BlockOutput y) =>
        new(x.IsList && y.IsList, x.IsSelection && y.IsSelection, x.IsOneValue && y.IsOneValue);

    private static BlockOutput Of(Ast? code) => code switch
    {
        ReturnStatementAst statement => Of(statement.Pipeline),
        IfStatementAst choice =>
            choice.Clauses.Select(clause => Of(clause.Item2)).Aggregate(Of(choice.ElseClause), Either),
        StatementBlockAst { Statements: [.., var last] } => Of(last),
        PipelineAst { PipelineElements: var stages } => stages.Skip(1).Aggregate(Of(stages[0]), After),
        CommandExpressionAst command => Of(command.Expression),
        ParenExpressionAst parentheses => Of(parentheses.Pipeline),
        ArrayExpressionAst { SubExpression.Statements: [] } => Selection,
        ArrayExpressionAst { SubExpression.Statements: [var only] } when Of(only).IsSelection => Selection,
        ArrayExpressionAst => List,
        VariableExpressionAst when BlockInput.IsItem(code) => Selection,
        IndexExpressionAst { Index: BinaryExpressionAst { Operator: TokenKind.DotDot } } slice => Of(slice.Target),
        IndexExpressionAst { Index: ConstantExpressionAst or UnaryExpressionAst } => OneValue,
        BinaryExpressionAst operation => After(Of(operation.Left), operation.Operator),
        InvokeMemberExpressionAst call when Upper(call.Member.Extent.Text) is "WHERE" => Of(call.Expression),
        InvokeMemberExpressionAst call when Upper(call.Member.Extent.Text) is "FOREACH" => Mapped(Of(call.Expression)),
        MemberExpressionAst member when Upper(member.Member.Extent.Text) is "COUNT" or "LENGTH" => OneValue,
        _ => default,
    };

    // On an array, a comparison filters.
    private static BlockOutput After(BlockOutput left, TokenKind operation) => operation switch
    {
        TokenKind.Join or (>= TokenKind.Icontains and <= TokenKind.Inotin)
            or (>= TokenKind.Ccontains and <= TokenKind.Cnotin) => OneValue,
        TokenKind.Plus or TokenKind.Ireplace or TokenKind.Creplace or TokenKind.Isplit or TokenKind.Csplit =>
            Mapped(left),
        (>= TokenKind.Ieq and < TokenKind.Ireplace) or (>= TokenKind.Ceq and < TokenKind.Creplace) => left,
        _ => default,
    };

    private static BlockOutput After(BlockOutput input, CommandBaseAst stage) =>
        Upper((stage as CommandAst)?.GetCommandName()) switch
        {
            "SELECT-OBJECT" or "SELECT" when PicksOne(((CommandAst)stage).CommandElements) => OneValue,
            "SELECT-OBJECT" or "SELECT" or "WHERE-OBJECT" or "WHERE" or "?" => input,
            "SORT-OBJECT" or "SORT" or "GET-UNIQUE" => input,
            "FOREACH-OBJECT" or "FOREACH" or "%" => Mapped(input),
            "CONVERTTO-JSON" or "JOIN-STRING" or "OUT-STRING" => OneValue,
            _ => default,
        };

    private static BlockOutput Mapped(BlockOutput input) => input with { IsSelection = false };

    private static bool PicksOne(IReadOnlyList<CommandElementAst> arguments) =>
        arguments.Zip(arguments.Skip(1)).Any(pair =>
            pair is (CommandParameterAst parameter, ConstantExpressionAst count)
            && (Upper(parameter.ParameterName), count.Value) is ("FIRST" or "LAST", 1) or ("INDEX", _));

    private static string? Upper(string? name) => name?.ToUpperInvariant();
}

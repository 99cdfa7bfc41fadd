using System.Management.Automation;
using System.Management.Automation.Language;

namespace JsonPathTools.Editing;

/// <summary>
/// A block outputs an array of one element just as it outputs that element. Only its last statement
/// tells <c>$_ | Sort-Object</c>, which gives a list of any length, from <c>$_.Count</c> or <c>$_[0]</c>.
/// </summary>
internal static class ListOutput
{
    /// <summary>Whether the block outputs a list where <c>$_</c> is one.</summary>
    public static bool IsMadeBy(ScriptBlock block) =>
        block.Ast is ScriptBlockAst body && (body.ProcessBlock ?? body.EndBlock)?.Statements is [.., var last] && IsList(last);

    private static bool IsList(Ast? code) => code switch
    {
        ReturnStatementAst statement => IsList(statement.Pipeline),
        PipelineAst pipeline => IsList(pipeline.PipelineElements[0]) && pipeline.PipelineElements.Skip(1).All(KeepsList),
        CommandExpressionAst command => IsList(command.Expression),
        ParenExpressionAst parentheses => IsList(parentheses.Pipeline),
        ArrayExpressionAst => true,
        VariableExpressionAst variable => variable.VariablePath.UserPath.ToUpperInvariant() is "_" or "PSITEM",
        IndexExpressionAst { Index: BinaryExpressionAst { Operator: TokenKind.DotDot } } slice => IsList(slice.Target),
        BinaryExpressionAst operation => KeepsList(operation.Operator) && IsList(operation.Left),
        InvokeMemberExpressionAst call => call.Member.Extent.Text.ToUpperInvariant() is "WHERE" or "FOREACH" && IsList(call.Expression),
        _ => false,
    };

    // On an array, a comparison filters.
    private static bool KeepsList(TokenKind operation) => operation is TokenKind.Plus
        or (>= TokenKind.Ieq and <= TokenKind.Ireplace) or TokenKind.Isplit or (>= TokenKind.Ceq and <= TokenKind.Creplace) or TokenKind.Csplit;

    private static bool KeepsList(CommandBaseAst stage) => stage is CommandAst command && command.GetCommandName()?.ToUpperInvariant() switch
    {
        "WHERE-OBJECT" or "WHERE" or "?" or "FOREACH-OBJECT" or "FOREACH" or "%" or "SORT-OBJECT" or "SORT" or "GET-UNIQUE" => true,
        "SELECT-OBJECT" or "SELECT" => !PicksOne(command.CommandElements),
        _ => false,
    };

    private static bool PicksOne(IReadOnlyList<CommandElementAst> arguments) => arguments.Zip(arguments.Skip(1)).Any(pair =>
        pair is (CommandParameterAst parameter, ConstantExpressionAst count)
        && (parameter.ParameterName.ToUpperInvariant(), count.Value) is ("FIRST" or "LAST", 1) or ("INDEX", _));
}

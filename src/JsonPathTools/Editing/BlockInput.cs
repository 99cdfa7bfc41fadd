using System.Management.Automation;
using System.Management.Automation.Language;

namespace JsonPathTools.Editing;

/// <summary>What a block's code shows of how it uses <c>$_</c>. A nested block has a <c>$_</c> of its own.</summary>
internal static class BlockInput
{
    public static bool IsItem(Ast code) =>
        code is VariableExpressionAst variable && variable.VariablePath.UserPath.ToUpperInvariant() is "_" or "PSITEM";

    /// <summary>The properties that it reads, as <c>Name</c> in <c>$_.Name</c>.</summary>
    public static IEnumerable<string> PropertiesReadBy(ScriptBlock block) =>
        from use in UsesIn(block).OfType<MemberExpressionAst>()
        where use is not InvokeMemberExpressionAst && use.Member is StringConstantExpressionAst
        select ((StringConstantExpressionAst)use.Member).Value;

    /// <summary>Whether it compares <c>$_</c> itself with something, as <c>$_ -ne 'a'</c> does.</summary>
    public static bool IsComparedBy(ScriptBlock block) => UsesIn(block).Any(use => use is BinaryExpressionAst
    {
        Operator: (>= TokenKind.Ieq and <= TokenKind.Inotin) or (>= TokenKind.Ceq and <= TokenKind.Cnotin),
    });

    // The expressions of which $_ is a direct part.
    private static IEnumerable<Ast> UsesIn(ScriptBlock block) =>
        block.Ast.FindAll(IsItem, searchNestedScriptBlocks: false).Select(item => item.Parent);
}

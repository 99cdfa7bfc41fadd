using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using JsonPathTools.LiveObjects;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>
/// The members that a script block orders against a value of its own, as in <c>$_.time -lt $cutoff</c>. PowerShell
/// converts the right side to the type of the left, so with a timestamp in a string it would compare a date by its
/// spelling, and say nothing. The block therefore gets such a timestamp as a date.
/// </summary>
internal sealed class OrderedMembers
{
    private readonly List<string[]> _paths = [];

    // A DateTimeOffset compares rightly with a date of any zone, so it is preferred. But PowerShell cannot turn it into
    // a DateTime, and in Constrained Language Mode it cannot go the other way.
    private readonly bool _givesOffsets;

    public OrderedMembers(ScriptBlock block)
    {
        // A nested block has a $_ of its own.
        foreach (Ast found in block.Ast.FindAll(IsOrdering, searchNestedScriptBlocks: false))
        {
            if (NamesOf(((BinaryExpressionAst)found).Left) is { } names)
                _paths.Add(names);
        }

        _givesOffsets = _paths.Count > 0
            && block.Ast.Find(IsConverted, searchNestedScriptBlocks: false) is null
            && LanguagePrimitives.TryConvertTo(DateTime.UnixEpoch, typeof(DateTimeOffset), out _);
    }

    /// <summary>The item, or a copy of it in which those members are dates.</summary>
    public object? WithDates(object? item)
    {
        foreach (string[] names in _paths)
            item = WithDate(item, names);
        return item;
    }

    // A comparison with a literal stays one of text, as it is written.
    private static bool IsOrdering(Ast code) => code is BinaryExpressionAst
    {
        Operator: TokenKind.Ilt or TokenKind.Ile or TokenKind.Igt or TokenKind.Ige
            or TokenKind.Clt or TokenKind.Cle or TokenKind.Cgt or TokenKind.Cge,
        Right: not ConstantExpressionAst,
    };

    // The names that follow $_; null for any other expression.
    private static string[]? NamesOf(ExpressionAst code) => code switch
    {
        VariableExpressionAst variable when variable.VariablePath.UserPath.ToUpperInvariant() is "_" or "PSITEM" => [],
        MemberExpressionAst { Member: StringConstantExpressionAst name } member and not InvokeMemberExpressionAst
            when NamesOf(member.Expression) is { } parent => [.. parent, name.Value],
        _ => null,
    };

    // Whether this is one of the members, in a place where PowerShell may want a DateTime of it.
    private bool IsConverted(Ast code)
    {
        bool isConvertedHere = code.Parent switch
        {
            ConvertExpressionAst => true,
            BinaryExpressionAst { Operator: not (TokenKind.And or TokenKind.Or) } operation => operation.Right == code,
            _ => false,
        };
        return isConvertedHere && code is ExpressionAst member && NamesOf(member) is { } names
            && _paths.Exists(path => path.SequenceEqual(names, StringComparer.OrdinalIgnoreCase));
    }

    private object? WithDate(object? item, ReadOnlySpan<string> names)
    {
        object? bare = LiveValue.Unwrap(item);
        if (names.IsEmpty)
            return bare is string text && DateOf(text) is { } date ? date : item;

        string name = names[0];
        if (bare is PSObject custom && name is not "" && custom.Properties[name] is PSNoteProperty property)
        {
            object? value = WithDate(property.Value, names[1..]);
            return ReferenceEquals(value, property.Value) ? item : CopyWith(custom, name, value);
        }

        if (bare is Hashtable table && table.ContainsKey(name))
        {
            object? value = WithDate(table[name], names[1..]);
            return ReferenceEquals(value, table[name]) ? item : CopyWith(table, name, value);
        }

        return item;
    }

    private object? DateOf(string text)
    {
        if (Instant.Of(text)?.UtcTicks is not { } ticks || ticks < 0 || ticks > DateTime.MaxValue.Ticks)
            return null;
        var moment = new DateTimeOffset(ticks, TimeSpan.Zero);
        return _givesOffsets ? moment : (object)moment.LocalDateTime;
    }

    private static PSObject CopyWith(PSObject original, string name, object? value)
    {
        PSObject copy = original.Copy();
        copy.Properties[name].Value = value;
        return copy;
    }

    private static Hashtable CopyWith(Hashtable original, string name, object? value)
    {
        var copy = (Hashtable)original.Clone();
        copy[name] = value;
        return copy;
    }
}

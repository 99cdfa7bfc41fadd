using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>-eq</c>, <c>-contains</c> and the orderings. An array on the left passes if any element does.</summary>
internal sealed class DashedComparison(Operand left, DashedTest test, Operand right, bool ignoresCase) : Condition
{
    private readonly bool _isPrepared = right is ConstantOperand;
    private readonly DashedComparand _prepared =
        right is ConstantOperand constant ? new(constant.Comparand.Value, ignoresCase, isReused: true) : default;

    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        Node value = left.Evaluate(current, run);
        if (_isPrepared)
            return Holds(value, _prepared, run) || HoldsForAnyOf(_prepared.Value, value, run);

        Node other = right.Evaluate(current, run);
        var comparand = new DashedComparand(other, ignoresCase, isReused: false);
        return Holds(value, comparand, run) || HoldsForAnyOf(other, value, run);
    }

    // As under -in, an array is in a list if any of its elements is.
    private bool HoldsForAnyOf(Node items, Node list, Evaluation run)
    {
        if (test != DashedTest.Contains || DashedComparand.TypeOf(items) != JsonType.Array)
            return false;

        var set = new DashedSet(list, ignoresCase);
        foreach (Child item in items.Children)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (set.Contains(item.Value, item.Value.Type))
                return true;
        }

        return false;
    }

    [MethodImpl(Hot.Inline)]
    private bool Holds(Node value, in DashedComparand other, Evaluation run)
    {
        JsonType type = DashedComparand.TypeOf(value);
        if (type != JsonType.Array)
            return Passes(value, type, other);

        foreach (Child element in value.Children)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (Passes(element.Value, element.Value.Type, other))
                return true;
        }

        // tags -eq @()
        return test == DashedTest.Equal && other.IsEqualTo(value, type);
    }

    [MethodImpl(Hot.Inline)]
    private bool Passes(Node value, JsonType type, in DashedComparand other) => test switch
    {
        DashedTest.Less => other.OrderOf(value, type) < 0,
        DashedTest.LessOrEqual => other.OrderOf(value, type) <= 0,
        DashedTest.Greater => other.OrderOf(value, type) > 0,
        DashedTest.GreaterOrEqual => other.OrderOf(value, type) >= 0,
        _ => other.IsEqualTo(value, type),
    };
}

/// <summary><c>-in</c> a constant list. An array passes if it is in the list, or if any of its elements is.</summary>
internal sealed class DashedMembership(Operand item, Operand list, bool ignoresCase) : Condition
{
    private readonly DashedSet? _prepared =
        list is ConstantOperand constant ? new DashedSet(constant.Comparand.Value, ignoresCase) : null;

    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        DashedSet set = _prepared ?? run.Recall<DashedSet>(this) ?? Prepare(current, run);
        Node value = item.Evaluate(current, run);
        JsonType type = DashedComparand.TypeOf(value);
        if (type != JsonType.Array)
            return set.Contains(value, type);

        foreach (Child element in value.Children)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (set.Contains(element.Value, element.Value.Type))
                return true;
        }

        return set.Contains(value, type);
    }

    private DashedSet Prepare(in Match current, Evaluation run) =>
        run.Remember(this, new DashedSet(list.Evaluate(current, run), ignoresCase));
}

/// <summary>
/// <c>-like</c> and <c>-match</c>. They read any scalar as PowerShell's text for it, so null as no text.
/// </summary>
internal sealed class DashedPatternCondition(Operand subject, Operand pattern) : Condition
{
    private const int LongestOnStack = 2048, LongestInteger = 20;

    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        if (pattern.EvaluatePattern(current, run) is not { } compiled)
            return false;

        Node value = subject.Evaluate(current, run);
        JsonType type = DashedComparand.TypeOf(value);
        if (type != JsonType.Array)
            return Matches(compiled, value, type, run.Cancellation);

        foreach (Child element in value.Children)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (Matches(compiled, element.Value, element.Value.Type, run.Cancellation))
                return true;
        }

        return false;
    }

    [MethodImpl(Hot.Inline)]
    private static bool Matches(ITextPattern pattern, Node value, JsonType type, CancellationToken stop) => type switch
    {
        JsonType.String => MatchesString(pattern, value, stop),
        JsonType.Number => MatchesNumber(pattern, value.GetNumber(), stop),
        JsonType.Boolean => pattern.IsMatch(value.GetBoolean() ? bool.TrueString : bool.FalseString, stop),
        JsonType.Null => pattern.IsMatch("", stop),
        _ => false,
    };

    [MethodImpl(Hot.Path)]
    private static bool MatchesString(ITextPattern pattern, Node text, CancellationToken stop)
    {
        if (!text.TryGetUtf8(out ReadOnlySpan<byte> utf8) || utf8.Length > LongestOnStack)
            return pattern.IsMatch(text.GetString(), stop);
        Span<char> characters = stackalloc char[utf8.Length];
        return pattern.IsMatch(characters[..Encoding.UTF8.GetChars(utf8, characters)], stop);
    }

    private static bool MatchesNumber(ITextPattern pattern, JsonNumber number, CancellationToken stop)
    {
        if (!number.IsInt64 || !number.TryGetInt64(out long integer))
            return pattern.IsMatch(number.ToString(), stop);
        Span<char> digits = stackalloc char[LongestInteger];
        integer.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
        return pattern.IsMatch(digits[..length], stop);
    }
}

using System.Runtime.CompilerServices;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A test that shows each value to an observer first.</summary>
internal sealed class ObservedCondition(Condition test, RecordObserver observer) : Condition
{
    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        observer.Observe(current.Node);
        return test.Holds(current, run);
    }
}

/// <summary>A sort key that shows each item to an observer.</summary>
internal sealed class ObservedKey(Operand key, RecordObserver observer) : Operand
{
    public override bool IsDescending => key.IsDescending;

    [MethodImpl(Hot.Path)]
    public override Node Evaluate(in Match current, Evaluation run)
    {
        observer.Observe(current.Node);
        return key.Evaluate(current, run);
    }
}

/// <summary>A test for existence, which reports a <c>false</c> that has decided its filter.</summary>
/// <param name="asWritten">The whole filter.</param>
/// <param name="asMeant">The same, if <c>false</c> did not count as existing.</param>
internal sealed class ExistenceCheck(
    Operand operand, Condition asWritten, Condition asMeant, Doubt doubt, QueryObserver observer) : Condition
{
    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        Node value = operand.Evaluate(current, run);
        bool isFalse = value is { Exists: true, Type: JsonType.Boolean } && !value.GetBoolean();
        if (isFalse && observer.Wants(doubt.Kind) && asWritten.Holds(current, run) != asMeant.Holds(current, run))
            observer.Report(doubt);
        return value.Exists;
    }
}

/// <summary>The pattern of match() or search(), which is reported if it is not an I-Regexp.</summary>
internal sealed class PatternCheck(Operand source, Doubt doubt, QueryObserver observer) : Operand
{
    public override Node Evaluate(in Match current, Evaluation run) => source.Evaluate(current, run);

    public override ITextPattern? EvaluatePattern(in Match current, Evaluation run)
    {
        ITextPattern? pattern = source.EvaluatePattern(current, run);
        if (pattern is IRegexp { IsValid: false } foreign && observer.Wants(doubt.Kind))
            observer.Report(doubt with { Text = foreign.Text });
        return pattern;
    }
}

/// <summary>Stands before a filter, and reports an object that has one of its names where no member does.</summary>
internal sealed class MembersCheck(
    ChildKey[] names, Condition test, Reading reading, Doubt doubt, QueryObserver observer, Step filter) : Step
{
    // An object that is answered as it is read is too large to be a record, and must not be read twice for this.
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        if (match.Node.Type == JsonType.Object && observer.Wants(doubt.Kind) && !reading.MustStream(match.Node))
            Check(match, run);
        return filter.Apply(match, run);
    }

    private static bool Has(Node value, ChildKey name) => name.TryFind(value, out _);

    private static bool AnyMemberHas(Node owner, ChildKey name, Evaluation run)
    {
        foreach (Child member in owner.Children)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (Has(member.Value, name))
                return true;
        }

        return false;
    }

    private void Check(in Match owner, Evaluation run)
    {
        foreach (ChildKey name in names)
        {
            if (Has(owner.Node, name) && !AnyMemberHas(owner.Node, name, run) && PassesNamelessMember(owner, run))
            {
                observer.Report(doubt with { Text = name.Name!.Text });
                return;
            }
        }
    }

    private bool PassesNamelessMember(in Match owner, Evaluation run)
    {
        foreach (Child member in owner.Node.Children)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            if (!Array.Exists(names, name => Has(member.Value, name)) && test.Holds(owner.Enter(member), run))
                return true;
        }

        return false;
    }
}

using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Selects one child, by name or index.</summary>
internal sealed class KeyStep(ChildKey key, Reading reading, Step next) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run) =>
        key.Name is not null && reading.MustStream(match.Node) ? ApplyAsItComes(match, run) : ApplyToWhole(match, run);

    [MethodImpl(Hot.Inline)]
    private bool ApplyToWhole(in Match match, Evaluation run)
    {
        if (match.Location is not null)
            return !key.TryFind(match.Node, out Child child) || next.Apply(match.Enter(child), run);
        return key.ValueIn(match.Node) is not { Exists: true } value || next.Apply(new Match(value), run);
    }

    [MethodImpl(Hot.Rare)]
    private bool ApplyAsItComes(in Match match, Evaluation run)
    {
        bool isFound = false;
        foreach (Child member in StreamedMembers.Named(match.Node, key.Name!, () => run.Results))
        {
            if (!next.Apply(match.Enter(member), run))
                return false;
            isFound = true;
        }

        return isFound || key.IsExact || ApplyToWhole(match, run);
    }
}

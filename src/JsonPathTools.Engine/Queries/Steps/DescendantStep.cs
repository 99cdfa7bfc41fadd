using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Applies a selection to a value and to every container below it, each before its children. It keeps its own stack.</summary>
/// <param name="scout">Knows the containers in which the selection can find nothing, at any depth.</param>
internal sealed class DescendantStep(Step selection, NameScout? scout = null, bool visitsScalars = false) : Step
{
    // Taken out while in use, because a handler may run this query again.
    private Frame[]? _spareFrames;

    public override bool Apply(in Match match, Evaluation run)
    {
        if (!selection.Apply(match, run))
            return false;
        if (!match.Node.IsContainer)
            return true;

        Frame[] frames = _spareFrames ?? new Frame[16];
        _spareFrames = null;
        bool continues = Descend(match, ref frames, run);
        _spareFrames = frames;
        return continues;
    }

    private bool Descend(in Match top, ref Frame[] frames, Evaluation run)
    {
        ChildMode mode = visitsScalars ? ChildMode.Distinct : ChildMode.Containers;
        frames[0] = new Frame(top, run, mode);
        for (int depth = 0; depth >= 0;)
        {
            if (!run.Continues())
                return false;
            ref Frame frame = ref frames[depth];
            if (!frame.Children.MoveNext())
            {
                depth--;
                continue;
            }

            Node value = frame.Children.Current.Value;
            if (!visitsScalars && (!value.IsContainer || scout?.RulesOut(value) == true))
                continue;

            Match child = new Match(frame.Children.Parent, frame.Location).Enter(frame.Children.Current);
            if (!selection.Apply(child, run))
                return false;
            if (scout?.RulesOutChildrenOf(value) == true)
                continue;
            if (++depth == frames.Length)
                Array.Resize(ref frames, 2 * depth);
            frames[depth] = new Frame(child, run, mode);
        }

        return true;
    }

    private struct Frame(in Match container, Evaluation run, ChildMode mode)
    {
        public readonly Location? Location = container.Location;
        public ChildCursor Children = run.ChildrenOf(container.Node, mode);
    }
}

using System.Buffers;
using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Applies a selection to a value and to every container below it, each before its children. It keeps its own stack.
/// </summary>
/// <param name="soughtName">
/// A name without which the selection finds nothing, so containers that lack it are skipped.
/// </param>
internal sealed class DescendantStep(
    Step selection, Reading reading = default, EncodedString? soughtName = null, bool visitsScalars = false) : Step
{
    private const int FirstDepth = 16;

    private ChildMode Mode => visitsScalars ? ChildMode.Distinct : ChildMode.Containers;

    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        if (!selection.Apply(match, run))
            return false;
        if (!match.Node.IsContainer)
            return true;

        Frame[] frames = ArrayPool<Frame>.Shared.Rent(FirstDepth);
        bool continues = Descend(match, frames, run);
        ArrayPool<Frame>.Shared.Return(frames, clearArray: true);
        return continues;
    }

    [MethodImpl(Hot.Loop)]
    private bool Descend(in Match top, Frame[] frames, Evaluation run)
    {
        var prefilter = new NamePrefilter(soughtName);
        frames[0] = Enter(top, run);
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
            if (!visitsScalars && (!value.IsContainer || prefilter.RulesOut(value)))
                continue;
            Match child = new Match(frame.Children.Parent, frame.Location).Enter(frame.Children.Current);
            if (!selection.Apply(child, run))
                return false;
            if (prefilter.RulesOutChildrenOf(value))
                continue;

            depth++;
            if (depth == frames.Length)
                Array.Resize(ref frames, 2 * depth);
            frames[depth] = Enter(child, run);
        }

        return true;
    }

    private Frame Enter(in Match container, Evaluation run) =>
        new(container.Location, reading.ChildrenOf(container.Node, run, Mode));

    private struct Frame(Location? location, ChildCursor children)
    {
        public readonly Location? Location = location;
        public ChildCursor Children = children;
    }
}

using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Selects a slice of an array. Elements can only be walked forward, so a backward slice is gathered and then reversed.
/// </summary>
internal sealed class SliceStep(SliceSelector slice, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        if (slice.Step == 0 || match.Node.Type != JsonType.Array)
            return true;
        return slice.Step > 0 ? ApplyForward(match, run) : ApplyBackward(match, run);
    }

    private static long FromStart(long bound, long length) => bound < 0 ? bound + length : bound;

    private bool ApplyForward(in Match array, Evaluation run)
    {
        long length = slice.Start < 0 || slice.End < 0 ? array.Node.CountChildren() : long.MaxValue;
        long wanted = Math.Max(FromStart(slice.Start ?? 0, length), 0), end = FromStart(slice.End ?? length, length);
        for (ChildCursor elements = array.Node.Children; wanted < end && elements.MoveNext();)
        {
            if (!run.Continues())
                return false;
            if (elements.Current.Index < wanted)
                continue;
            if (!next.Apply(array.Enter(elements.Current), run))
                return false;
            wanted += slice.Step;
        }

        return true;
    }

    private bool ApplyBackward(in Match array, Evaluation run)
    {
        long length = array.Node.CountChildren();
        long highest = Math.Min(FromStart(slice.Start ?? length, length), length - 1);
        long below = FromStart(slice.End ?? -length - 1, length);
        List<Child> selected = [];
        ChildCursor elements = array.Node.Children;
        while (highest > below && elements.MoveNext() && elements.Current.Index <= highest)
        {
            if (!run.Continues())
                return false;
            if (elements.Current.Index > below && (highest - elements.Current.Index) % slice.Step == 0)
                selected.Add(elements.Current);
        }

        for (int i = selected.Count - 1; i >= 0; i--)
        {
            if (!run.Continues() || !next.Apply(array.Enter(selected[i]), run))
                return false;
        }

        return true;
    }
}

using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Stands before a step such as <c>.{name}</c>. That gives null for what it does not find, so it never misses, and
/// would hide a misspelled name or a forgotten <c>[*]</c>.
/// </summary>
internal sealed class ObjectCheck(
    ChildKey[] names, RecordObserver spelling, Doubt doubt, QueryObserver observer, Step build) : Step
{
    /// <summary>The step with a check before it, if it builds an object from names and anyone is to be told.</summary>
    public static Step Before(Step step, ValueSegment segment, JsonPath path, StepCompiler steps)
    {
        if (segment.Value is not ObjectExpression || steps.Options.Observer is not { } observer)
            return step;

        JsonPath[] members = [.. JsonPath.RelativePathsIn(segment.Value)];
        ChildKey[] names =
        [
            .. members.SelectMany(member => steps.LeadingKeys(member.Syntax.Segments).Take(1))
                .Where(key => key.Index is null),
        ];
        if (names is [] || !observer.Wants(DoubtKind.ObjectOfArray))
            return step;

        var doubt = new Doubt(DoubtKind.ObjectOfArray, path.Whole, segment.Value);
        return new ObjectCheck(names, observer.WatchNames("{...}", members, steps.Options), doubt, observer, step);
    }

    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        if (match.Node.Type != JsonType.Array)
            spelling.Observe(match.Node);
        else if (observer.Wants(doubt.Kind))
            CheckArray(match.Node);
        return build.Apply(match, run);
    }

    private void CheckArray(Node array)
    {
        if (!array.TryGetElement(0, out Node first))
            return;
        if (Array.Find(names, name => name.TryFind(first, out _)) is { } found)
            observer.Report(doubt with { Text = found.Name!.Text });
    }
}

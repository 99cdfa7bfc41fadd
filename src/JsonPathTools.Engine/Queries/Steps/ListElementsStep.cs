using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>Makes a list of one value: an array's elements, or else the value itself.</summary>
internal sealed class ListElementsStep(Step next) : Step
{
    private readonly ChildrenStep _elements = new(SelectorScope.Children, test: null, testNeedsLocation: false, next);

    public override bool Apply(in Match match, Evaluation run) => (match.Node.Type == JsonType.Array ? _elements : next).Apply(match, run);
}

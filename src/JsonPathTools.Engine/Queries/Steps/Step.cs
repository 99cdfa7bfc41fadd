namespace JsonPathTools.Queries;

/// <summary>One link of a compiled path.</summary>
internal abstract class Step
{
    /// <summary>Pushes what this step makes of a match to the step after it. False means that the walk is to stop.</summary>
    public abstract bool Apply(in Match match, Evaluation run);
}

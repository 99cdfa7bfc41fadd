namespace JsonPathTools.Queries;

/// <summary>
/// The last step of a walk whose matches become one value. It keeps no more of them than it must, and stops the walk when it
/// has its answer. No handler runs between <see cref="Begin"/> and <see cref="Finish"/>, so its state is never shared.
/// </summary>
internal abstract class Reducer : Step
{
    /// <param name="start">Where the walk starts: the <c>@</c> of the function's arguments.</param>
    /// <param name="run">The evaluation.</param>
    public abstract void Begin(in Match start, Evaluation run);

    /// <summary>A match of the list, a computed value without a location, or the default for no result.</summary>
    public abstract Match Finish(Evaluation run);
}

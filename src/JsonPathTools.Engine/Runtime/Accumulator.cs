namespace JsonPathTools.Runtime;

/// <summary>
/// The state of one list function over one list. It holds no more matches than it must, and takes each that it holds
/// from <see cref="Evaluation.Keep"/>. A list may be cut into parts, with an accumulator each, and merged in order.
/// </summary>
internal abstract class Accumulator
{
    /// <summary>Returns false once no further match can change the result.</summary>
    public abstract bool Add(in Match match, Evaluation run);

    /// <summary>Takes in the next part of the list.</summary>
    /// <param name="later">Of the same function, and filled in a run that keeps copies. It is used up.</param>
    public abstract void Merge(Accumulator later, Evaluation run);

    /// <summary>A match of the list, a computed value without a location, or the default for no result.</summary>
    public abstract Match Finish(Evaluation run);
}

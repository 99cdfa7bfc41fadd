namespace JsonPathTools.Edits;

/// <summary>A change that is made to each document of an input.</summary>
internal abstract class JsonEdit : IDisposable
{
    public abstract void Apply(Planner planner);

    /// <summary>Called for an input that holds no document.</summary>
    public virtual void ApplyToEmptyInput(string? file)
    {
    }

    /// <summary>Called when an input has failed, so that nothing learned from it is told of the next.</summary>
    public virtual void ForgetInput()
    {
    }

    public virtual void Dispose()
    {
    }
}

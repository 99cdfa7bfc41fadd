namespace JsonPathTools.Pipeline;

/// <summary>What a cmdlet does once its arguments are read: a step for each piped item, and one at the end.</summary>
internal class PipelineStage : IDisposable
{
    /// <summary>Raised after the last input, unless a terminating error or Ctrl+C has ended the call.</summary>
    public event Action? Ended;

    /// <summary>For a cmdlet that takes no input.</summary>
    public static PipelineStage AtEnd(Action work) => new() { Ended = work };

    public virtual void Process()
    {
    }

    public virtual void End() => Ended?.Invoke();

    /// <summary>Runs however the pipeline ends.</summary>
    public virtual void Dispose()
    {
    }
}

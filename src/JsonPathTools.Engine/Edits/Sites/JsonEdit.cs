using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>A change that is made to each document of an input.</summary>
internal abstract class JsonEdit : IDisposable
{
    private HashSet<string>? _warnedOf;

    /// <summary>Takes the warnings, as they arise.</summary>
    public Action<string>? OnWarning { get; set; }

    /// <summary>Whether a new document for this edit starts as an array, and not as an object.</summary>
    public virtual bool StartsWithArray => false;

    /// <summary>
    /// Asked once for each document, before <see cref="Apply"/>. One that is not wanted costs no site.
    /// </summary>
    public virtual bool Wants(Node document, string? file) => true;

    /// <param name="root">A document, or one record of it.</param>
    public abstract void Apply(EditSite root);

    /// <summary>Called for an input that holds no document.</summary>
    public virtual void ApplyToEmptyInput(string? file)
    {
    }

    /// <summary>Called after the last document of a text, before the result is kept.</summary>
    public virtual void EndInput()
    {
    }

    /// <summary>Called when an input has failed, so that nothing learned from it is told of the next.</summary>
    public virtual void ForgetInput()
    {
    }

    public virtual void Dispose()
    {
    }

    /// <summary>Whether a warning on this topic would still be passed on. Each topic gets one a call.</summary>
    protected bool WarnsOf(string topic) => OnWarning is not null && _warnedOf?.Contains(topic) != true;

    protected void Warn(string topic, string? message)
    {
        if (message is null || !WarnsOf(topic))
            return;
        _warnedOf ??= [];
        _warnedOf.Add(topic);
        OnWarning!(message);
    }
}

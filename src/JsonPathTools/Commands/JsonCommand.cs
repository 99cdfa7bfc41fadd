using System.Management.Automation;
using JsonPathTools.Errors;

namespace JsonPathTools.Commands;

/// <summary>What every cmdlet shares: stopping on Ctrl+C, cleaning up, and turning exceptions into error records.</summary>
public abstract class JsonCommand : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stopping = new();
    private bool? _isVerbose;

    private protected JsonCommand()
    {
    }

    private protected CancellationToken Cancellation => _stopping.Token;

    /// <summary>Whether anyone will see a verbose message, for those that take work to make.</summary>
    private protected bool IsVerbose => _isVerbose ??= MyInvocation.BoundParameters.TryGetValue("Verbose", out object? verbose)
        ? LanguagePrimitives.IsTrue(verbose)
        : LanguagePrimitives.TryConvertTo(GetVariableValue("VerbosePreference"), out ActionPreference preference)
            && preference is not (ActionPreference.SilentlyContinue or ActionPreference.Ignore);

    public void Dispose()
    {
        // The token source holds nothing to free, and Ctrl+C may still reach it from another thread.
        Clean();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(static command => command.Begin());

    protected sealed override void ProcessRecord() => Run(static command => command.Process());

    protected sealed override void EndProcessing() => Run(static command => command.End());

    protected sealed override void StopProcessing() => _stopping.Cancel();

    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Runs however the pipeline ends.</summary>
    private protected virtual void Clean()
    {
    }

    private protected void Report(Exception error, object? target) => WriteError(ErrorRecords.Of(error, target));

    private protected void Terminate(Exception error) => ThrowTerminatingError(ErrorRecords.Of(error, null));

    private void Run(Action<JsonCommand> step)
    {
        // As in every place that reports: a catch block runs on top of the stack that threw, which may have no room left.
        Exception failure;
        try
        {
            step(this);
            return;
        }
        catch (OperationCanceledException) when (_stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        catch (Exception error) when (ErrorRecords.IsExpected(error))
        {
            failure = error;
        }

        Terminate(failure);
    }
}

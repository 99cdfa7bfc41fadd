using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>
/// The base of every cmdlet. A cmdlet reads its arguments in <see cref="Begin"/> and returns the stage that does the
/// work. This class drives that stage, stops it on Ctrl+C, and turns its exceptions into error records.
/// </summary>
public abstract class JsonCommand : PSCmdlet, IDisposable
{
    // Never disposed: it holds nothing to free, and Ctrl+C may still reach it from another thread.
    private readonly CancellationTokenSource _stopping = new();
    private PipelineStage? _stage;

    private protected JsonCommand() => Call = new Invocation(this, _stopping.Token);

    private protected Invocation Call { get; }

    private protected CancellationToken Cancellation => Call.Cancellation;

    public void Dispose()
    {
        _stage?.Dispose();
        Call.Close();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Run(Phase.Begin);

    protected sealed override void ProcessRecord() => Run(Phase.Process);

    protected sealed override void EndProcessing() => Run(Phase.End);

    protected sealed override void StopProcessing() => _stopping.Cancel();

    private protected abstract PipelineStage Begin();

    private void Run(Phase phase)
    {
        Exception failure;
        try
        {
            if (phase == Phase.Begin)
                _stage = Begin();
            else if (phase == Phase.Process)
                _stage?.Process();
            else
                End();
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

        ThrowTerminatingError(ErrorRecords.Of(failure, null));
    }

    private void End()
    {
        _stage?.End();
        Call.End();
    }

    private enum Phase
    {
        Begin,
        Process,
        End,
    }
}

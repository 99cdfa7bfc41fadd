using System.Collections.ObjectModel;
using System.Management.Automation;
using System.Management.Automation.Internal;
using System.Reflection;
using System.Runtime.ExceptionServices;
using JsonPathTools.Errors;

namespace JsonPathTools.Pipeline;

/// <summary>A script block wrote an error or threw one. The message is safe to show.</summary>
internal sealed class ScriptFailedException(Exception cause) : Exception(Printable.Of(cause.Message), cause);

/// <summary>
/// Runs a script block that the user gave to a parameter, with an item in <c>$_</c>. The block runs in its own module
/// and language mode, and nothing here needs more than Constrained Language Mode allows.
/// </summary>
internal sealed class UserScript(ScriptBlock block, CancellationToken cancellation)
{
    private const int WriteToCurrentErrorPipe = 1;

    private delegate object? Invoker(
        bool useLocalScope, int onError, object? dollarUnder, object input, object scriptThis, object[] args);

    // How Where-Object calls a block. PowerShell keeps it internal, and has no public way into the caller's scope.
    private Invoker? InCallersScope => field ??= typeof(ScriptBlock)
        .GetMethod("DoInvokeReturnAsIs", BindingFlags.Instance | BindingFlags.NonPublic) is { } method
        ? (Invoker?)Delegate.CreateDelegate(typeof(Invoker), block, method, throwOnBindFailure: false)
        : null;

    // Only a script can redirect errors. It reads a property, since a constrained script may call no method.
    private ScriptBlock ErrorCatcher => field ??= ScriptBlock.Create("$args[0].Value 2>&1");

    /// <summary>
    /// Whether the block's output is true. As in Where-Object, the block runs in the caller's scope, its errors go to
    /// the error stream, and what it throws ends the pipeline.
    /// </summary>
    public bool Test(object? item)
    {
        object? output = InCallersScope is { } invoke
            ? invoke(useLocalScope: false, WriteToCurrentErrorPipe, item, new[] { item }, AutomationNull.Value, [])
            : block.InvokeWithContext(null, [new PSVariable("_", item)]);
        return LanguagePrimitives.IsTrue(output);
    }

    /// <summary>The block's output, from a scope of its own. The item is also its first argument.</summary>
    /// <exception cref="ScriptFailedException">The block had any error, so its output cannot be trusted.</exception>
    public Collection<PSObject?> Run(object? item)
    {
        Collection<PSObject?> output = [];
        Exception? thrown = null;
        var call = new Lazy<object?>(() =>
        {
            // PowerShell would swallow what a property's getter throws.
            try
            {
                List<PSVariable> variables = [new("_", item), new("ErrorActionPreference", ActionPreference.Stop)];
                output = block.InvokeWithContext(null, variables, [item]);
            }
            catch (Exception error)
            {
                thrown = error;
            }

            return null;
        });

        // The preference stops the block at its first error, but does not reach the functions of other modules.
        Collection<PSObject?> redirected = ErrorCatcher.Invoke(call);
        cancellation.ThrowIfCancellationRequested();
        if (thrown is RuntimeException and not PipelineStoppedException)
            throw new ScriptFailedException(CauseOf(thrown));
        if (thrown is not null)
            ExceptionDispatchInfo.Throw(thrown);
        ThrowFirstError(redirected);
        ThrowFirstError(output);
        return output;
    }

    private static void ThrowFirstError(Collection<PSObject?> items)
    {
        foreach (PSObject? item in items)
        {
            if (item?.BaseObject is ErrorRecord error)
                throw new ScriptFailedException(CauseOf(error.Exception));
        }
    }

    // PowerShell wraps what went wrong in errors about the method call and the error preference.
    private static Exception CauseOf(Exception error) => error switch
    {
        MethodInvocationException { InnerException: { } inner } => CauseOf(inner),
        ActionPreferenceStopException stop when stop.ErrorRecord.Exception != stop =>
            CauseOf(stop.ErrorRecord.Exception),
        _ => error,
    };
}

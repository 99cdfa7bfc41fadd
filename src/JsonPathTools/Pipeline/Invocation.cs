using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Queries;

namespace JsonPathTools.Pipeline;

/// <summary>One call of a cmdlet, as the objects that work for it see it: its streams, and Ctrl+C.</summary>
internal sealed class Invocation(PSCmdlet cmdlet, CancellationToken cancellation)
{
    private List<IDisposable>? _owned;
    private bool? _isVerbose;
    private QueryWatch? _watch;

    public PSCmdlet Cmdlet => cmdlet;

    public CancellationToken Cancellation => cancellation;

    public ProgressMeter Progress => field ??= new ProgressMeter(cmdlet);

    /// <summary>Warns of the queries that probably do not say what was meant.</summary>
    public QueryWatch Watch => _watch ??= new QueryWatch(Warn);

    /// <summary>Whether another command feeds this one.</summary>
    public bool IsPiped => cmdlet.MyInvocation.ExpectingInput;

    /// <summary>Whether anyone will see a verbose message, for those that take work to make.</summary>
    public bool IsVerbose => _isVerbose ??= ReadVerbosity();

    /// <summary>Whether an error was reported that cost more than one broken line of JSON Lines.</summary>
    public bool HasFailed { get; private set; }

    public bool Has(string parameter) => cmdlet.MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Keeps a resource open until the call ends, however it does.</summary>
    public T Own<T>(T resource)
        where T : IDisposable
    {
        _owned ??= [];
        _owned.Add(resource);
        return resource;
    }

    /// <summary>Writes the warnings that had to wait for the end of the input.</summary>
    public void End() => _watch?.Conclude();

    public void Close() => _owned?.ForEach(resource => resource.Dispose());

    public void Warn(string message) => cmdlet.WriteWarning(message);

    /// <summary>Writes an error that does not end the call.</summary>
    public void Report(Exception error, object? target, bool isBrokenLine = false)
    {
        HasFailed |= !isBrokenLine;
        cmdlet.WriteError(ErrorRecords.Of(error, target));
    }

    /// <summary>Runs the work on one input, and reports what goes wrong with it.</summary>
    public void Attempt(Action work, object? target)
    {
        // Errors are reported after the catch block, here and everywhere. The block runs on top of the stack that
        // threw, and after too deep a value that has no room left for PowerShell.
        Exception failure;
        try
        {
            work();
            return;
        }
        catch (Exception error) when (ErrorRecords.IsAboutOneInput(error))
        {
            failure = error;
        }

        Report(failure, target);
    }

    private bool ReadVerbosity()
    {
        if (cmdlet.MyInvocation.BoundParameters.TryGetValue("Verbose", out object? verbose))
            return LanguagePrimitives.IsTrue(verbose);
        object? variable = cmdlet.GetVariableValue("VerbosePreference");
        return LanguagePrimitives.TryConvertTo(variable, out ActionPreference preference)
            && preference is not (ActionPreference.SilentlyContinue or ActionPreference.Ignore);
    }
}

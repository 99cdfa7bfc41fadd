using System.Management.Automation;

namespace JsonPathTools.Pipeline;

/// <summary>Stops the commands that feed a cmdlet, as Select-Object -First does.</summary>
internal static class UpstreamStop
{
    // PowerShell keeps this type internal.
    private const string TypeName = "System.Management.Automation.StopUpstreamCommandsException";

    /// <summary>
    /// The exception to throw, if this PowerShell has it. The cmdlet's EndProcessing is then skipped.
    /// </summary>
    public static Exception? For(Cmdlet cmdlet) =>
        typeof(PSObject).Assembly.GetType(TypeName)?.GetConstructors() is [{ } constructor]
            ? (Exception)constructor.Invoke([cmdlet])
            : null;
}

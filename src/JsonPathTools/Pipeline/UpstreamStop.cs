using System.Management.Automation;

namespace JsonPathTools.Pipeline;

/// <summary>Stops the commands that feed a cmdlet, as Select-Object -First does. PowerShell keeps the means internal.</summary>
internal static class UpstreamStop
{
    /// <summary>The exception to throw, after which the cmdlet's EndProcessing is not called; null in a PowerShell without it.</summary>
    public static Exception? For(Cmdlet cmdlet) =>
        typeof(PSObject).Assembly.GetType("System.Management.Automation.StopUpstreamCommandsException")?.GetConstructors() is [{ } constructor]
            ? (Exception)constructor.Invoke([cmdlet])
            : null;
}

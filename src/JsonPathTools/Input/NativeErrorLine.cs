using System.Management.Automation;

namespace JsonPathTools.Input;

/// <summary>Recognizes a native command's error lines, which a redirection mixes into its output.</summary>
internal static class NativeErrorLine
{
    /// <summary>The line's text; null for anything else. The errors of cmdlets are objects like any other.</summary>
    public static string? TextOf(object? bare) =>
        bare is ErrorRecord { Exception: RemoteException line } error
        && error.FullyQualifiedErrorId.StartsWith("NativeCommandError", StringComparison.Ordinal)
            ? error.TargetObject as string ?? line.Message
            : null;
}

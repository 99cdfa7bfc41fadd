using System.Management.Automation;
using JsonPathTools.Edits;

namespace JsonPathTools.Editing;

/// <summary>
/// Asks -WhatIf and -Confirm about one input. Text and objects change nothing outside the pipeline, so for them only a switch on the
/// call itself counts: a script run with -WhatIf must still get the results that it goes on to use.
/// </summary>
internal sealed class Consent
{
    private readonly PSCmdlet _cmdlet;
    private readonly bool _isAsked;

    public Consent(PSCmdlet cmdlet, bool isForFile, bool isVerbose)
    {
        _cmdlet = cmdlet;
        IsWhatIf = Switch(cmdlet, "WhatIf") ?? (isForFile && LanguagePrimitives.IsTrue(cmdlet.GetVariableValue("WhatIfPreference")));
        bool confirms = Switch(cmdlet, "Confirm") ?? (isForFile && cmdlet.GetVariableValue("ConfirmPreference")?.ToString() is "Low" or "Medium");
        _isAsked = isForFile || IsWhatIf || confirms;
        Log = IsWhatIf || confirms || (isForFile && isVerbose) ? new ChangeLog() : null;
    }

    public bool IsWhatIf { get; }

    /// <summary>Where to name the changes; null if no one will read them.</summary>
    public ChangeLog? Log { get; }

    public bool IsGiven(string target) =>
        !_isAsked || _cmdlet.ShouldProcess($"Changing {target}{Log}", $"Change {target}{Log}", _cmdlet.MyInvocation.MyCommand.Name);

    private static bool? Switch(PSCmdlet cmdlet, string name) =>
        cmdlet.MyInvocation.BoundParameters.TryGetValue(name, out object? value) ? LanguagePrimitives.IsTrue(value) : null;
}

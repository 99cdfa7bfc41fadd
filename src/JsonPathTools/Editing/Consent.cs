using System.Management.Automation;
using JsonPathTools.Edits;

namespace JsonPathTools.Editing;

/// <summary>
/// Asks -WhatIf and -Confirm about one input. Text and objects change nothing outside the pipeline, so for them only a
/// switch on the call itself counts: a script run with -WhatIf must still get the results that it goes on to use.
/// </summary>
internal sealed class Consent
{
    private readonly PSCmdlet _cmdlet;
    private readonly bool _isAsked;

    public Consent(PSCmdlet cmdlet, bool isForFile, bool isVerbose)
    {
        _cmdlet = cmdlet;
        IsWhatIf = Switch("WhatIf") ?? (isForFile && LanguagePrimitives.IsTrue(Preference("WhatIf")));
        bool confirms = Switch("Confirm") ?? (isForFile && Preference("Confirm")?.ToString() is "Low" or "Medium");
        _isAsked = isForFile || IsWhatIf || confirms;
        Log = IsWhatIf || confirms || (isForFile && isVerbose) ? new ChangeLog() : null;
    }

    public bool IsWhatIf { get; }

    /// <summary>Where to name the changes; null if no one will read them.</summary>
    public ChangeLog? Log { get; }

    private InvocationInfo Invocation => _cmdlet.MyInvocation;

    public bool IsGiven(string target) => !_isAsked
        || _cmdlet.ShouldProcess($"Changing {target}{Log}", $"Change {target}{Log}", Invocation.MyCommand.Name);

    private object? Preference(string name) => _cmdlet.GetVariableValue(name + "Preference");

    private bool? Switch(string name) =>
        Invocation.BoundParameters.TryGetValue(name, out object? value) ? LanguagePrimitives.IsTrue(value) : null;
}

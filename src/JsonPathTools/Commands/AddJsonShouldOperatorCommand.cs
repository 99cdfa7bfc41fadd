using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>Adds the assertions of PesterAssertions.ps1 to Pester.</summary>
[Cmdlet(VerbsCommon.Add, "JsonShouldOperator")]
[OutputType(typeof(void))]
public sealed class AddJsonShouldOperatorCommand : JsonCommand
{
    private const int ShownLength = 400;

    private const string LoadPester = """
        if (-not (Get-Module Pester).Where({ $_.Version.Major -ge 5 })) { Import-Module Pester -MinimumVersion 5.0 -Global -ErrorAction Ignore }
        (Get-Module Pester).Where({ $_.Version.Major -ge 5 })
        """;

    private const string LoadAssertions = """
        Get-Module JsonPathTools.Assertions | Remove-Module
        New-Module JsonPathTools.Assertions $args[0] -ArgumentList $args[1], $args[2], $args[3] -ErrorAction Stop 3>$null |
            Import-Module -Global -Force -DisableNameChecking
        """;

    private protected override PipelineStage Begin() => PipelineStage.AtEnd(AddOperators);

    private void AddOperators()
    {
        if (InvokeCommand.InvokeScript(LoadPester).Count == 0)
            throw new UsageException("Pester 5 or later was not found. Import it, or run Install-PSResource Pester.", "PesterNotFound");

        using var script = new StreamReader(typeof(AddJsonShouldOperatorCommand).Assembly.GetManifestResourceStream("PesterAssertions.ps1")!);
        Func<object?, string> toJson = value => JsonWriter.ToText(LiveValue.From(value));
        Func<string, string> toPrintable = text => Printable.Of(text, ShownLength);
        Func<object?, bool> isPiece = InputSorter.IsPiece;
        InvokeCommand.InvokeScript(LoadAssertions, InvokeCommand.NewScriptBlock(script.ReadToEnd()), toJson, toPrintable, isPiece);
    }
}

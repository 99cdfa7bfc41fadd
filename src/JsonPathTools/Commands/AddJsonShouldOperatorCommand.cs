using System.Management.Automation;
using System.Reflection;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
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
        if (-not (Get-Module Pester).Where({ $_.Version.Major -ge 5 })) {
            Import-Module Pester -MinimumVersion 5.0 -Global -ErrorAction Ignore
        }
        (Get-Module Pester).Where({ $_.Version.Major -ge 5 })
        """;

    private const string LoadAssertions = """
        Get-Module JsonPathTools.Assertions | Remove-Module
        New-Module JsonPathTools.Assertions $args[0] -ArgumentList $args[1] -ErrorAction Stop 3>$null |
            Import-Module -Global -Force -DisableNameChecking
        """;

    private protected override PipelineStage Begin() => PipelineStage.AtEnd(AddOperators);

    private static string ReadAssertions()
    {
        Assembly module = typeof(AddJsonShouldOperatorCommand).Assembly;
        using var script = new StreamReader(module.GetManifestResourceStream("PesterAssertions.ps1")!);
        return script.ReadToEnd();
    }

    // PowerShell passes an empty string for $null.
    private static bool IsSingular(object path, JsonPathDialect dialect, string delimiter) =>
        new PathOptions(null, default, dialect, delimiter is "" ? null : delimiter, default).Parse(path).IsSingular;

    private void AddOperators()
    {
        if (InvokeCommand.InvokeScript(LoadPester).Count == 0)
        {
            throw new UsageException(
                "Pester 5 or later was not found. Import it, or run Install-PSResource Pester.", "PesterNotFound");
        }

        // In the order of the script's parameters.
        object[] functions =
        [
            (Func<object?, string>)(value => JsonWriter.ToText(LiveValue.From(value))),
            (Func<object?, string>)(value => JsonPreview.Of(LiveValue.From(value), ShownLength)),
            (Func<string, string>)(text => Printable.Of(text, ShownLength)),
            (Func<object?, bool>)InputSorter.IsPiece,
            (Func<object, JsonPathDialect, string, bool>)IsSingular,
        ];
        InvokeCommand.InvokeScript(LoadAssertions, InvokeCommand.NewScriptBlock(ReadAssertions()), functions);
    }
}

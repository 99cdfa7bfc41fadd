using System.Globalization;
using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.IO;
using JsonPathTools.Pipeline;
using JsonPathTools.Text;

namespace JsonPathTools.Commands;

/// <summary>Indents, compresses or sorts JSON, and keeps its values and comments as written.</summary>
[Cmdlet(VerbsCommon.Format, "Json", DefaultParameterSetName = nameof(Indent), SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class FormatJsonCommand : JsonEditingCommand
{
    private const int WidestIndent = 64;

    [Parameter(Position = 0)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(Indent))]
    [ValidateNotNull]
    public object Indent { get; set; } = 2;

    [Parameter(ParameterSetName = nameof(Compress))]
    public SwitchParameter Compress { get; set; }

    [Parameter]
    public SwitchParameter SortKeys { get; set; }

    [Parameter]
    public SwitchParameter InPlace { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new InputEditor(EditParameters) { EditsInPlace = InPlace, CopiesObjects = false };
        if (InPlace && OutFile is not null)
            throw new UsageException("-InPlace and -OutFile exclude each other.");
        bool writesLines = OutFile is not null && RecordLines.IsNameOfLines(OutFile, OutputFile.IsGzipName(OutFile));
        string? indent = Compress ? null : IndentUnit();
        return editor.Start(new FormatEdit(indent, SortKeys) { KeepsRecords = InPlace || writesLines });
    }

    private string IndentUnit()
    {
        string indent = LanguagePrimitives.TryConvertTo(Indent, out string text) ? text : Indent.GetType().Name;
        bool isCount = int.TryParse(indent, NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        if (isCount && count <= WidestIndent)
            return new string(' ', count);
        if (!indent.AsSpan().ContainsAnyExcept(' ', '\t'))
            return indent;
        throw new UsageException(
            $"-Indent takes a count up to {WidestIndent}, or spaces or tabs such as \"`t\"; "
            + $"not '{Printable.Of(indent, 40)}'.");
    }
}

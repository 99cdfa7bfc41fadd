using System.Management.Automation;
using JsonPathTools.Comparison;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>Finds the structural differences between each document and a reference.</summary>
[Cmdlet(VerbsData.Compare, "Json", DefaultParameterSetName = nameof(Reference))]
[OutputType(typeof(JsonDifference), typeof(bool), typeof(string))]
public sealed class CompareJsonCommand : JsonQueryCommand
{
    private DocumentFeed _feed = null!;
    private DocumentComparer _comparer = null!;
    private string? _collectedFile;
    private bool _expectsArray;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Reference))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public object? Reference { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(ReferencePath))]
    public string? ReferencePath { get; set; }

    [Parameter]
    public SwitchParameter IgnoreArrayOrder { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ArrayKey { get; set; }

    [Parameter]
    public SwitchParameter IgnoreExtraProperty { get; set; }

    [Parameter]
    public SwitchParameter IgnoreExtraItem { get; set; }

    [Parameter]
    public SwitchParameter IgnoreValue { get; set; }

    [Parameter]
    public SwitchParameter NullAsMissing { get; set; }

    [Parameter]
    public object[]? Exclude { get; set; }

    [Parameter]
    public double Tolerance { get; set; }

    [Parameter]
    public SwitchParameter Placeholder { get; set; }

    [Parameter]
    public SwitchParameter IsEqual { get; set; }

    [Parameter]
    public SwitchParameter AsPatch { get; set; }

    private protected override PipelineStage Begin()
    {
        _feed = new DocumentFeed(Input, Compare) { IncludesEmptyInput = true };
        if (IsEqual && AsPatch)
            throw new UsageException("-IsEqual and -AsPatch each choose the output; give only one.");
        if (Tolerance is not >= 0)
            throw new UsageException("-Tolerance is how far apart two numbers may be; give 0 or more.");

        var options = new CompareOptions
        {
            IgnoreArrayOrder = IgnoreArrayOrder,
            ArrayKey = ArrayKey is null ? null : new ArrayKey(ArrayKey, PathOptions.QueryOptions),
            IgnoreExtraProperty = IgnoreExtraProperty,
            IgnoreExtraItem = IgnoreExtraItem,
            IgnoreValue = IgnoreValue,
            NullAsMissing = NullAsMissing,
            Placeholders = Placeholder,
            Tolerance = Tolerance,
            Cancellation = Cancellation,
        };
        Query[] exclusions = Array.ConvertAll(Exclude ?? [], path => PathOptions.Compile(path).Unmerged());
        Node reference = ReferencePath is null
            ? DocumentArgument.Read(Reference, nameof(Reference), Input.Options, Collect)
            : Call.Own(new ComparedFile(Input)).ReadReference(ReferencePath);
        _expectsArray = reference.Type == JsonType.Array;
        _comparer = new DocumentComparer(reference, options, exclusions);

        PipelineStage stage = Collect ? StartCollecting() : _feed;
        stage.Ended += () => WarnIfUnused(options.ArrayKey);
        return stage;
    }

    // The feed would copy the file, since comparing goes back and forth in it.
    private PipelineStage StartCollecting()
    {
        _collectedFile = FindOnlyFile();
        if (_collectedFile is null || !Call.Own(new ComparedFile(Input)).TryReadLines(_collectedFile, out Node lines))
            return _feed;

        return PipelineStage.AtEnd(() =>
        {
            Call.Attempt(() => Compare(new InputDocument(lines, _collectedFile)), _collectedFile);
            Call.Progress.Complete();
        });
    }

    private string? FindOnlyFile()
    {
        if ((string[])[.. Path ?? [], .. LiteralPath ?? []] is not [string name])
            return null;
        try
        {
            return FileNames.Resolve(SessionState, name, isLiteral: Path is null) is [string only] ? only : null;
        }
        catch (Exception error) when (ErrorRecords.IsExpected(error))
        {
            // The feed reports it.
            return null;
        }
    }

    private void WarnIfUnused(ArrayKey? key)
    {
        if (key is not { WasMissed: true, WasFound: false })
            return;
        WriteWarning(
            $"No element that was compared has '{Printable.Of(ArrayKey!, 80)}', so -ArrayKey paired nothing. "
            + "Check its spelling and its letter case.");
    }

    private void Compare(InputDocument document)
    {
        Node input = document.Root;
        if (_expectsArray && _feed.PipedObjects > 1 && input is { Exists: true, Type: not JsonType.Array })
        {
            _expectsArray = false;
            WriteWarning(
                "The reference is an array, but PowerShell pipes an array one element at a time. "
                + "Add -Collect to compare them as one.");
        }

        string? file = document.Path ?? _collectedFile;
        if (IsEqual)
            WriteObject(_comparer.IsEqual(input));
        else if (AsPatch)
            WriteObject(_comparer.CreatePatch(input));
        else
            _comparer.FindDifferences(input, found => WriteObject(new JsonDifference(found, file, Cancellation)));
    }
}

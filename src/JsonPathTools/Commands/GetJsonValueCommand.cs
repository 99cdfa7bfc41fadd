using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.Jobs;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>Gets the values that a path matches.</summary>
[Cmdlet(VerbsCommon.Get, "JsonValue")]
[OutputType(typeof(object))]
public sealed class GetJsonValueCommand : JsonQueryCommand
{
    private DocumentFeed _feed = null!;
    private MissWarnings _misses = null!;
    private ValueReader[] _paths = [];
    private ValueReader[] _fallbacks = [];
    private List<object?>? _gathered;
    private RecordFile? _file;
    private string _wanted = "";
    private long _emitted;
    private object? _lastItem;

    [Parameter(Mandatory = true, Position = 0)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public object[] JsonPath { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(WhereCompleter))]
    [Where]
    public object? Where { get; set; }

    [Parameter]
    [AllowNull]
    public object? Default { get; set; }

    [Parameter]
    [ValidateNotNull]
    [PathText]
    public object[] Fallback { get; set; } = [];

    [Parameter]
    public SwitchParameter Required { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [TypeName]
    [ValidateNotNull]
    public Type? As { get; set; }

    [Parameter]
    public SwitchParameter AsHashtable { get; set; }

    [Parameter]
    public JsonDateKind DateKind { get; set; }

    [Parameter]
    public SwitchParameter AsArray { get; set; }

    [Parameter]
    public SwitchParameter NoEnumerate { get; set; }

    [Parameter]
    public SwitchParameter KeepShape { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public JsonType[]? Type { get; set; }

    [Parameter]
    [ValidateRange(0, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter Verbatim { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private bool HasDefault => Call.Has(nameof(Default));

    private protected override PipelineStage Begin()
    {
        ValueForm form = ReadForm();
        _paths = Array.ConvertAll(JsonPath, path => new ValueReader(Compile(path), form));
        _fallbacks = Array.ConvertAll(Fallback, path => new ValueReader(Compile(path), form));
        _wanted = form.Types.Description;
        _gathered = AsArray ? [] : null;

        RecordTest? where = PathOptions.CompileWhere(Where, DateKind);
        _feed = new DocumentFeed(Input, Read, where) { IncludesEmptyInput = true, StartBatch = StartBatch };
        _misses = new MissWarnings(_feed);
        _file = OutFile is null ? null : RecordOutput.Create(Call, OutFile, hasColumns: false, Force, Verbatim);
        _feed.Ended += Finish;
        if (_paths is [ValueReader only] && _fallbacks is [] && _feed.TryStreamCollected(only.StartCollected))
            _file?.Open(origin: null);
        if (First == 0)
            _feed.Stop();
        return _feed;
    }

    private ValueForm ReadForm()
    {
        if (Raw && (As is not null || AsHashtable))
        {
            throw new UsageException(
                "-Raw gives JSON text, which -As and -AsHashtable would convert. Give only one of them.");
        }

        if (Raw && DateKind != JsonDateKind.String)
            throw new UsageException("-Raw gives JSON text, which has no dates. Leave out -Raw or -DateKind.");

        if (OutFile is not null && AsArray)
        {
            throw new UsageException(
                "-OutFile emits nothing for -AsArray to gather. A .json file is one array already.");
        }

        bool isConstrained = As is not null && SessionState.LanguageMode != PSLanguageMode.FullLanguage;
        if (isConstrained && !ConstrainedTypes.Allow(As!))
        {
            throw new UsageException(
                $"-As cannot make a [{As}]: only core types are supported in this language mode.");
        }

        return new ValueForm(new TypeFilter(Type), Emit, Recover)
        {
            EmitNode = OutFile is null ? null : WriteToFile,
            IsRaw = Raw,
            As = As,
            IsConstrained = isConstrained,
            AsHashtable = AsHashtable,
            Dates = DateKind,
            NoEnumerate = NoEnumerate,
            KeepsShape = KeepShape,
        };
    }

    private void Read(InputDocument document)
    {
        _file?.Open(document.Path);
        foreach (ValueReader path in _paths)
        {
            if (_feed.IsStopped)
                return;
            _misses.WarnIfUnrolled(path.Query);
            _lastItem = null;
            if (document.Root.Exists && path.Read(document))
                _misses.NoteMatch(path.Query, document.Root, _lastItem);
            else if (!ReadFallback(document))
                HandleMiss(path.Query, document);
        }
    }

    // A batch passes over a document without a match, and a copy of a match has no place to name in an error.
    private RecordBatch? StartBatch(string? file)
    {
        bool answersMisses = HasDefault || Required || _fallbacks is not [] || Call.IsVerbose;
        if (answersMisses || As is not null || KeepShape || !Array.TrueForAll(_paths, path => path.Query.IsShareable))
            return null;

        Query[] queries = Array.ConvertAll(_paths, path => path.Query);
        if (_file is not null && Type is null && !Raw && !NoEnumerate && First == long.MaxValue)
            return _file.HasFailed ? null : new FileItemBatch(queries, _file);
        return new MatchBatch(
            queries, Input.Options, (path, match) => _paths[path].TakeCopy(match), error => Call.Report(error, file));
    }

    private bool ReadFallback(InputDocument document)
    {
        foreach (ValueReader fallback in document.Root.Exists ? _fallbacks : [])
        {
            if (fallback.Read(document))
                return true;
        }

        return false;
    }

    private void HandleMiss(Query query, InputDocument document)
    {
        _misses.ReportMiss(query, document, Required, _wanted);
        if (Required)
            return;
        foreach (ValueReader fallback in document.Root.Exists ? _fallbacks : [])
            _misses.WarnOfMiss(fallback.Query, document.Root);
        if (HasDefault)
            Emit(Default);
    }

    private void Finish()
    {
        if (_file is not null)
            RecordOutput.Save(Call, _file);
        if (_gathered is not null)
            WriteObject(_gathered.ToArray(), enumerateCollection: false);
    }

    private Query Compile(object argument) =>
        new(PathOptions.Parse(argument), PathOptions.ForStreaming(JsonPath.Length + Fallback.Length));

    private bool Emit(object? item)
    {
        if (_file is not null)
            return WriteToFile(LiveValue.From(item, MaxDepth, Cancellation));

        _lastItem = item;
        if (_gathered is null)
            WriteObject(item);
        else
            _gathered.Add(item);
        return CountItem();
    }

    private bool WriteToFile(Node item)
    {
        // Only a computed number can be a total of nothing.
        _lastItem = item.Source is ComputedValue && item.Type == JsonType.Number ? item.GetRawText() : "item";
        _file!.Writer.WriteItem(item);
        return CountItem();
    }

    private bool CountItem()
    {
        _emitted++;
        if (_emitted == First || _file is { HasFailed: true })
            _feed.Stop();
        return !_feed.IsStopped;
    }

    private bool Recover(ConversionFailedException failure, out object? substitute)
    {
        substitute = Default;
        if (!HasDefault)
            Call.Report(failure, null);
        return HasDefault;
    }
}

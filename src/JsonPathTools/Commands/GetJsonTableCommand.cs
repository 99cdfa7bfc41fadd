using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Tables;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>Turns JSON into rows that all have the same columns.</summary>
[Cmdlet(VerbsCommon.Get, "JsonTable")]
[OutputType(typeof(PSObject))]
public sealed class GetJsonTableCommand : JsonQueryCommand
{
    private DocumentFeed _documents = null!;
    private MissWarnings _misses = null!;
    private TableFeed _table = null!;
    private Query _rowPath = null!;
    private ColumnSlips _slips = null!;
    private RecordFile? _file;

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    public object[] JsonPath { get; set; } = ["$"];

    [Parameter]
    [ArgumentCompleter(typeof(WhereCompleter))]
    [Where]
    public object? Where { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[]? GroupBy { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[]? Column { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object? Header { get; set; }

    [Parameter]
    public SwitchParameter Flatten { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int FlattenArray { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] Expand { get; set; } = [];

    [Parameter]
    public ColumnQualifier Qualify { get; set; } = ColumnQualifier.Full;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Separator { get; set; } = ".";

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? PathColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public object[] SortBy { get; set; } = [];

    [Parameter]
    public SwitchParameter Descending { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ScanRows { get; set; } = TableOptions.DefaultScanRows;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int RowLimit { get; set; } = TableOptions.DefaultRowLimit;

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

    [Parameter]
    public JsonDateKind DateKind { get; set; }

    private ColumnScripts Scripts => field ??= new ColumnScripts(Call, DateKind);

    private protected override PipelineStage Begin()
    {
        object[] paths = TakeLoneFiles(Call.Has(nameof(JsonPath)) ? JsonPath : null) ?? [PathOptions.Root];
        _documents = new DocumentFeed(Input, Read) { StartBatch = StartBatch };
        TableOptions options = WithColumns(ReadOptions(paths));
        _rowPath = options.Paths[0];
        if (options is { RowsAreRecords: true, Header: null })
            _documents.TakeRecords();
        _file = OutFile is null ? null : RecordOutput.Create(Call, OutFile, hasColumns: true, Force, Verbatim);
        _documents.Ended += End;
        _misses = new MissWarnings(_documents);

        TableWriter writer = _file is null ? new ObjectRows(Call, DateKind) : new FileTableWriter(_file);
        _table = new TableFeed(options, writer, new TableWarnings(Call, _misses, options), Reread);
        if (_documents.TryStreamCollected(_table.StartCollected))
            _file?.Open(origin: null);
        return _documents;
    }

    private void Read(InputDocument document)
    {
        _misses.WarnIfUnrolled(_rowPath);
        _file?.Open(document.Path);
        if (document.IsAnswered)
            _table.EndCollected(document.Root);
        else
            _table.Add(document.Root, document.Path, _documents.CanReread);
        if (_table.IsFull || _file is { HasFailed: true })
            _documents.Stop();
    }

    private RecordBatch? StartBatch(string? path) => _file is { HasFailed: true } ? null : _table.StartBatch(path);

    private void Reread(DocumentHandler wantsMore) =>
        _documents.RereadFiles(document => wantsMore(document.Root, document.Path));

    private void End()
    {
        Call.Watch.Explain(_slips.Warning);
        _table.Finish();
        if (_file is not null)
            RecordOutput.Save(Call, _file);
    }

    private TableOptions ReadOptions(object[] paths)
    {
        if (Descending && SortBy is [])
            throw new UsageException("-Descending needs -SortBy, to say what the rows are sorted by.");
        if (PathColumn is not null && Collect)
            throw new UsageException("-Collect makes one array that stands in no file. Leave it out for -PathColumn.");

        QueryOptions streaming = PathOptions.ForStreaming(paths.Length + (Header is null ? 0 : 1));
        object[] named = Array.FindAll(Expand, path => LiveValue.Unwrap(path) is not "*");
        RecordTest? where = PathOptions.CompileWhere(Where, DateKind);
        return new TableOptions
        {
            Paths = Array.ConvertAll(paths, path => new Query(PathOptions.Parse(path), streaming)),
            Header = Header is null ? null : PathOptions.Compile(Header),
            Filter = where?.Filter,
            Test = where is { Filter: null } ? where.Passes : null,
            Flatten = Flatten || FlattenArray > 0,
            FlattenArray = FlattenArray,
            Expand = PathOptions.CompileAll(named),
            ExpandAll = named.Length < Expand.Length,
            Qualify = Qualify,
            Separator = Separator,
            PathColumn = PathColumn,
            AllowsName = name => PowerShellObject.CanBeProperties([name]),
            ScanRows = ScanRows,
            RowLimit = RowLimit,
            First = First,
            Cancellation = Cancellation,
        };
    }

    private TableOptions WithColumns(TableOptions options)
    {
        bool isGrouped = GroupBy is not null;
        var keys = new ColumnArgument(nameof(GroupBy), PathOptions, Scripts.OnRow);
        var columns = new ColumnArgument(nameof(Column), PathOptions, isGrouped ? Scripts.OnGroup : Scripts.OnRow)
        {
            TakesTotals = isGrouped,
        };
        var order = new ColumnArgument(nameof(SortBy), PathOptions, Scripts.OnRow) { TakesTotals = isGrouped };

        var choice = new ColumnChoice(keys.Read(GroupBy), columns.Read(Column), PathColumn);
        Call.Watch.ExplainName = choice.ExplainInWhere;
        options = options with { SortBy = order.ReadOrder(SortBy, Descending, choice.Has) };
        options = choice.ApplyTo(options, PathOptions.QueryOptions);
        _slips = new ColumnSlips(options);
        return _slips.HasSuspects ? options with { Observers = [.. options.Observers, _slips] } : options;
    }
}

using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>Turns JSON into rows that all have the same columns.</summary>
[Cmdlet(VerbsCommon.Get, "JsonTable")]
[OutputType(typeof(PSObject))]
public sealed class GetJsonTableCommand : JsonQueryCommand, ITableWriter
{
    private DocumentFeed _documents = null!;
    private MissWarnings _misses = null!;
    private TableFeed _feed = null!;
    private Query[] _paths = [];
    private string[] _names = [];

    [Parameter(Position = 0)]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    public object[] JsonPath { get; set; } = ["$"];

    [Parameter]
    [ValidateNotNullOrEmpty]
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
    public object[] Expand { get; set; } = [];

    [Parameter]
    public ColumnQualifier Qualify { get; set; } = ColumnQualifier.Full;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ScanRows { get; set; } = TableOptions.DefaultScanRows;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int RowLimit { get; set; } = TableOptions.DefaultRowLimit;

    [Parameter]
    [ValidateRange(0, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    bool ITableWriter.AllowsName(string name) => PowerShellObject.CanBeProperties([name]);

    void ITableWriter.WriteColumns(string[] names) => _names = names;

    object? ITableWriter.ToCell(Node value) => PowerShellValue.From(value, asHashtable: false, Cancellation);

    void ITableWriter.WriteRow(object?[] cells) => WriteObject(PowerShellObject.AsCustomObject(_names, cells));

    void ITableWriter.ReportError(JsonPathToolsException error) => Call.Report(error, null);

    void ITableWriter.WarnOfLateColumn(string name, bool isLastWarning) => WriteWarning(
        $"The column '{Printable.Of(name, 80)}' first appears after the rows that were scanned, and is left out. "
        + "Raise -ScanRows, or read a file with -Path, which is scanned whole."
        + (isLastWarning ? " Further such columns are not named." : ""));

    private protected override PipelineStage Begin()
    {
        object[] paths = TakeLoneFiles(Call.Has(nameof(JsonPath)) ? JsonPath : null) ?? [PathOptions.Root];
        _documents = new DocumentFeed(Input, Read);
        _misses = new MissWarnings(_documents);
        QueryOptions streaming = PathOptions.QueryOptions with { Streams = true };
        _paths = Array.ConvertAll(paths, path => new Query(PathOptions.Parse(path), streaming));
        object[] named = Array.FindAll(Expand, path => LiveValue.Unwrap(path) is not "*");
        Query[] expansions = PathOptions.CompileAll(named);
        var options = new TableOptions
        {
            Paths = _paths,
            Header = Header is null ? null : PathOptions.Compile(Header),
            Columns = Column is null ? null : ColumnArgument.Read(Column, PathOptions, expansions),
            Flatten = Flatten || FlattenArray > 0,
            FlattenArray = FlattenArray,
            Expand = expansions,
            ExpandAll = named.Length < Expand.Length,
            Qualify = Qualify,
            ScanRows = ScanRows,
            RowLimit = RowLimit,
            First = First,
            Cancellation = Cancellation,
        };
        _feed = new TableFeed(options, this, _misses.WarnOfMiss, Reread);
        _documents.Ended += _feed.EndScan;
        return _documents;
    }

    private void Read(InputDocument document)
    {
        _misses.WarnIfUnrolled(_paths[0]);
        _feed.Add(document.Root, _documents.CanReread);
        if (_feed.IsFull)
            _documents.Stop();
    }

    private void Reread(Predicate<Node> wantsMore) => _documents.RereadFiles(document => wantsMore(document.Root));
}

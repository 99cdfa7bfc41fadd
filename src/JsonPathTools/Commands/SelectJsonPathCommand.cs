using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>Finds what a path matches, and where each match stands.</summary>
[Cmdlet(VerbsCommon.Select, "JsonPath")]
[OutputType(typeof(JsonMatch))]
public sealed class SelectJsonPathCommand : JsonQueryCommand
{
    private Query[] _queries = [];
    private TypeFilter _types = null!;
    private string _wanted = "";
    private long _emitted;

    [Parameter(Position = 0)]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public object[]? JsonPath { get; set; }

    [Parameter]
    public SwitchParameter Leaf { get; set; }

    [Parameter]
    public SwitchParameter Required { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public JsonType[]? Type { get; set; }

    [Parameter]
    [ValidateRange(0, long.MaxValue)]
    public long First { get; set; } = long.MaxValue;

    private protected override void Begin()
    {
        if (JsonPath is null or [] && !Leaf)
        {
            throw new UsageException("There is no path. Give one with -JsonPath, or list every value of the document with -Leaf."
                + (Path is [string file, ..] ? FileNames.HintFor(file) : ""));
        }

        QueryOptions options = PathOptions.ForStreaming(JsonPath?.Length ?? 0);
        _queries = JsonPath is null or [] ? [Query.OfEveryValue(options)] : Array.ConvertAll(JsonPath, path => new Query(PathOptions.Parse(path), options));
        _types = new TypeFilter(Type);
        _wanted = (Leaf ? "a leaf " : "") + _types.Description;
        base.Begin();
        if (First == 0)
            Stop();
    }

    private protected override void ProcessDocument(InputDocument document)
    {
        JsonMatch? origin = Collect ? null : LiveValue.Unwrap(InputObject) as JsonMatch;
        for (int i = 0; i < _queries.Length && !IsStopped; i++)
        {
            WarnIfUnrolled(_queries[i]);
            long before = _emitted;
            if (document.Root.Exists)
                _queries[i].Run(document.Root, (in match) => Emit(match, document.Path, origin), withLocations: true);
            if (_emitted == before)
                ReportMiss(_queries[i], document, Required, _wanted);
        }
    }

    private protected override void ProcessEmptyInput(string? path) => ProcessDocument(new InputDocument(default, path));

    private bool Emit(in Match match, string? path, JsonMatch? origin)
    {
        if (!_types.Keeps(match.Node) || (Leaf && match.Node.Children.MoveNext()))
            return true;

        WriteObject(new JsonMatch(match, path, origin));
        if (++_emitted == First)
            Stop();
        return !IsStopped;
    }
}

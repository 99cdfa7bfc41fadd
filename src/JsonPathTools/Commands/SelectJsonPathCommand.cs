using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;

namespace JsonPathTools.Commands;

/// <summary>Finds what a path matches, and where each match stands.</summary>
[Cmdlet(VerbsCommon.Select, "JsonPath")]
[OutputType(typeof(JsonMatch))]
public sealed class SelectJsonPathCommand : JsonQueryCommand
{
    private DocumentFeed _feed = null!;
    private MissWarnings _misses = null!;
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
    [ArgumentCompleter(typeof(WhereCompleter))]
    [Where]
    public object? Where { get; set; }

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

    private protected override PipelineStage Begin()
    {
        bool needsPath = !Leaf && Where is null;
        object[] paths = (needsPath ? JsonPath : TakeLoneFiles(JsonPath)) ?? [];
        if (needsPath && paths is [])
        {
            throw new UsageException(
                "There is no path. Give one with -JsonPath, or list every value of the document with -Leaf."
                + (Path is [string file, ..] ? FileNames.HintFor(file) : ""));
        }

        _queries = Compile(paths);
        _types = new TypeFilter(Type);
        _wanted = (Leaf ? "a leaf " : "") + _types.Description;

        RecordTest? where = PathOptions.CompileWhere(Where);
        _feed = new DocumentFeed(Input, Select, where) { IncludesEmptyInput = true };
        _misses = new MissWarnings(_feed);
        _feed.TryStreamCollected(StartCollected);
        if (First == 0)
            _feed.Stop();
        return _feed;
    }

    private Query[] Compile(object[] paths)
    {
        QueryOptions options = PathOptions.ForStreaming(paths.Length);
        if (paths is not [])
            return Array.ConvertAll(paths, path => new Query(PathOptions.Parse(path), options));
        return [Leaf ? Query.OfEveryValue(options) : new Query(PathOptions.Root, options)];
    }

    private CollectedQuery? StartCollected()
    {
        MatchHandler emit = (in match) => Emit(match, new InputDocument(default, _feed.CollectedPath), origin: null);
        CollectedQuery? run = _queries is [Query only]
            ? CollectedQuery.Start(only, emit, onElement: null, withLocations: true)
            : null;
        return run is { KeepsLocations: true } ? run : null;
    }

    private void Select(InputDocument document)
    {
        JsonMatch? origin = Collect ? null : LiveValue.Unwrap(InputObject) as JsonMatch;
        for (int i = 0; i < _queries.Length && !_feed.IsStopped; i++)
        {
            _misses.WarnIfUnrolled(_queries[i]);
            long before = document.IsAnswered ? 0 : _emitted;
            if (document is { Root.Exists: true, IsAnswered: false })
                _queries[i].Run(document.Root, (in match) => Emit(match, document, origin), withLocations: true);
            if (_emitted == before)
                _misses.ReportMiss(_queries[i], document, Required, _wanted);
            else
                _queries[i].NoteMatch();
        }
    }

    private bool Emit(in Match match, InputDocument document, JsonMatch? origin)
    {
        if (!_types.Keeps(match.Node) || (Leaf && match.Node.Children.MoveNext()))
            return true;

        WriteObject(new JsonMatch(match, document, origin));
        _emitted++;
        if (_emitted == First)
            _feed.Stop();
        return !_feed.IsStopped;
    }
}

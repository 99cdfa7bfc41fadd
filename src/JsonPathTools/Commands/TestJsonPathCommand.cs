using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Patterns;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>Tells for each document whether a path matches, or whether a path is well formed.</summary>
[Cmdlet(VerbsDiagnostic.Test, "JsonPath")]
[OutputType(typeof(bool))]
public sealed class TestJsonPathCommand : JsonQueryCommand
{
    private MissWarnings _misses = null!;
    private Query[] _queries = [];
    private TypeFilter _types = null!;
    private Node _wanted;
    private Comparand? _value;
    private Pattern? _pattern;
    private long _found;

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
    [ValidateNotNullOrEmpty]
    public JsonType[]? Type { get; set; }

    [Parameter]
    [AllowNull]
    public object? Value { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string? Match { get; set; }

    [Parameter]
    [ValidateRange(0, long.MaxValue)]
    public long? Count { get; set; }

    [Parameter]
    public SwitchParameter IsValid { get; set; }

    private protected override PipelineStage Begin()
    {
        if (IsValid)
        {
            foreach (object path in JsonPath)
                WriteObject(Parses(path));
            return new PipelineStage();
        }

        Call.Watch.Policy = DoubtPolicy.Ignore;
        _queries = PathOptions.CompileAll(JsonPath);
        _types = new TypeFilter(Type);
        _wanted = Call.Has(nameof(Value)) ? LiveValue.From(Value, MaxDepth, Cancellation) : default;
        _value = _wanted.Exists ? new Comparand(_wanted) : null;
        if (Match is not null && Pattern.FaultOf(Match) is { } fault)
            throw new UsageException($"-Match is not a regular expression. {fault}");
        _pattern = Match is null ? null : Pattern.Of(Match, "i", isWhole: false);

        var feed = new DocumentFeed(Input, Test, PathOptions.CompileWhere(Where)) { IncludesEmptyInput = true };
        _misses = new MissWarnings(feed);
        feed.TryStreamCollected(StartCollected);
        return feed;
    }

    private void Test(InputDocument document)
    {
        foreach (Query query in _queries)
        {
            _misses.WarnIfUnrolled(query);
            if (!document.IsAnswered)
                _found = 0;
            if (document is { Root.Exists: true, IsAnswered: false })
                query.Run(document.Root, CounterFor(query));
            WriteObject(Count is null ? _found > 0 : _found == Count);
        }
    }

    private CollectedQuery? StartCollected() => _queries is [Query only]
        ? CollectedQuery.Start(only, CounterFor(only), onElement: null, withLocations: false)
        : null;

    private MatchHandler CounterFor(Query query) => (in match) =>
        !Passes(match.Node) || (Count is null ? CountItem(match) : query.ForEachItem(match, CountItem));

    // Counts no further than the answer needs.
    private bool CountItem(in Match item)
    {
        _found++;
        return _found <= (Count ?? 0);
    }

    private bool Passes(Node value) =>
        _types.Keeps(value)
        && (_value is null || _value.IsEqualTo(value) || TypedString.AreOneValue(_wanted, value))
        && (_pattern is null || Matches(_pattern, value));

    private bool Matches(Pattern pattern, Node value) =>
        value.Type is JsonType.String or JsonType.Number or JsonType.Boolean
        && pattern.IsMatch(TextFunctions.TextOf(value), Cancellation);

    private bool Parses(object path)
    {
        try
        {
            _ = PathOptions.Parse(path);
            return true;
        }
        catch (InvalidJsonPathException fault)
        {
            WriteVerbose(fault.Message);
            return false;
        }
    }
}

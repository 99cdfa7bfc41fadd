using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Paths;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>Gets the values that a path matches.</summary>
[Cmdlet(VerbsCommon.Get, "JsonValue")]
[OutputType(typeof(object))]
public sealed class GetJsonValueCommand : JsonQueryCommand
{
    private ValueReader[] _paths = [];
    private ValueReader[] _fallbacks = [];
    private List<object?>? _gathered;
    private string _wanted = "";
    private long _emitted;
    private object? _lastItem;

    [Parameter(Mandatory = true, Position = 0)]
    [AllowEmptyString]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public object[] JsonPath { get; set; } = [];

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

    private bool HasDefault => MyInvocation.BoundParameters.ContainsKey(nameof(Default));

    private protected override void Begin()
    {
        if (Raw && (As is not null || AsHashtable))
            throw new UsageException("-Raw gives JSON text, which -As and -AsHashtable would convert. Give only one of them.");

        var form = new ValueForm(new TypeFilter(Type), Raw, As, AsHashtable, NoEnumerate, KeepShape, Emit, Recover);
        _paths = Array.ConvertAll(JsonPath, path => new ValueReader(Compile(path), form));
        _fallbacks = Array.ConvertAll(Fallback, path => new ValueReader(Compile(path), form));
        _wanted = form.Types.Description;
        _gathered = AsArray ? [] : null;
        base.Begin();
        if (First == 0)
            Stop();
    }

    private protected override void ProcessDocument(InputDocument document)
    {
        for (int i = 0; i < _paths.Length && !IsStopped; i++)
        {
            WarnIfUnrolled(_paths[i].Query);
            if (Read(_paths[i], document))
            {
                // The total of nothing is 0, which hides a misspelled name.
                if (_paths[i].Query.Path.Syntax.Segments is [.., CallSegment { Function: PathFunction.Sum or PathFunction.Count }] && IsZero(_lastItem))
                    WarnOfMiss(_paths[i].Query, document.Root);
                continue;
            }

            if (ReadFallback(document))
                continue;

            ReportMiss(_paths[i].Query, document, Required, _wanted);
            for (int j = 0; j < _fallbacks.Length && !Required && document.Root.Exists; j++)
                WarnOfMiss(_fallbacks[j].Query, document.Root);
            if (HasDefault && !Required)
                Emit(Default);
        }
    }

    private protected override void ProcessEmptyInput(string? path) => ProcessDocument(new InputDocument(default, path));

    private protected override void End()
    {
        base.End();
        if (_gathered is not null)
            WriteObject(_gathered.ToArray(), enumerateCollection: false);
    }

    private static bool Read(ValueReader path, InputDocument document) => document.Root.Exists && path.Read(document.Root);

    private static bool IsZero(object? item) => item is "0" || !LanguagePrimitives.IsTrue(item);

    private bool ReadFallback(InputDocument document) => _fallbacks.Length > 0 && Array.Exists(_fallbacks, fallback => Read(fallback, document));

    private Query Compile(object argument)
    {
        JsonPath path = PathOptions.Parse(argument);
        bool isJayway = Dialect == JsonPathDialect.Jayway && Delimiter is null;
        return new Query(isJayway ? new JsonPath(JaywayParser.MergeLastNames(path.Syntax), path.Source) : path, PathOptions.ForStreaming(JsonPath.Length + Fallback.Length));
    }

    private bool Emit(object? item)
    {
        _lastItem = item;
        if (_gathered is null)
            WriteObject(item);
        else
            _gathered.Add(item);
        if (++_emitted == First)
            Stop();
        return !IsStopped;
    }

    private bool Recover(ConversionFailedException failure, out object? substitute)
    {
        substitute = Default;
        if (!HasDefault)
            Report(failure, null);
        return HasDefault;
    }
}

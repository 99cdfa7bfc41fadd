using System.Management.Automation;
using System.Text;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.Parameters;
using JsonPathTools.Text;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that take JSON.</summary>
public abstract class JsonInputCommand : JsonCommand
{
    private HashSet<string>? _warnings;

    private protected JsonInputCommand()
    {
    }

    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    [Parameter(Position = 1)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public virtual string[]? Path { get; set; }

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    [EncodingName]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    [ValidateNotNull]
    public Encoding? Encoding { get; set; }

    [Parameter]
    public SwitchParameter Strict { get; set; }

    [Parameter]
    public SwitchParameter Extract { get; set; }

    [Parameter]
    public SwitchParameter Collect { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaxDepth { get; set; } = Limits.DefaultMaxDepth;

    /// <summary>
    /// For a cmdlet whose -JsonPath is optional: gives it back, unless there is no other input and it names files.
    /// Those become -Path, so call this before anything reads the input parameters.
    /// </summary>
    private protected object[]? TakeLoneFiles(object[]? jsonPath)
    {
        bool hasInput = Path is not null || LiteralPath is not null || Call.IsPiped || Call.Has(nameof(InputObject));
        if (hasInput || FileNames.FindAmong(SessionState, jsonPath ?? []) is not { } files)
            return jsonPath;
        Path = files;
        return null;
    }

    private protected InputParameters GetInput(bool skipValidation) => new()
    {
        Call = Call,
        CurrentObject = () => InputObject,
        FindMisplacedFile = () => MisplacedFile.HintFor(this),
        Path = Path,
        LiteralPath = LiteralPath,
        Encoding = Encoding,
        Collect = Collect,
        Options = new ReadOptions
        {
            Strict = Strict,
            Extract = Extract,
            Warn = WarnOnce,
            SkipValidation = skipValidation,
            MaxDepth = MaxDepth,
            Cancellation = Cancellation,
            Progress = Call.Progress.Reach,
        },
    };

    // A text may be read twice.
    private void WarnOnce(string message)
    {
        _warnings ??= [];
        if (_warnings.Add(message))
            Call.Warn(message);
    }
}

using System.Management.Automation;
using System.Text;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.Parameters;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>
/// The base of the cmdlets that take JSON. It sorts the input into files, text, bytes and nodes for the Accept methods.
/// An error in one input is reported, and the next is still read.
/// </summary>
public abstract class JsonInputCommand : JsonCommand, IInputSink
{
    private InputSorter? _sorter;
    private Action? _sortInput;
    private ReadOptions? _options;
    private ProgressMeter? _progress;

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
    public SwitchParameter Collect { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaxDepth { get; set; } = Limits.DefaultMaxDepth;

    private protected ReadOptions Options => _options ??= CreateOptions();

    private protected ProgressMeter Progress => _progress ??= new ProgressMeter(this);

    private protected bool IsStopped { get; private set; }

    /// <summary>False for a call that only checks its arguments.</summary>
    private protected virtual bool NeedsInput => true;

    void IInputSink.AddFile(string path) => AcceptFiles([path], isLiteral: true);

    void IInputSink.AddText(string piece) => AcceptText(piece);

    void IInputSink.AddBytes(ByteSource source) => AcceptBytes(source);

    void IInputSink.AddNode(Node root, string? path) => AcceptNode(root, path);

    private protected abstract void AcceptFile(string fullPath);

    /// <summary>A piped string. All of them are one text, joined by line breaks.</summary>
    private protected abstract void AcceptText(string piece);

    /// <summary>A stream, bytes or a web response. The source is disposed after the call.</summary>
    private protected abstract void AcceptBytes(ByteSource source);

    /// <summary>A live object, or a document that is already parsed, with the file that it came from.</summary>
    private protected abstract void AcceptNode(Node root, string? path);

    private protected abstract void EndInput();

    /// <summary>Reads no more input.</summary>
    private protected void Stop() => IsStopped = true;

    private protected virtual ReadOptions CreateOptions() =>
        new() { Strict = Strict, MaxDepth = MaxDepth, Cancellation = Cancellation, Progress = Progress.Reach };

    /// <summary>Reads the file of a parameter such as -PatchPath.</summary>
    private protected Node ReadDocumentFile(string path, bool collects = false) =>
        DocumentArgument.ReadFile(FileNames.ResolveOne(SessionState, path), Options, Encoding, collects);

    private protected override void Begin()
    {
        bool hasObjects = MyInvocation.ExpectingInput || MyInvocation.BoundParameters.ContainsKey(nameof(InputObject));
        string[]? files = Path ?? LiteralPath;
        if (files is null && !hasObjects && NeedsInput)
            throw new UsageException("There is no input. Name a file with -Path, or pipe JSON text or objects in." + FindMisplacedFile(), "MissingInput");
        if (files is not null && hasObjects)
            throw new UsageException($"Input was given both as objects and as the file '{Printable.Of(files[0], 80)}'; give only one.{FileNames.HintFor(files[0], isBesideObjects: true)}", "AmbiguousInput");
    }

    private protected sealed override void Process()
    {
        if (!NeedsInput || IsStopped)
            return;
        if (Path is not null || LiteralPath is not null)
        {
            AcceptFiles(Path ?? [], isLiteral: false);
            AcceptFiles(LiteralPath ?? [], isLiteral: true);
            return;
        }

        Attempt(_sortInput ??= SortInput, InputObject);
        if (IsStopped && MyInvocation.ExpectingInput && UpstreamStop.For(this) is { } stop)
        {
            End();
            throw stop;
        }
    }

    private protected override void End()
    {
        if (!NeedsInput)
            return;
        if (_sorter is { IsGathering: true })
            Attempt(_sorter.Flush, null);
        Attempt(EndInput, null);
        _progress?.Complete();
    }

    /// <summary>Whether the error spoils only the input at hand. Bad arguments spoil them all, and end the call.</summary>
    private protected static bool IsAboutOneInput(Exception error) =>
        ErrorRecords.IsExpected(error) && error is not (UsageException or JsonPathToolsException { ErrorId: "InvalidJsonPath" });

    /// <summary>Reports what goes wrong with one input.</summary>
    private protected void Attempt(Action step, object? target)
    {
        // A catch block runs on top of the stack that threw, which after too deep a value has no room for PowerShell.
        Exception failure;
        try
        {
            step();
            return;
        }
        catch (Exception error) when (IsAboutOneInput(error))
        {
            failure = error;
        }

        Report(failure, target);
    }

    private string? FindMisplacedFile() => MisplacedFile.HintFor(this);

    private void SortInput() => (_sorter ??= new InputSorter(this, Options, Encoding)).Sort(InputObject, MyInvocation.ExpectingInput, keepsNull: Collect);

    private void AcceptFiles(string[] names, bool isLiteral)
    {
        foreach (string name in names)
        {
            List<string> files = [];
            if (!IsStopped)
                Attempt(() => files = FileNames.Resolve(SessionState, name, isLiteral, FindMisplacedFile), name);
            for (int i = 0; i < files.Count && !IsStopped; i++)
            {
                Cancellation.ThrowIfCancellationRequested();
                Progress.Follow(files[i]);
                Attempt(() => AcceptFile(files[i]), files[i]);
            }
        }
    }
}

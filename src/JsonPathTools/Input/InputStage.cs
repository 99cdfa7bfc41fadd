using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Pipeline;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>
/// Brings a cmdlet's files and piped items to the four Add methods. An error in one input is reported, and the next
/// is still read.
/// </summary>
internal abstract class InputStage : PipelineStage, IInputSink
{
    private InputSorter? _sorter;

    protected InputStage(InputParameters input)
    {
        input.EnsureOneSource();
        Input = input;
    }

    public InputParameters Input { get; }

    public Invocation Call => Input.Call;

    /// <summary>Whether no more input is wanted.</summary>
    public virtual bool IsStopped => false;

    /// <summary>Whether a name that is no wildcard counts as a file even if there is none yet.</summary>
    protected virtual bool CreatesFiles => false;

    public sealed override void Process()
    {
        if (IsStopped)
            return;
        if (Input.NamesFiles)
        {
            AddNamed(Input.Path ?? [], isLiteral: false);
            AddNamed(Input.LiteralPath ?? [], isLiteral: true);
            return;
        }

        // Invocation.Attempt would cost a closure for each piped item.
        PSObject? item = Input.CurrentObject();
        Exception? failure = null;
        try
        {
            _sorter ??= new InputSorter(this, Input.Options, Input.Encoding);
            _sorter.Sort(item, Call.IsPiped, keepsNull: Input.Collect);
        }
        catch (Exception error) when (ErrorRecords.IsAboutOneInput(error))
        {
            failure = error;
        }

        if (failure is not null)
            Call.Report(failure, item);
        if (IsStopped && Call.IsPiped && UpstreamStop.For(Call.Cmdlet) is { } stop)
        {
            End();
            throw stop;
        }
    }

    public sealed override void End()
    {
        if (_sorter is { IsGathering: true })
            Call.Attempt(_sorter.Flush, null);
        Call.Attempt(EndInput, null);
        base.End();
        Call.Progress.Complete();
    }

    void IInputSink.AddFile(string path) => AddNamed([path], isLiteral: true);

    void IInputSink.AddErrorLine(string line) => Call.Warn(line);

    public abstract void AddText(string piece);

    public abstract void AddBytes(ByteSource source);

    public abstract void AddNode(Node root, string? path);

    protected virtual void AddFiles(List<string> fullPaths)
    {
        for (int i = 0; i < fullPaths.Count && !IsStopped; i++)
        {
            string file = fullPaths[i];
            Call.Cancellation.ThrowIfCancellationRequested();
            Call.Progress.StartFile(file, i, fullPaths.Count);
            Call.Attempt(() => AddFile(file), file);
        }
    }

    /// <summary>Takes a file that exists, unless <see cref="CreatesFiles"/>.</summary>
    protected abstract void AddFile(string fullPath);

    /// <summary>Finishes what has waited for the end of the input.</summary>
    protected abstract void EndInput();

    private List<string> Resolve(string name, bool isLiteral)
    {
        SessionState session = Call.Cmdlet.SessionState;
        try
        {
            return FileNames.Resolve(session, name, isLiteral, Input.FindMisplacedFile);
        }
        catch (FileNotFoundException missing) when (CreatesFiles && missing.InnerException is null)
        {
            bool isPattern = !isLiteral && WildcardPattern.ContainsWildcardCharacters(name);
            if (isPattern || FileNames.HintFor(name).Length > 0)
                throw;
            return [session.Path.GetUnresolvedProviderPathFromPSPath(name)];
        }
    }

    // The files of all the names are taken together, so that they can be read ahead. An error comes in its turn.
    private void AddNamed(string[] names, bool isLiteral)
    {
        List<string> files = [];
        foreach (string name in names)
        {
            Call.Cancellation.ThrowIfCancellationRequested();
            if (TryResolve(name, isLiteral, files) is not { } failure)
                continue;
            AddFiles(files);
            files = [];
            if (IsStopped)
                return;
            Call.Report(failure, name);
        }

        AddFiles(files);
    }

    private Exception? TryResolve(string name, bool isLiteral, List<string> files)
    {
        try
        {
            files.AddRange(Resolve(name, isLiteral));
            return null;
        }
        catch (Exception error) when (ErrorRecords.IsAboutOneInput(error))
        {
            return error;
        }
    }
}

using System.Management.Automation;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Pipeline;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>The parameters that say where a cmdlet's JSON comes from, and how it is read.</summary>
internal sealed class InputParameters
{
    public required Invocation Call { get; init; }

    public required ReadOptions Options { get; init; }

    /// <summary>Gives -InputObject, which PowerShell sets anew for each piped item.</summary>
    public required Func<PSObject?> CurrentObject { get; init; }

    /// <summary>Gives a sentence about an argument that is probably the file, if there is one.</summary>
    public required Func<string?> FindMisplacedFile { get; init; }

    public string[]? Path { get; init; }

    public string[]? LiteralPath { get; init; }

    public Encoding? Encoding { get; init; }

    public bool Collect { get; init; }

    public bool NamesFiles => Path is not null || LiteralPath is not null;

    /// <exception cref="UsageException">There are both files and objects, or neither.</exception>
    public void EnsureOneSource()
    {
        bool hasObjects = Call.IsPiped || Call.Has("InputObject");
        if (!NamesFiles && !hasObjects)
        {
            throw new UsageException(
                "There is no input. Name a file with -Path, or pipe JSON text or objects in." + FindMisplacedFile(),
                "MissingInput");
        }

        if ((Path ?? LiteralPath) is [string file, ..] && hasObjects)
        {
            throw new UsageException(
                $"Input was given both as objects and as the file '{Printable.Of(file, 80)}'; give only one."
                + FileNames.HintFor(file, isBesideObjects: true),
                "AmbiguousInput");
        }
    }

    /// <summary>Opens a file in the chosen encoding, and has the progress bar follow it.</summary>
    public ByteSource Open(string fullPath)
    {
        ByteSource source = ByteSource.OpenFile(fullPath, Encoding, Call.Cancellation);
        Call.Progress.Follow(source);
        return source;
    }

    /// <summary>Reads the file of a parameter such as -PatchPath.</summary>
    public Node ReadDocumentFile(string name, bool collects = false) =>
        DocumentArgument.ReadFile(FileNames.ResolveOne(Call.Cmdlet.SessionState, name), Options, Encoding, collects);
}

using System.Collections.ObjectModel;
using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Editing;

/// <summary>Runs a -NewName block on each old name.</summary>
internal sealed class NameRule(ScriptBlock block, CancellationToken cancellation)
{
    private readonly UserScript _script = new(Checked(block), cancellation);

    /// <summary>Reads a -NewName that is no block. A bareword such as 1.10 stays as it was typed.</summary>
    public static string ReadFixed(object name) => IsText(name)
        ? LanguagePrimitives.ConvertTo<string>(name)
        : throw new UsageException("-NewName takes one name, or a script block that makes it from the old name in $_.");

    public string Apply(EditSite member, string oldName)
    {
        Collection<PSObject?> output;
        try
        {
            output = _script.Run(oldName);
        }
        catch (ScriptFailedException error)
        {
            throw Failure(member, $"failed: {error.Message}", error.InnerException);
        }

        if (output is [{ } name] && IsText(name) && name.BaseObject is not bool)
            return LanguagePrimitives.ConvertTo<string>(name);
        string given = output.Count switch { 0 => "no output", 1 => "no text", var count => $"{count} values" };
        throw Failure(member, $"gave {given}. It must output one name, as {{ $_.ToLower() }} does; to keep it, $_.");
    }

    // Rename-Item's blocks read $_.Name. Of a string that is $null, from which -replace or + would make a wrong name.
    private static ScriptBlock Checked(ScriptBlock block) =>
        BlockInput.PropertiesReadBy(block).Contains("Name", StringComparer.OrdinalIgnoreCase)
            ? throw new UsageException("In a -NewName block, $_ is the old name itself. Write $_ in place of $_.Name.")
            : block;

    private static bool IsText(object name) =>
        LiveScalars.TypeOf(LiveValue.Unwrap(name)) is not (null or JsonType.Null);

    private static EditFailedException Failure(EditSite member, string problem, Exception? cause = null) =>
        member.Failure($"For {member.ShownPath}, -NewName {problem}", JsonPathMissReason.NoResult, cause: cause);
}

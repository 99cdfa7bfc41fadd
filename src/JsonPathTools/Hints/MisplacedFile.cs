using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Hints;

/// <summary>The trap of naming the file first, where it binds to the path or the value: package.json is a valid path.</summary>
internal static class MisplacedFile
{
    private static readonly string[] EarlierParameters = ["JsonPath", "Template", "Value", "NewName"];

    /// <summary>A sentence that names the argument which is probably the file; null if none is.</summary>
    public static string? HintFor(PSCmdlet command)
    {
        foreach (string parameter in EarlierParameters)
        {
            object? argument = LiveValue.Unwrap(command.MyInvocation.BoundParameters.GetValueOrDefault(parameter));
            object? first = argument is object[] and [var item, ..] ? LiveValue.Unwrap(item) : argument;
            if (first is string or FileInfo && first.ToString() is { Length: > 0 } name && (JsonFile.HasExtension(name) || FileNames.Exists(command.SessionState, name)))
                return $" '{Printable.Of(name, 260)}' looks like the file, but it went to -{parameter}. The file comes last, or after -Path.";
        }

        return null;
    }
}

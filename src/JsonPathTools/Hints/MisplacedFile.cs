using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Hints;

/// <summary>The trap of naming the file first. It binds to another parameter: package.json is a valid path.</summary>
internal static class MisplacedFile
{
    private const int LongestName = 260;

    private static readonly string[] EarlierParameters = ["JsonPath", "Template", "Value", "NewName"];

    /// <summary>A sentence that names the argument which is probably the file; null if none is.</summary>
    public static string? HintFor(PSCmdlet command)
    {
        foreach (string parameter in EarlierParameters)
        {
            string? name = FirstName(command.MyInvocation.BoundParameters.GetValueOrDefault(parameter));
            if (string.IsNullOrEmpty(name))
                continue;
            if (JsonFile.HasExtension(name) || FileNames.Exists(command.SessionState, name))
            {
                return $" '{Printable.Of(name, LongestName)}' looks like the file, but it went to -{parameter}. "
                    + "The file comes last, or after -Path.";
            }
        }

        return null;
    }

    private static string? FirstName(object? argument)
    {
        object? first = LiveValue.Unwrap(argument);
        if (first is object[] and [var item, ..])
            first = LiveValue.Unwrap(item);
        return first is string or FileInfo ? first.ToString() : null;
    }
}

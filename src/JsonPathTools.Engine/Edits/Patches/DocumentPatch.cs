using JsonPathTools.Errors;

namespace JsonPathTools.Edits;

/// <summary>An edit by a patch document. It has no path that could miss, so it warns of the other ways to have no effect.</summary>
internal abstract class DocumentPatch : JsonEdit
{
    /// <summary>The first thing to warn of in the current input.</summary>
    protected string? Warning { get; set; }

    public string? TakeWarning()
    {
        string? warning = Warning;
        Warning = null;
        return warning;
    }

    public override void ApplyToEmptyInput(string? file) =>
        Warning = $"The patch was not applied: {(file is null ? "the input" : $"'{Printable.Of(file)}'")} is empty. To start a document, pipe in '{{}}'.";

    public override void ForgetInput() => Warning = null;
}

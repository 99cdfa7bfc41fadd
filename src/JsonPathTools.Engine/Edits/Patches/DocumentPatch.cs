using JsonPathTools.Errors;

namespace JsonPathTools.Edits;

/// <summary>An edit by a patch document. It has no path that could miss, so it warns when it has no effect.</summary>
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

    public override void ApplyToEmptyInput(string? file)
    {
        string input = file is null ? "the input" : $"'{Printable.Of(file)}'";
        string advice = this is MergePatch ? "use -Create" : "pipe in '{}'";
        Warning = $"The patch was not applied: {input} is empty. To start a document, {advice}.";
    }

    public override void ForgetInput() => Warning = null;
}

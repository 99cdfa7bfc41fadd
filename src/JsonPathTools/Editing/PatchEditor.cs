using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Sets up an edit by a patch document, and passes on its warnings.</summary>
internal sealed class PatchEditor(EditParameters editing)
{
    public InputEditor Editor { get; } = new(editing);

    /// <summary>Reads -PatchPath if it was given, otherwise -Patch.</summary>
    public Node ReadPatch(object? patch, string? patchPath)
    {
        InputParameters input = editing.Input;
        if (patchPath is not null)
            return input.ReadDocumentFile(patchPath);
        Node document = DocumentArgument.Read(patch, "Patch", input.Options);
        return new ValueSnapshot("-Patch", input.Call.Cancellation).Of(document);
    }

    public PipelineStage Start(DocumentPatch patch)
    {
        Editor.Edited += () =>
        {
            if (patch.TakeWarning() is { } warning)
                Editor.Call.Warn(warning);
        };
        return Editor.Start(patch);
    }
}

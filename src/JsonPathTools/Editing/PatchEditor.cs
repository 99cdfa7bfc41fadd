using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Sets up an edit by patch documents, and passes on its warnings.</summary>
internal sealed class PatchEditor(EditParameters editing)
{
    // The cmdlet gets it from Start, and disposes of it.
    private InputEditor Editor { get; } = new(editing);

    public Node Read(object? patch) =>
        new ValueSnapshot("-Patch").Of(DocumentArgument.Read(patch, "Patch", editing.Input.Options));

    /// <summary>Reads files in the order given, and the files of one wildcard in the order of their names.</summary>
    public Node[] ReadFiles(string[] names)
    {
        InputParameters input = editing.Input;
        List<Node> patches = [];
        foreach (string name in names)
        {
            List<string> files = FileNames.Resolve(input.Call.Cmdlet.SessionState, name, isLiteral: false);
            foreach (string file in files.Order(StringComparer.OrdinalIgnoreCase))
                patches.Add(DocumentArgument.ReadFile(file, input.Options, input.Encoding, collects: false));
        }

        return [.. patches];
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

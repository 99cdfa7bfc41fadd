using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>An RFC 6902 patch: all of its operations apply, or none.</summary>
internal sealed class JsonPatch : DocumentPatch
{
    private readonly List<PatchOperation> _operations = [];

    /// <param name="patch">An array of operations; or one alone, which is what PowerShell makes of a list of one.</param>
    public JsonPatch(Node patch)
    {
        foreach (Child operation in (patch.Type == JsonType.Array ? patch : ComputedValue.ArrayOf([patch])).Children)
            _operations.Add(new PatchOperation(operation.Value, _operations.Count + 1));
    }

    public override void Apply(Planner planner)
    {
        var document = new PatchedDocument(planner);
        foreach (PatchOperation operation in _operations)
        {
            planner.Cancellation.ThrowIfCancellationRequested();
            document.Apply(operation);
        }

        // What is moved or copied takes its comments and its layout along.
        planner.Verbatim = planner.Document.Text;
        document.Root.WriteTo(planner.Root);
    }
}

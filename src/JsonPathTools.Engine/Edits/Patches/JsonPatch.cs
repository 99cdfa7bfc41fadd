using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>An RFC 6902 patch: all of its operations apply, or none.</summary>
internal sealed class JsonPatch : DocumentPatch
{
    private readonly List<PatchOperation> _operations = [];

    /// <param name="patch">An array of operations; or one alone, as PowerShell gives a list of one.</param>
    public JsonPatch(Node patch)
    {
        Node operations = patch.Type == JsonType.Array ? patch : ComputedValue.ArrayOf([patch]);
        foreach (Child operation in operations.Children)
            _operations.Add(new PatchOperation(operation.Value, _operations.Count + 1));
    }

    public override void Apply(EditSite root)
    {
        var document = new PatchedDocument(root);
        foreach (PatchOperation operation in _operations)
        {
            root.Cancellation.ThrowIfCancellationRequested();
            document.Apply(operation);
        }

        document.Root.WriteTo(root);
    }
}

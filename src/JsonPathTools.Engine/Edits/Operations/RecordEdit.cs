using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Applies an edit to the records that pass a test, each as the root of its paths. A record is a document, or an
/// element of a document that is an array.
/// </summary>
internal sealed class RecordEdit(JsonEdit edit, Func<Node, bool> passes) : JsonEdit
{
    private bool _hasPassed;
    private bool _hasDocument;
    private string? _file;

    public override bool Wants(Node document, string? file)
    {
        (_hasDocument, _file) = (true, file);
        return document.Type == JsonType.Array || passes(document);
    }

    public override void Apply(EditSite root)
    {
        if (root.Value.Type != JsonType.Array)
        {
            Edit(root);
            return;
        }

        ChildWalk records = root.Open();
        while (records.MoveNext())
        {
            if (passes(records.Current.Value))
                Edit(records.CurrentSite);
        }

        records.Close();
    }

    /// <summary>Ends an input. If it had a document and yet no record passed, this says so.</summary>
    public JsonPathNotFoundException? TakeRejection()
    {
        bool hasRejectedAll = _hasDocument && !_hasPassed;
        _hasPassed = _hasDocument = false;
        if (!hasRejectedAll)
            return null;
        string where = _file is null ? "" : $" in '{Printable.Of(_file)}'";
        return new($"No record{where} passes -Where, so nothing was changed.", JsonPathMissReason.NothingSelected, 0);
    }

    public override void ApplyToEmptyInput(string? file) => edit.ApplyToEmptyInput(file);

    public override void EndInput() => edit.EndInput();

    public override void ForgetInput()
    {
        _hasPassed = _hasDocument = false;
        edit.ForgetInput();
    }

    public override void Dispose()
    {
        edit.Dispose();
        base.Dispose();
    }

    private void Edit(EditSite record)
    {
        _hasPassed = true;
        edit.Apply(record);
    }
}

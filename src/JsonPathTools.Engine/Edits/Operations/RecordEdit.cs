using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Applies an edit to the records that pass a test, each as the root of its paths. A record is a document, or an
/// element of a document that is an array.
/// </summary>
internal sealed class RecordEdit(PathEdit edit, Func<Node, bool> passes) : JsonEdit
{
    private readonly bool _startsAtList = edit.Queries.Any(query => StartsWithEachElement(query.Path));
    private bool _hasPassed;
    private bool _hasDocument;
    private string? _file;

    /// <summary>Notices a test that was written for values further in.</summary>
    public WhereLevel? Level { get; init; }

    /// <summary>Knows of the names that the test has misspelled.</summary>
    public QueryWatch? Watch { get; init; }

    /// <summary>Whether the edit is made even if it is probably not what was meant.</summary>
    public bool Coerces { get; init; }

    public override bool Wants(Node document, string? file)
    {
        (_hasDocument, _file) = (true, file);
        return document.Type == JsonType.Array || Passes(document, isDocument: true);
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
            if (Passes(records.Current.Value, isDocument: false))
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

    /// <summary>Ends an input. Tells whether the test was written for values inside its records.</summary>
    public string? TakeWrongLevel()
    {
        string? finding = Level?.Finding;
        Level?.Reset();
        return finding;
    }

    public override void ApplyToEmptyInput(string? file) => edit.ApplyToEmptyInput(file);

    public override void EndInput()
    {
        bool mayRefuse = _hasPassed && !Coerces;
        if (mayRefuse && Level?.Finding is { } finding)
            throw QueryWatch.Refusal(finding);
        edit.EndInput();
        if (mayRefuse)
            Watch?.RefuseDeadPaths();
    }

    public override void ForgetInput()
    {
        _hasPassed = _hasDocument = false;
        Level?.Reset();
        edit.ForgetInput();
    }

    public override void Dispose()
    {
        edit.Dispose();
        base.Dispose();
    }

    // [*] and not .*, which is how one asks for an object's members.
    private static bool StartsWithEachElement(JsonPath path) =>
        path.Syntax.Segments is [SelectorSegment { Selectors: [WildcardSelector] }, ..]
        && RecordSlips.ExpectsArray(path);

    private bool Passes(Node record, bool isDocument)
    {
        Level?.Observe(record, isDocument);
        return passes(record);
    }

    private void Edit(EditSite record)
    {
        if (_startsAtList && !Coerces && record.Value.Type == JsonType.Object)
        {
            throw QueryWatch.Refusal(
                "With -Where the path starts at each record, so [*] means its members. Leave out [*], and write $ "
                + "for the record itself. If the members are meant, write $.* instead.");
        }

        _hasPassed = true;
        edit.Apply(record);
    }
}

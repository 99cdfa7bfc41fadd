using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Gives the members that the paths match new names. A name does not overlap its value, so nested matches are renamed
/// too. Clashes are judged when an object is finished, so two members can swap their names.
/// </summary>
internal sealed class RenameEdit : PathEdit
{
    private readonly string? _newName;
    private readonly Func<EditSite, string, string>? _compute;

    // The objects that the walk is inside, innermost last, if they have renamed members.
    private readonly List<RenamedMembers> _open = [];
    private Node _root;

    public RenameEdit(Query[] queries, string newName)
        : base(queries) => _newName = newName;

    /// <param name="queries">The paths.</param>
    /// <param name="compute">Makes the new name of a match from its old one.</param>
    public RenameEdit(Query[] queries, Func<EditSite, string, string> compute)
        : base(queries) => _compute = compute;

    /// <summary>What separates the steps of the paths, if that is not a dot.</summary>
    public string? Delimiter { get; init; }

    public override void Apply(EditSite root)
    {
        _open.Clear();
        _root = root.Value;
        base.Apply(root);
    }

    protected override bool Change(EditSite match, EditPath path)
    {
        // A rule for '..*' is meant for the names among its matches.
        if (!match.Child.IsMember && _compute is not null && !path.Query.IsSingular)
            return true;
        if (!match.Child.IsMember)
        {
            string what = match.Parent is null ? "the document itself" : "an element of an array";
            string heading = $"Cannot rename {match.ShownPath}{(_newName is null ? "" : $" to '{Shown(_newName)}'")}";
            throw match.Failure($"{heading}: {what} has no name.", JsonPathMissReason.WrongType, path.LastSegment);
        }

        if (_open is not [.., var last] || last.Owner != match.Parent)
            _open.Add(new RenamedMembers(match.Parent!));
        string oldName = match.Child.Name.GetString();
        RenamedMembers members = _open[^1];
        string newName = _newName ?? members.ByOldName.GetValueOrDefault(oldName)?.Name ?? _compute!(match, oldName);
        if (newName == oldName)
            return true;

        var renaming = new Renaming(match, path, newName);
        if (members.ByOldName.TryAdd(oldName, renaming))
            Claim(members, renaming);
        if (_newName is not null && WarnsOf(nameof(MoveWarning)))
            Warn(nameof(MoveWarning), MoveWarning(match, path, newName));
        match.Rename(newName);
        return true;
    }

    protected override void Leave(EditSite container)
    {
        if (_open is not [.., var members] || members.Owner != container)
            return;
        _open.RemoveAt(_open.Count - 1);
        if (members.ByOldName.Count == 0)
            return;
        foreach (Child member in container.Value.WrittenChildren)
        {
            string name = member.Name.GetString();
            if (members.ByOldName.ContainsKey(name) || !members.ByNewName.TryGetValue(name, out Renaming? clash))
                continue;
            throw clash.Name == name
                ? Clash(clash, "the object already has a member of that name. Remove that one first.")
                : Twin(clash, name);
        }
    }

    private static string Shown(string name) => Printable.Of(name, 200);

    private static EditFailedException Clash(Renaming renaming, string problem) => renaming.Site.Failure(
        $"Cannot rename {renaming.Site.ShownPath} to '{Shown(renaming.Name)}': {problem}",
        JsonPathMissReason.Conflict,
        renaming.Path.LastSegment);

    private static EditFailedException Twin(Renaming renaming, string other) => Clash(
        renaming,
        $"it would be a twin of '{Shown(other)}', which differs only by letter case. "
        + "To rename it anyway, use -Coerce.");

    private void Claim(RenamedMembers members, Renaming renaming)
    {
        if (members.ByNewName.Count == 0 && Coerces)
            members.ByNewName = new(StringComparer.Ordinal);
        if (members.ByNewName.TryAdd(renaming.Name, renaming))
            return;
        Renaming first = members.ByNewName[renaming.Name];
        throw first.Name == renaming.Name
            ? Clash(renaming, $"{first.Site.ShownPath} gets that name too, and one would hide the other.")
            : Twin(renaming, first.Name);
    }

    // A new name such as prod.a, in a document that has a prod, was probably meant as a path.
    private string? MoveWarning(EditSite match, EditPath path, string newName)
    {
        int end = newName.IndexOf(Delimiter ?? ".", StringComparison.Ordinal);
        if (end <= 0)
            return null;
        var first = new ChildKey(newName[..end], path.Query.Options.KeyMatch);
        bool isContainer = first.TryFind(_root, out Child found) && found.Value.IsContainer;
        if (!isContainer && newName[..end] != "$")
            return null;
        string quotedPath = path.ToString().Replace("'", "''"), quotedName = Shown(newName).Replace("'", "''");
        return $"{match.ShownPath} stays where it is, and gets the name '{Shown(newName)}'. To put it in another "
            + $"object, use Move-JsonNode '{quotedPath}' '{quotedName}'.";
    }

    private sealed record Renaming(EditSite Site, EditPath Path, string Name);

    private sealed class RenamedMembers(EditSite owner)
    {
        public EditSite Owner => owner;

        public Dictionary<string, Renaming> ByOldName { get; } = [];

        public Dictionary<string, Renaming> ByNewName { get; set; } = new(StringComparer.OrdinalIgnoreCase);
    }
}

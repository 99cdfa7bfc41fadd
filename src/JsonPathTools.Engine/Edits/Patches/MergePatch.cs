using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>An RFC 7396 merge patch.</summary>
internal sealed class MergePatch(Node patch) : DocumentPatch
{
    public override void Apply(Planner planner)
    {
        // The RFC replaces the whole document in these two cases, which on a file is a loss that no one means.
        Node root = planner.Document.Root;
        if (planner.File is not null && root.Type != JsonType.Object)
            throw planner.Failure(root, $"The document is {TypePhrase.Of(root.Type)}, and a merge patch would replace all of it. Use Invoke-JsonPatch or Set-JsonValue.");
        if (planner.File is not null && patch.Type != JsonType.Object)
            throw planner.Failure(root, $"The merge patch is {TypePhrase.Of(patch.Type)}, and would replace the whole document. For operations, use Invoke-JsonPatch.");

        Merge(new Draft(root), patch).WriteTo(planner.Root);
    }

    private Draft Merge(Draft? target, Node patch)
    {
        if (patch.Type != JsonType.Object)
            return new Draft(patch) { IsNew = true };

        Limits.EnsureStack();
        if (target?.Type != JsonType.Object)
            target = new Draft(ComputedValue.ObjectOf([])) { IsNew = true };
        target.IsChanged = true;
        bool hasAdded = false;
        foreach (Child member in patch.Children)
        {
            string name = member.Name.GetString();
            Draft? old = target.Members.Find(name);
            hasAdded |= old is null;
            if (member.Value.Type == JsonType.Null)
                target.Members.Remove(name);
            else if (Merge(old, member.Value) is { IsNew: true } replacement)
                target.Members.Set(name, replacement);
        }

        if (hasAdded && Warning is null && target.Members.FindAddedTwin() is (string added, string kept))
            Warning = $"The patch adds '{Printable.Of(added, 200)}' beside '{Printable.Of(kept, 200)}', which differs only by letter case. To change that member, spell it so.";
        return target;
    }
}

using JsonPathTools.Comparison;
using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Merge patches, applied in order. Without options each is one of RFC 7396.</summary>
internal sealed class MergePatch(params Node[] layers) : DocumentPatch
{
    private CancellationToken _cancellation;

    // Whether an element of a patch has had the ArrayKey, and whether an object has been appended for the lack of it.
    private bool _hasFoundKey;
    private bool _hasMissedKey;

    public KeyMatch KeyMatch { get; init; }

    /// <summary>Null to replace, or with <see cref="ArrayKey"/> to append.</summary>
    public JsonArrayMerge? ArrayMerge { get; init; }

    /// <summary>The member, or the singular path, in which two elements must agree to be merged.</summary>
    public string? ArrayKey { get; init; }

    /// <summary>Whether a null is written, where it would otherwise remove a member.</summary>
    public bool KeepsNull { get; init; }

    /// <summary>Whether what the document has stays as it is.</summary>
    public bool IfMissing { get; init; }

    /// <summary>Whether no member is added.</summary>
    public bool IfExists { get; init; }

    public override bool StartsWithArray => layers[0].Type == JsonType.Array;

    private ArrayKey? Key =>
        ArrayKey is null ? null : field ??= new ArrayKey(ArrayKey, new QueryOptions { KeyMatch = KeyMatch });

    public override void Apply(EditSite root)
    {
        _cancellation = root.Cancellation;
        var document = new Draft(NewValue.Of(root.Origin));
        foreach (Node layer in layers)
        {
            if (root.File is not null)
                RefuseToReplace(root, layer);
            var patch = new NewValue(layer)
            {
                Origin = layer.IsText ? Origin.OfRoot(layer) : null,
                BringsComments = true,
            };
            document = Merge(document, patch, name: null);
        }

        if (_hasMissedKey && !_hasFoundKey)
        {
            Warning ??= $"No element of the patch has '{Shown(ArrayKey!)}', so -ArrayKey paired nothing. "
                + "Check its spelling and its letter case.";
        }

        document.WriteTo(root);
    }

    // The RFC replaces the whole document in these cases, which on a file is a loss that no one means.
    private void RefuseToReplace(EditSite root, Node patch)
    {
        JsonType type = root.Value.Type;
        if (type == JsonType.Array && patch.Type == JsonType.Array && (MergesElementsOf(patch) || IsEmpty(root.Value)))
            return;
        if (type != JsonType.Object)
        {
            throw root.Failure(
                $"The document is {TypePhrase.Of(type)}, and a merge patch would replace all of it. "
                + "Use Invoke-JsonPatch or Set-JsonValue; or, to merge two arrays, -ArrayMerge or -ArrayKey.",
                JsonPathMissReason.WrongType);
        }

        if (patch.Type != JsonType.Object)
        {
            throw root.Failure(
                $"The merge patch is {TypePhrase.Of(patch.Type)}, and would replace the whole document. "
                + "For operations, use Invoke-JsonPatch.",
                JsonPathMissReason.WrongType);
        }

        static bool IsEmpty(Node array) => !array.Children.MoveNext();
    }

    // Gives the target, changed inside, or a new draft that takes its place.
    private Draft Merge(Draft target, NewValue patch, string? name)
    {
        Limits.EnsureStack();
        if (target.Type == JsonType.Object && patch.Node.Type == JsonType.Object)
        {
            MergeMembers(target, patch);
        }
        else if (target.Type == JsonType.Array && patch.Node.Type == JsonType.Array && MergesElementsOf(patch.Node))
        {
            MergeElements(target, patch);
        }
        else if (!IfMissing)
        {
            Warning ??= LostContainerWarning(target.Type, patch.Node.Type, name);
            return NewDraft(patch);
        }

        return target;
    }

    private static string? LostContainerWarning(JsonType old, JsonType type, string? name)
    {
        if (old is not (JsonType.Object or JsonType.Array) || type == old || type == JsonType.Null)
            return null;
        string what = name is null ? "the whole document" : $"'{Shown(name)}'";
        string advice = old == JsonType.Array
            ? "For a list of one, write @(...); to change one element, use Set-JsonValue or -ArrayKey."
            : "To change its members, give an object.";
        return $"The patch replaces {what}, {TypePhrase.Of(old)}, by {TypePhrase.Of(type)}. {advice}";
    }

    // The nulls in a new object have nothing to remove, and are left out.
    private Draft NewDraft(NewValue patch)
    {
        Limits.EnsureStack();
        var draft = new Draft(patch) { IsNew = true };
        if (KeepsNull || draft.Type != JsonType.Object)
            return draft;
        foreach ((string? name, NewValue value) in patch.ListDistinctChildren())
        {
            _cancellation.ThrowIfCancellationRequested();
            if (value.Node.Type == JsonType.Null)
                draft.Members.Remove(name!);
            else if (NewDraft(value) is { IsChanged: true } inner)
                draft.Members.Set(name!, inner);
            else
                continue;
            draft.IsChanged = true;
        }

        return draft;
    }

    private void MergeMembers(Draft target, NewValue patch)
    {
        target.IsChanged = true;
        DraftMembers members = target.Members;
        bool hasAdded = false;
        foreach ((string? given, NewValue value) in patch.ListDistinctChildren())
        {
            _cancellation.ThrowIfCancellationRequested();
            string name = members.Resolve(given!, KeyMatch);
            bool removes = value.Node.Type == JsonType.Null && !KeepsNull;
            Draft? old = members.Find(name);
            if (old is null && !removes && !IfExists)
            {
                Warning ??= DottedTwinWarning(target, name, value.Node);
                members.Set(name, NewDraft(value));
                hasAdded = true;
            }
            else if (old is not null && removes && !IfMissing)
            {
                members.Remove(name);
            }
            else if (old is not null && !removes)
            {
                Draft merged = Merge(old, value, name);
                if (merged != old)
                    members.Set(name, merged);
            }
        }

        if (hasAdded && Warning is null && members.FindAddedTwin() is (string added, string kept))
        {
            Warning = $"The patch adds '{Shown(added)}' beside '{Shown(kept)}', which differs only by letter case. "
                + "To change that member, spell it so, or use -KeyMatch IgnoreCase.";
        }
    }

    private bool MergesElementsOf(Node patch)
    {
        if (ArrayMerge != JsonArrayMerge.Replace)
            return ArrayMerge is not null || ArrayKey is not null;
        foreach (Child element in patch.Children)
        {
            if (KeyOf(element.Value).Exists)
                return true;
        }

        return false;
    }

    private void MergeElements(Draft target, NewValue patch)
    {
        target.IsChanged = true;
        var byKey = new Dictionary<Node, List<Draft>>(NodeEquality.Instance);
        var keysByText = new Dictionary<string, Node>(StringComparer.OrdinalIgnoreCase);
        HashSet<Node>? present = ArrayMerge == JsonArrayMerge.Union ? new(NodeEquality.Instance) : null;
        foreach (Draft element in ArrayKey is null && present is null ? [] : target.Elements.All)
            Remember(element);

        foreach ((_, NewValue value) in patch.ListChildren())
        {
            _cancellation.ThrowIfCancellationRequested();
            Node key = KeyOf(value.Node);
            _hasFoundKey |= key.Exists;
            _hasMissedKey |= Key is not null && !key.Exists && value.Node.Type == JsonType.Object;
            if (key.Exists && byKey.TryGetValue(key, out List<Draft>? agreeing))
            {
                agreeing.ForEach(element => MergeMembers(element, value));
            }
            else if (key.Exists ? !IfExists : present?.Contains(value.Node) != true)
            {
                if (key.Exists && keysByText.TryGetValue(TextOf(key), out Node twin))
                    Warning ??= TwinKeyWarning(key, twin);
                var added = new Draft(value);
                target.Elements.Append(added);
                Remember(added);
            }
        }

        void Remember(Draft element)
        {
            _cancellation.ThrowIfCancellationRequested();
            Node value = element.ToValue().Node;
            if (KeyOf(value) is not { Exists: true } key)
            {
                present?.Add(value);
                return;
            }

            keysByText.TryAdd(TextOf(key), key);
            byKey.TryAdd(key, []);
            byKey[key].Add(element);
        }
    }

    private Node KeyOf(Node element) => Key?.KeyOf(element) ?? default;

    private static string TextOf(Node key) => key.Type == JsonType.String ? key.GetString() : key.GetRawText();

    private static string TwinKeyWarning(Node key, Node twin) =>
        $"The patch appends an element with the key {Shown(key.GetRawText())} beside one with "
        + $"{Shown(twin.GetRawText())}. To be merged, their keys must agree in type and letter case.";

    // "Api.Port" beside an Api that has a Port, or the other way round.
    private static string? DottedTwinWarning(Draft target, string name, Node value)
    {
        foreach (string separator in NestedTwin.Separators)
        {
            string[] steps = name.Split(separator);
            if (steps.Length > 1 && HasNested(target, steps))
            {
                return $"The patch adds a member named '{Shown(name)}', although '{Shown(steps[0])}' holds that "
                    + "setting. A patch nests its names; to set values by path, use Set-JsonValue -Map.";
            }
        }

        foreach (Child member in value.Type == JsonType.Object ? value.Children : ComputedValue.Null.Children)
        {
            string dotted = $"{name}.{member.Name.GetString()}";
            if (target.Members.Find(dotted) is not null)
            {
                return $"The patch adds an object '{Shown(name)}' beside the member '{Shown(dotted)}'. "
                    + "To change that member, give its whole name as one key.";
            }
        }

        return null;
    }

    private static bool HasNested(Draft target, string[] steps)
    {
        Draft? reached = target;
        foreach (string step in steps)
        {
            DraftMembers? members = reached?.Type == JsonType.Object ? reached.Members : null;
            reached = members?.Find(members.Resolve(step, KeyMatch.IgnoreCase));
        }

        return reached is not null;
    }

    private static string Shown(string name) => Printable.Of(name, 200);
}

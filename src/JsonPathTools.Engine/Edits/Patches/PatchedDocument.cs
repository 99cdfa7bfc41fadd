using System.Globalization;
using JsonPathTools.Errors;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathMissReason;

namespace JsonPathTools.Edits;

/// <summary>Carries out the operations of an RFC 6902 patch on the draft of one document.</summary>
internal sealed class PatchedDocument(EditSite site)
{
    private PatchOperation? _operation;

    public Draft Root { get; private set; } = new(NewValue.Of(site.Origin));

    public void Apply(PatchOperation operation)
    {
        _operation = operation;
        ReadOnlySpan<string> path = operation.Path, from = operation.From;
        switch (operation.Name)
        {
            case "add":
                Add(path, new Draft(new NewValue(operation.Value)));
                break;
            case "remove":
                Remove(path);
                break;
            case "replace":
                Replace(path, new Draft(new NewValue(operation.Value)));
                break;
            case "copy":
                Add(path, new Draft(Find(from).ToValue()));
                break;
            case "move" when path.SequenceEqual(from):
                Find(from);
                break;
            case "move" when path.StartsWith(from):
                throw Failure($"{PatchOperation.Show(from)} cannot move into itself", Conflict, path);
            case "move":
                Add(path, Remove(from));
                break;
            default:
                Test(path, operation.Value);
                break;
        }
    }

    // Null for a token that is no index, such as 01.
    private static long? IndexOf(string token)
    {
        if (token is [] or ['0', _, ..] || token.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return null;
        return long.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out long index) ? index : null;
    }

    private void Add(ReadOnlySpan<string> path, Draft value)
    {
        if (path.IsEmpty)
        {
            (Root, value.IsNew) = (value, true);
            return;
        }

        Draft parent = Find(path[..^1], toChange: true);
        bool isAdded = true;
        if (parent.Type == JsonType.Object)
            parent.Members.Set(path[^1], value);
        else if (parent.Type == JsonType.Array && path[^1] == "-")
            parent.Elements.Append(value);
        else if (parent.Type == JsonType.Array && IndexOf(path[^1]) is { } index)
            isAdded = parent.Elements.TryInsert(index, value);
        else
            isAdded = false;
        if (!isAdded)
            throw Missing(parent, path);
    }

    private Draft Remove(ReadOnlySpan<string> path)
    {
        if (path.IsEmpty)
            throw Failure("the whole document cannot be removed", WrongType, path);
        Draft parent = Find(path[..^1], toChange: true), removed = ChildOf(parent, path);
        if (parent.Type == JsonType.Object)
            parent.Members.Remove(path[^1]);
        else
            parent.Elements.RemoveAt(IndexOf(path[^1])!.Value);
        return removed;
    }

    private void Replace(ReadOnlySpan<string> path, Draft value)
    {
        Find(path);
        Draft? parent = path.IsEmpty ? null : Find(path[..^1], toChange: true);
        if (parent?.Type == JsonType.Array)
            parent.Elements.Set(IndexOf(path[^1])!.Value, value);
        else
            Add(path, value);
    }

    private void Test(ReadOnlySpan<string> path, Node expected)
    {
        Node actual = Find(path).ToValue().Node;
        if (!NodeEquality.Instance.Equals(actual, expected))
            throw Failure($"the value is {site.Excerpt(actual)}, not {ChangeLog.Excerpt(expected)}", Conflict, path);
    }

    private Draft Find(ReadOnlySpan<string> path, bool toChange = false)
    {
        Draft draft = Root;
        draft.IsChanged |= toChange;
        for (int length = 1; length <= path.Length; length++)
        {
            draft = ChildOf(draft, path[..length]);
            draft.IsChanged |= toChange;
        }

        return draft;
    }

    private Draft ChildOf(Draft parent, ReadOnlySpan<string> path)
    {
        Draft? child = parent.Type switch
        {
            JsonType.Object => parent.Members.Find(path[^1]),
            JsonType.Array when IndexOf(path[^1]) is { } index => parent.Elements.Find(index),
            _ => null,
        };
        return child ?? throw Missing(parent, path);
    }

    private EditFailedException Missing(Draft parent, ReadOnlySpan<string> path)
    {
        string owner = PatchOperation.Show(path[..^1]), token = Printable.Of(path[^1], 200);
        if (parent.Type == JsonType.Object)
            return Failure($"{owner} has no member '{token}'", NameNotFound, path);
        if (parent.Type != JsonType.Array)
            return Failure($"{owner} is {TypePhrase.Of(parent.Type)}, which holds nothing", WrongType, path);
        string size = TypePhrase.OfElements(parent.Elements.All.Count);
        return Failure($"{owner} is an array of {size}, with no index '{token}'", IndexOutOfRange, path);
    }

    private EditFailedException Failure(string problem, JsonPathMissReason reason, ReadOnlySpan<string> path) =>
        site.Failure($"{_operation} failed: {problem}. Nothing was changed.", reason, Math.Max(0, path.Length - 1));
}

using System.Globalization;
using JsonPathTools.Errors;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>Carries out the operations of an RFC 6902 patch on the draft of one document.</summary>
internal sealed class PatchedDocument(Planner planner)
{
    private PatchOperation? _operation;

    public Draft Root { get; private set; } = new(planner.Document.Root);

    public void Apply(PatchOperation operation)
    {
        _operation = operation;
        ReadOnlySpan<string> path = operation.Path, from = operation.From;
        switch (operation.Name)
        {
            case "add":
                Add(path, new Draft(operation.Value));
                break;
            case "remove":
                Remove(path);
                break;
            case "replace":
                Replace(path, new Draft(operation.Value));
                break;
            case "copy":
                Add(path, new Draft(Find(from).ToNode()));
                break;
            case "move" when path.SequenceEqual(from):
                Find(from);
                break;
            case "move":
                Add(path, path.StartsWith(from) ? throw Failure($"{PatchOperation.Show(from)} cannot move into itself") : Remove(from));
                break;
            default:
                Test(Find(path).ToNode(), operation.Value);
                break;
        }
    }

    private static bool IsIndex(string token, out long index) =>
        long.TryParse(token, NumberStyles.None, CultureInfo.InvariantCulture, out index) && char.IsAsciiDigit(token[^1]) && (token[0] != '0' || token.Length == 1);

    private void Add(ReadOnlySpan<string> path, Draft value)
    {
        if (path.IsEmpty)
        {
            (Root, value.IsNew) = (value, true);
            return;
        }

        Draft parent = Find(path[..^1], toChange: true);
        if (parent.Type == JsonType.Object)
            parent.Members.Set(path[^1], value);
        else if (parent.Type == JsonType.Array && path[^1] == "-")
            parent.Elements.Append(value);
        else if (parent.Type != JsonType.Array || !IsIndex(path[^1], out long index) || !parent.Elements.TryInsert(index, value))
            throw Missing(parent, path);
    }

    private Draft Remove(ReadOnlySpan<string> path)
    {
        if (path.IsEmpty)
            throw Failure("the whole document cannot be removed");
        Draft parent = Find(path[..^1], toChange: true), removed = ChildOf(parent, path, out long index);
        if (parent.Type == JsonType.Object)
            parent.Members.Remove(path[^1]);
        else
            parent.Elements.RemoveAt(index);
        return removed;
    }

    private void Replace(ReadOnlySpan<string> path, Draft value)
    {
        Find(path);
        if (!path.IsEmpty && Find(path[..^1], toChange: true) is { Type: JsonType.Array } array && IsIndex(path[^1], out long index))
            array.Elements.Set(index, value);
        else
            Add(path, value);
    }

    private void Test(Node actual, Node expected)
    {
        if (NodeEquality.Instance.Equals(actual, expected))
            return;
        string shown = actual.Source == planner.Document.Text ? planner.Excerpt(actual) : ChangeLog.Excerpt(JsonWriter.ToText(actual));
        throw Failure($"the value is {shown}, not {ChangeLog.Excerpt(JsonWriter.ToText(expected))}");
    }

    private Draft Find(ReadOnlySpan<string> path, bool toChange = false)
    {
        Draft draft = Root;
        for (int length = 1; ; length++)
        {
            draft.IsChanged |= toChange;
            if (length > path.Length)
                return draft;
            draft = ChildOf(draft, path[..length], out _);
        }
    }

    private Draft ChildOf(Draft parent, ReadOnlySpan<string> path, out long index)
    {
        bool isElement = IsIndex(path[^1], out index) && parent.Type == JsonType.Array;
        return (isElement ? parent.Elements.Find(index) : parent.Type == JsonType.Object ? parent.Members.Find(path[^1]) : null) ?? throw Missing(parent, path);
    }

    private EditFailedException Missing(Draft parent, ReadOnlySpan<string> path)
    {
        string owner = PatchOperation.Show(path[..^1]), token = Printable.Of(path[^1], 200);
        return Failure(parent.Type switch
        {
            JsonType.Object => $"{owner} has no member '{token}'",
            JsonType.Array => $"{owner} is an array of {TypePhrase.OfElements(parent.Elements.Count)}, with no index '{token}'",
            _ => $"{owner} is {TypePhrase.Of(parent.Type)}, which holds nothing",
        });
    }

    private EditFailedException Failure(string reason) => planner.Failure(planner.Document.Root, $"{_operation} failed: {reason}. Nothing was changed.");
}

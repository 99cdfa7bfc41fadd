using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>One operation of an RFC 6902 patch, checked for form.</summary>
internal sealed class PatchOperation
{
    private const string Example = """{"op": "remove", "path": "/a"}""";
    private const string KnownNames = "add, remove, replace, move, copy or test";

    private readonly string _title;

    /// <param name="operation">The operation's object.</param>
    /// <param name="number">Its place in the patch, from 1.</param>
    public PatchOperation(Node operation, int number)
    {
        _title = $"Operation {number} of the patch";
        if (operation.Type != JsonType.Object)
            throw Malformed($"is {TypePhrase.Of(operation.Type)}, not an object such as {Example}");

        Name = TextOf(operation, "op");
        if (Name is not ("add" or "remove" or "replace" or "move" or "copy" or "test"))
            throw Malformed($"has the op '{Printable.Of(Name, 40)}', which is not {KnownNames}");
        string path = TextOf(operation, "path");
        Path = TokensOf(path);
        From = Name is "move" or "copy" ? TokensOf(TextOf(operation, "from")) : [];
        Value = Name is "add" or "replace" or "test" ? MemberOf(operation, "value") : default;
        _title += $" ({Name} '{Printable.Of(path, 200)}')";
    }

    public string Name { get; }

    public string[] Path { get; }

    public string[] From { get; }

    public Node Value { get; }

    /// <summary>The pointer that some tokens spell, quoted for a message.</summary>
    public static string Show(ReadOnlySpan<string> tokens)
    {
        string pointer = "";
        foreach (string token in tokens)
            pointer += "/" + JsonPointer.Escape(token);
        return tokens.IsEmpty ? "the document" : $"'{Printable.Of(pointer, 200)}'";
    }

    public override string ToString() => _title;

    private static string CaseHint(Node operation, string name)
    {
        foreach (Child member in operation.Children)
        {
            if (name.Equals(member.Name.GetString(), StringComparison.OrdinalIgnoreCase))
                return $", only \"{member.Name.GetString()}\": write it in lower case";
        }

        return "";
    }

    private string[] TokensOf(string pointer)
    {
        string shown = Printable.Of(pointer, 200);
        if (pointer.Length > 0 && pointer[0] != '/')
            throw Malformed($"has '{shown}' for a JSON Pointer, which starts with a slash, as in /a/0/b");
        if (JsonPointer.TrySplit(pointer, out string[] tokens, out _))
            return tokens;
        throw Malformed($"has a bare ~ in the JSON Pointer '{shown}': write ~0 for a tilde and ~1 for a slash");
    }

    private string TextOf(Node operation, string name)
    {
        Node value = MemberOf(operation, name);
        return value.Type == JsonType.String
            ? value.GetString()
            : throw Malformed($"has {TypePhrase.Of(value.Type)} as its \"{name}\", not a string");
    }

    private Node MemberOf(Node operation, string name) =>
        operation.TryGetMember(new EncodedString(name), out Child member)
            ? member.Value
            : throw Malformed($"has no \"{name}\"{CaseHint(operation, name)}");

    private EditFailedException Malformed(string problem) => new($"{_title} {problem}.");
}

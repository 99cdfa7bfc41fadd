using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The functions of one value's structure. Each gives the default node for a value of the wrong type.</summary>
internal static class ValueFunctions
{
    public static string NameOf(JsonType type) => type switch
    {
        JsonType.Null => "null",
        JsonType.Boolean => "boolean",
        JsonType.Number => "number",
        JsonType.String => "string",
        JsonType.Array => "array",
        _ => "object",
    };

    public static Node Length(Node value) => value switch
    {
        { Exists: false } => default,
        { IsContainer: true } => ComputedValue.Of(value.CountChildren()),
        { Type: JsonType.String } => ComputedValue.Of(CodePoints.Count(value.GetString())),
        _ => default,
    };

    public static Node Keys(Node value)
    {
        if (value.Type != JsonType.Object)
            return default;

        List<Node> names = [];
        foreach (Child member in value.Children)
            names.Add(ComputedValue.Of(member.Name.GetString()));
        return ComputedValue.ArrayOf(names);
    }

    /// <summary>The name or index under which a match stands.</summary>
    public static Node KeyOf(Location? location) => location switch
    {
        { Parent: null } or null => default,
        { Child.IsMember: true } => ComputedValue.Of(location.Child.Name.GetString()),
        _ => ComputedValue.Of(location.Child.Index),
    };

    public static List<Node> ElementsOf(Node array)
    {
        List<Node> elements = [];
        foreach (Child element in array.Children)
            elements.Add(element.Value);
        return elements;
    }

    public static Node Append(Node array, List<Node> added) => array.Type == JsonType.Array ? ComputedValue.ArrayOf([.. ElementsOf(array), .. added]) : default;

    /// <summary>An object of just these members.</summary>
    public static Node Pick(Node value, ChildKey[] names, bool needsAll)
    {
        List<Child> members = [];
        HashSet<string> taken = [];
        foreach (ChildKey name in names)
        {
            bool isThere = name.TryFind(value, out Child member);
            if (!isThere && needsAll)
                return default;
            if (isThere && taken.Add(member.Name.GetString()))
                members.Add(member);
        }

        return members.Count == 0 ? default : ComputedValue.ObjectOf(members);
    }

    public static Node ParseJson(Node text)
    {
        if (text.Type != JsonType.String)
            return default;

        // Read outside the try: a fault here is the document's, and must be reported.
        string json = text.GetString();
        try
        {
            return JsonText.Parse(json);
        }
        catch (InvalidJsonException)
        {
            return default;
        }
    }
}

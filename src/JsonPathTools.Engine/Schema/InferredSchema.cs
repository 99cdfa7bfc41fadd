using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Schema;

/// <summary>What all the values of a profile have in common, as JSON Schema 2020-12.</summary>
internal static class InferredSchema
{
    /// <summary>A schema lists every name.</summary>
    public const int NameLimit = int.MaxValue;

    private const string Dialect = "https://json-schema.org/draft/2020-12/schema";

    public static Node Of(Profile documents) => Describe(documents, [Keyword("$schema", ComputedValue.Of(Dialect))]);

    private static Child Keyword(string name, Node value) => new(ComputedValue.Of(name), value);

    private static Node Describe(Profile place, List<Child> keywords)
    {
        Limits.EnsureStack();
        keywords.Add(Keyword("type", DescribeTypes(place)));
        List<Child> properties = [];
        List<Node> required = [];
        foreach ((string name, Profile member) in place.Members)
        {
            properties.Add(Keyword(name, Describe(member, [])));
            if (member.Count == place.ObjectCount)
                required.Add(ComputedValue.Of(name));
        }

        if (properties.Count > 0)
            keywords.Add(Keyword("properties", ComputedValue.ObjectOf(properties)));
        if (required.Count > 0)
            keywords.Add(Keyword("required", ComputedValue.ArrayOf(required)));
        if (place.Elements is not null)
            keywords.Add(Keyword("items", Describe(place.Elements, [])));
        return ComputedValue.ObjectOf(keywords);
    }

    private static Node DescribeTypes(Profile place)
    {
        List<Node> names = [];
        foreach (JsonType type in place.Types)
        {
            bool isInteger = type == JsonType.Number && !place.HasFraction;
            names.Add(ComputedValue.Of(isInteger ? "integer" : type.ToString().ToLowerInvariant()));
        }

        return names is [Node only] ? only : ComputedValue.ArrayOf(names);
    }
}

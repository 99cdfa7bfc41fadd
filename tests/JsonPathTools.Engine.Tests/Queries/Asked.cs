using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Queries;

/// <summary>Runs a path on text, and gives the answer as text that a table of cases can hold.</summary>
internal static class Asked
{
    public const string Shop = """
        {
          "shop": { "name": "Quay", "manager": null, "post-code": "N1", "floor.area": 80, "staff": "12" },
          "goods": [
            { "sku": "tea1", "price": 4.5, "stock": 10, "tags": ["hot", "leaf"], "sale": true },
            { "sku": "tea2", "price": 6, "stock": 0, "tags": ["hot"], "sale": false, "note": null },
            { "sku": "JAM", "price": 3, "stock": 7, "tags": [], "batch": "7" }
          ],
          "budget": 5
        }
        """;

    public static Query Compile(string path, JsonPathDialect dialect = default, KeyMatch keyMatch = default, string variables = "{}")
    {
        Node values = JsonText.Parse(variables);
        var options = new QueryOptions
        {
            KeyMatch = keyMatch,
            Variables = name => values.TryGetMember(new EncodedString(name), out Child variable) ? variable.Value : default,
        };
        return new Query(JsonPath.Parse(path, dialect), options);
    }

    /// <summary>The matches as compact JSON with commas between, and ' for every ".</summary>
    public static string Values(this Query query, string json = Shop) =>
        string.Join(',', query.FindAll(JsonText.Parse(json)).Select(match => JsonWriter.ToText(match.Node))).Replace('"', '\'');

    public static string[] Places(this Query query, string json = Shop) =>
        [.. query.FindAll(JsonText.Parse(json), withLocations: true).Select(match => match.Location.Path.ToString())];
}

using System.Text.Json.Nodes;

namespace JsonPathTools.Benchmarks.Data;

/// <summary>Orders with nested objects, short arrays, escapes and text beyond ASCII. Always the same.</summary>
internal static class GeneratedRecords
{
    private static readonly string[] s_words =
    [
        "anchor", "brass", "cable", "deck", "ensign", "fender", "galley", "halyard", "keel", "lantern", "mast",
        "oar", "pennant", "rudder", "sextant", "tiller", "winch", "yawl", "Ålesund", "façade", "横浜",
        "\"spare\"", "C:\\stock", "line\nbreak",
    ];

    public static IEnumerable<JsonObject> Create(int count)
    {
        var random = new Random(1);
        string Words(int length) => string.Join(' ', random.GetItems(s_words, length));
        JsonArray Some(int most, Func<JsonNode> create) =>
            [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => create())];

        return Enumerable.Range(1, count).Select(id => new JsonObject
        {
            ["id"] = id,
            ["placed"] = $"week {random.Next(1, 53)} of {random.Next(2015, 2026)}",
            ["paid"] = random.Next(4) > 0,
            ["coupon"] = null,
            ["note"] = Words(random.Next(5, 60)),
            ["lines"] = Some(8, () => new JsonObject
            {
                ["name"] = Words(2),
                ["quantity"] = random.Next(1, 20),
                ["price"] = random.Next(100, 100_000) / 100m,
                ["link"] = $"https://shop.example/items/{random.Next():x8}?campaign={random.Next(1000)}",
                ["tags"] = Some(4, () => Words(1)),
            }),
            ["customer"] = new JsonObject
            {
                ["about"] = Words(random.Next(20)),
                ["points"] = random.Next(100_000),
                ["position"] = new JsonArray(random.NextDouble() * 90, random.NextDouble() * 180),
                ["name"] = $"customer{random.Next():x8}",
            },
        });
    }
}

using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace JsonPathTools.Tests;

/// <summary>Seeded random documents for property tests, and random ways to spell them. A null node is JSON null.</summary>
internal sealed class RandomJson(int seed)
{
    /// <summary>Few, so that random paths hit.</summary>
    public static readonly string[] PlainNames = ["a", "b", "c", "d"];

    public static readonly string[] AwkwardNames =
        ["", "A", "a.b", "a b", "0", "-1", "*", "$ref", "@id", "it's", "\"q\"", "a/b~c", "\\", "\n", "é", "😀", "//", "]"];

    private static readonly string[] Strings =
    [
        "", "a", "b", "text", "1", "true", "null", " ", "a,b", "{[:,]}", "\"", "\\", "\\\"", "ends\\\\", "'", "// no comment", "/* nor this */",
        "line\n\rbreak", "\t\b\f\u0001\u001f", "ünï", "日本語", "😀", "\u2028", "2024-01-02T03:04:05Z", new('x', 70),
    ];

    private static readonly string[] Numbers =
        ["0", "-1", "10", "0.5", "-2.25", "0.1", "1234.5678", "0.000001", "9007199254740993", "-9223372036854775808", "12345678901234567890"];

    private static readonly string[] Blanks = ["", "", "", " ", " ", "\n", "\r\n", "\t", "\n    "];

    private int _comments;

    public Random Random { get; } = new(seed);

    /// <summary>Whether text may hold comments. Each has a number of its own, as in <c>/* c7 */</c>.</summary>
    public bool Comments { get; init; }

    public bool TrailingCommas { get; init; }

    /// <summary>Whether text lists members in a random order.</summary>
    public bool ShufflesMembers { get; init; }

    /// <summary>Whether a number may be spelled otherwise than in the tree, such as 10.0 or 10e0 for 10.</summary>
    public bool RespellsNumbers { get; init; } = true;

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Random.Next(choices.Count)];

    public bool OneIn(int chances) => Random.Next(chances) == 0;

    public string Name() => Pick(OneIn(5) ? AwkwardNames : PlainNames);

    /// <summary>An object or an array.</summary>
    public JsonNode Document(int depth = 4) => OneIn(3) ? Array(depth) : Object(depth);

    public JsonNode? Value(int depth = 3) => depth == 0 || OneIn(2) ? Scalar() : Document(depth);

    public JsonNode? Scalar() => Random.Next(8) switch
    {
        0 => null,
        1 => JsonValue.Create(OneIn(2)),
        2 or 3 => JsonNode.Parse(Random.Next(4).ToString(CultureInfo.InvariantCulture)),
        4 => JsonNode.Parse(Pick(Numbers)),
        _ => JsonValue.Create(Pick(Strings)),
    };

    public JsonArray Array(int depth = 3) => [.. Enumerable.Range(0, Random.Next(6)).Select(_ => Value(depth - 1))];

    public JsonObject Object(int depth = 3)
    {
        var members = new JsonObject();
        for (int left = Random.Next(7); left > 0; left--)
            members[Name()] = Value(depth - 1);
        return members;
    }

    /// <summary>Spells a tree with random blanks and escapes. It is RFC 8259 unless comments or trailing commas are on.</summary>
    public string Text(JsonNode? node)
    {
        var text = new StringBuilder();
        Write(text, node);
        return text.ToString();
    }

    private void Write(StringBuilder text, JsonNode? node)
    {
        text.Append(Gap());
        if (node is JsonObject members)
            WriteChildren(text, "{}", Order([.. members]));
        else if (node is JsonArray elements)
            WriteChildren(text, "[]", [.. elements.Select(element => KeyValuePair.Create<string, JsonNode?>(null, element))]);
        else
            text.Append(Spell(node));
        text.Append(Gap());
    }

    private KeyValuePair<string, JsonNode?>[] Order(KeyValuePair<string, JsonNode?>[] members)
    {
        if (ShufflesMembers)
            Random.Shuffle(members);
        return members;
    }

    private void WriteChildren(StringBuilder text, string brackets, KeyValuePair<string, JsonNode?>[] children)
    {
        text.Append(brackets[0]);
        for (int i = 0; i < children.Length; i++)
        {
            if (children[i].Key is string name)
                text.Append(Gap()).Append(Quote(name)).Append(Gap()).Append(':');
            Write(text, children[i].Value);
            if (i + 1 < children.Length || (TrailingCommas && OneIn(3)))
                text.Append(',');
        }

        text.Append(Gap()).Append(brackets[1]);
    }

    private string Spell(JsonNode? scalar) => scalar?.GetValueKind() switch
    {
        null => "null",
        JsonValueKind.String => Quote(scalar.GetValue<string>()),
        JsonValueKind.Number when RespellsNumbers && OneIn(4) => Respell(scalar.ToJsonString()),
        _ => scalar.ToJsonString(),
    };

    private string Respell(string number) => number.AsSpan().ContainsAny('e', 'E')
        ? number
        : number + Pick([number.Contains('.') ? "0" : ".0", "e0", "E+0", "e-00"]);

    private string Quote(string value)
    {
        var text = new StringBuilder("\"");
        foreach (Rune rune in value.EnumerateRunes())
        {
            int shortEscape = rune.IsAscii ? "\"\\\n\r\t\b\f/".IndexOf((char)rune.Value) : -1;
            if (OneIn(12) || (rune.Value < ' ' && shortEscape < 0))
                text.AppendJoin("", rune.ToString().Select(unit => "\\u" + ((int)unit).ToString(Pick(["x4", "X4"]), CultureInfo.InvariantCulture)));
            else if (shortEscape >= 0 && (rune.Value != '/' || OneIn(2)))
                text.Append('\\').Append("\"\\nrtbf/"[shortEscape]);
            else
                text.Append(rune.ToString());
        }

        return text.Append('"').ToString();
    }

    private string Gap()
    {
        if (!Comments || !OneIn(10))
            return Pick(Blanks);
        string remark = $"c{++_comments}{Pick(["", "", " \"", " ],", " {'", " \\"])}";
        return OneIn(2) ? $" /* {remark} */ " : $" // {remark}\n";
    }
}

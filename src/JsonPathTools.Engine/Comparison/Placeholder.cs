using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>A string of the reference that stands for many values, such as <c>${json-unit.any-number}</c>.</summary>
internal sealed class Placeholder(Predicate<Node> accepts, bool mayBeMissing = false)
{
    private const string Opening = "{json-unit.";

    public bool MayBeMissing { get; } = mayBeMissing;

    /// <summary>Gives null for an ordinary string.</summary>
    public static Placeholder? Parse(string text, CancellationToken cancellation)
    {
        if (text is not ['$' or '#', ..] || !text.AsSpan(1).StartsWith(Opening))
            return null;

        int end = text.IndexOf('}');
        if (end < 0)
            throw new InvalidPlaceholderException(text, "Close its name with '}'.");
        return (text[(1 + Opening.Length)..end], text[(end + 1)..]) switch
        {
            ("ignore", "") => new(_ => true),
            ("ignore-element", "") => new(_ => true, mayBeMissing: true),
            ("any-string", "") => new(value => value.Type == JsonType.String),
            ("any-number", "") => new(value => value.Type == JsonType.Number),
            ("any-boolean", "") => new(value => value.Type == JsonType.Boolean),
            ("regex", string pattern) => Matching(pattern, text, cancellation),
            ("matches:anyOf", string choices) => AnyOf(choices, text),
            _ => throw new InvalidPlaceholderException(
                text,
                "After 'json-unit.' use ignore, ignore-element, any-string, any-number or any-boolean, "
                + "with nothing after the '}'; or regex and then a pattern; or matches:anyOf and then a JSON array."),
        };
    }

    public bool Accepts(Node value) => accepts(value);

    private static Placeholder Matching(string pattern, string text, CancellationToken cancellation)
    {
        if (Pattern.FaultOf(pattern) is { } fault)
            throw new InvalidPlaceholderException(text, $"Correct its regular expression: {fault}");
        Pattern whole = Pattern.Of(pattern, flags: "", isWhole: true);
        return new(value => value.Type == JsonType.String && whole.IsMatch(value.GetString(), cancellation));
    }

    // In the tools that are built on JsonUnit, anyOf also asks whether an array holds one of the choices.
    private static Placeholder AnyOf(string json, string text)
    {
        var choices = new HashSet<Node>(NodeEquality.Instance);
        foreach (Child choice in ParseChoices(json, text).Children)
            choices.Add(choice.Value);
        return new(value => choices.Contains(value) || (value.Type == JsonType.Array && HoldsAny(value, choices)));
    }

    private static Node ParseChoices(string json, string text)
    {
        const string Fix = "Follow it with a JSON array of the choices, such as ['open', 'closed'].";
        try
        {
            Node choices = JsonText.Parse(json);
            return choices.Type == JsonType.Array ? choices : throw new InvalidPlaceholderException(text, Fix);
        }
        catch (InvalidJsonException)
        {
            throw new InvalidPlaceholderException(text, Fix);
        }
    }

    private static bool HoldsAny(Node array, HashSet<Node> choices)
    {
        foreach (Child element in array.Children)
        {
            if (choices.Contains(element.Value))
                return true;
        }

        return false;
    }
}

/// <summary>A string of the reference starts like a placeholder, and is none.</summary>
internal sealed class InvalidPlaceholderException(string text, string fix)
    : JsonPathToolsException($"The placeholder '{Printable.Of(text, 80)}' in the reference is not valid. {fix}")
{
    internal override string ErrorId => "InvalidArgument";
}

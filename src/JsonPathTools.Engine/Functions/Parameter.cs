using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>What an argument must be. The parser checks literals against it, and the compiler variables.</summary>
internal enum ParameterKind
{
    Value,

    /// <summary>A value, or a path whose matches each count as one.</summary>
    Values,

    Text,
    Integer,
    Number,

    /// <summary>A number from 0 to 100.</summary>
    Percentage,

    /// <summary>A .NET regular expression, found anywhere in a string.</summary>
    Pattern,

    /// <summary>An I-Regexp that must match a whole string.</summary>
    WholeIRegexp,

    /// <summary>An I-Regexp, found anywhere in a string.</summary>
    PartIRegexp,

    /// <summary>An expression whose <c>@</c> is each element of the list in turn.</summary>
    Key,

    /// <summary>A path, whose matches are counted and not gathered.</summary>
    Path,
}

/// <param name="Name">What a message calls the argument.</param>
internal sealed record Parameter(string Name, ParameterKind Kind)
{
    public static Parameter Value { get; } = new("value", ParameterKind.Value);

    public static Parameter Values { get; } = new("values", ParameterKind.Values) { Repeats = true };

    public bool IsOptional { get; init; }

    /// <summary>Whether it may be given any number of times, or not at all.</summary>
    public bool Repeats { get; init; }

    public static bool IsPercentage(Node value) =>
        value is { Exists: true, Type: JsonType.Number } && value.GetNumber().ToDouble() is >= 0 and <= 100;
}

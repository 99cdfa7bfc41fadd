using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>Computes a value. The default node means that the function has none for these arguments.</summary>
internal delegate Node ValueCode(in FunctionCall call);

/// <summary>Makes the accumulator for one list.</summary>
internal delegate Accumulator ListCode(in FunctionCall call);

/// <summary>Where a function is written. Each notation has names of its own.</summary>
internal enum Notation
{
    /// <summary>After a path: <c>a.sum()</c>.</summary>
    Method,

    /// <summary>Before its arguments, in a filter: <c>length(@.a)</c>.</summary>
    Filter,

    /// <summary>In jsonpath-ng's backquotes.</summary>
    Backquotes,

    /// <summary>In JMESPath, before its arguments.</summary>
    JmesPath,
}

/// <summary>
/// What a list function holds on to, which decides whether the text that it has passed may be let go.
/// </summary>
internal enum ListMemory
{
    /// <summary>Only numbers or text of its own, as <c>sum()</c>.</summary>
    NoMatches,

    /// <summary>Few enough matches to be worth copying, as <c>max()</c>.</summary>
    SomeMatches,

    /// <summary>Any of its matches, as <c>sort()</c>.</summary>
    AnyMatches,
}

/// <summary>One row of the <see cref="FunctionTable"/>.</summary>
internal sealed class Function(string name, Notation notation, Parameter[] parameters)
{
    public string Name => name;

    public string? Alias { get; init; }

    public Notation Notation => notation;

    /// <summary>Arguments that show its use in a message; for a filter's function, a whole test.</summary>
    public string Example { get; init; } = "";

    /// <summary>The code of a function of one value. A list function has <see cref="Accumulate"/> instead.</summary>
    public ValueCode? Compute { get; init; }

    public ListCode? Accumulate { get; init; }

    public bool TakesList => Accumulate is not null;

    /// <summary>Whether it stands in a filter as a test, and not as a value.</summary>
    public bool IsTest { get; init; }

    public ListMemory Memory { get; init; } = ListMemory.AnyMatches;

    /// <summary>Whether it may have its answer before the list ends.</summary>
    public bool StopsEarly { get; init; }

    /// <summary>Whether it gives 0 for an empty list, which hides a misspelled name.</summary>
    public bool IsTotal { get; init; }

    /// <summary>Whether it works on numbers, of which Jayway takes more as arguments.</summary>
    public bool IsNumeric { get; init; }

    /// <summary>Whether it passes over all of its list but the numbers.</summary>
    public bool TakesNumbers => IsNumeric || parameters is [{ Kind: ParameterKind.Percentage }];

    public int LeastArguments =>
        Array.FindAll(parameters, each => each is { IsOptional: false, Repeats: false }).Length;

    public int MostArguments => parameters is [.., { Repeats: true }] ? int.MaxValue : parameters.Length;

    /// <summary>Beyond the declared ones, where only a dialect has arguments, any value or list will do.</summary>
    public Parameter ParameterAt(int index)
    {
        if (index < parameters.Length)
            return parameters[index];
        return parameters is [.., { Repeats: true } last] ? last : Parameter.Values;
    }
}

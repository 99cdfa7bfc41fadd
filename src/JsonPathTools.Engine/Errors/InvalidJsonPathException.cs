using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools;

/// <summary>A path does not parse, or names a variable that it cannot use.</summary>
public sealed class InvalidJsonPathException : JsonPathToolsException
{
    private const int ShownOnEachSide = 60, ShownInSentence = 20;

    internal InvalidJsonPathException(
        string text, int position, string problem, string? fix = null, string subject = "path")
        : base(Describe(text, position, problem, fix, subject))
    {
        Position = position;
        Problem = problem;
        Fix = fix;
    }

    /// <summary>The offset of the fault in the path's text, from 0.</summary>
    public int Position { get; }

    internal string Problem { get; }

    internal string? Fix { get; }

    /// <summary>The text with this one mistake mended, where the intent is plain.</summary>
    internal string? Corrected { get; init; }

    /// <summary>Whether the path may be well formed, but is too long or nests too deeply.</summary>
    internal bool ExceedsLimit { get; init; }

    internal override string ErrorId => ExceedsLimit ? "LimitExceeded" : "InvalidJsonPath";

    /// <summary>The same fault, for a text that holds paths but is something else, such as a template.</summary>
    internal InvalidJsonPathException About(string text, string subject) =>
        new(text, Position, Problem.Replace("the path ends", $"the {subject} ends"), Fix, subject)
        {
            ExceedsLimit = ExceedsLimit,
            Corrected = Corrected,
        };

    /// <summary>The same fault, with more lines of advice; those that are null are left out.</summary>
    internal InvalidJsonPathException Advising(string text, params string?[] advice)
    {
        string lines = string.Join(Environment.NewLine, advice.Prepend(Fix).OfType<string>());
        return new InvalidJsonPathException(text, Position, Problem, lines.Length > 0 ? lines : null);
    }

    private static string Describe(string text, int position, string problem, string? fix, string subject)
    {
        string before = Before(text, position, ShownOnEachSide);
        var message = new StringBuilder($"The {subject} is not valid at position ").Append(position);

        // In a script, PowerShell's error view joins the lines and moves the caret, so the first line says where too.
        if (position > 0)
            message.Append(", after \"").Append(Before(text, position, ShownInSentence)).Append('"');
        message.Append(": ").Append(problem).AppendLine(problem.EndsWith('.') ? "" : ".");
        message.Append("  ").Append(before).AppendLine(Printable.Of(text.AsSpan(position), ShownOnEachSide));
        message.Append(' ', 2 + before.Length).Append('^');
        return (fix is null ? message : message.AppendLine().Append(fix)).ToString();
    }

    private static string Before(string text, int position, int length)
    {
        int start = Math.Max(0, position - length);
        if (start > 0 && char.IsLowSurrogate(text[start]))
            start++;
        return (start > 0 ? "..." : "") + Printable.Of(text.AsSpan(start, position - start));
    }
}

using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools;

/// <summary>A path does not parse, or names a variable that it cannot use.</summary>
public sealed class InvalidJsonPathException : JsonPathToolsException
{
    private const int ShownOnEachSide = 60, ShownInSentence = 20;

    internal InvalidJsonPathException(string text, int position, string problem, string? fix = null, string subject = "path")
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

    /// <summary>Whether the path may be well formed, but is too long or nests too deeply.</summary>
    internal bool ExceedsLimit { get; init; }

    internal override string ErrorId => ExceedsLimit ? "LimitExceeded" : "InvalidJsonPath";

    /// <summary>The same fault, for a text that holds paths but is something else, such as a template.</summary>
    internal InvalidJsonPathException About(string text, string subject) =>
        new(text, Position, Problem.Replace("the path ends", $"the {subject} ends"), Fix, subject) { ExceedsLimit = ExceedsLimit };

    private static string Describe(string text, int position, string problem, string? fix, string subject)
    {
        string before = Before(text, position, ShownOnEachSide);
        var message = new StringBuilder("The ").Append(subject).Append(" is not valid at position ").Append(position);

        // In a script, PowerShell's error view joins the lines and so moves the caret: the first line must do without it.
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

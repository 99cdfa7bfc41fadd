using System.Text.RegularExpressions;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Patterns;

/// <summary>A .NET regular expression, cached, whose every match has a time limit.</summary>
internal sealed class Pattern : ITextPattern
{
    /// <summary>
    /// The flags after the closing slash. g and u are what other engines need to behave as this one does.
    /// </summary>
    public const string Flags = "imsxgu";

    private static readonly BoundedCache<Pattern> Known = new();
    private static readonly TimeSpan FirstTry = TimeSpan.FromMilliseconds(250);

    private readonly Regex _regex;
    private readonly string _shown;
    private Regex? _patient;

    private Pattern(Regex regex, string shown)
    {
        _regex = regex;
        _shown = shown;
    }

    /// <param name="text">The expression.</param>
    /// <param name="flags">Some of <see cref="Flags"/>.</param>
    /// <param name="isWhole">Whether the expression must match all of a string, or any part.</param>
    /// <param name="shown">What the user wrote, if <paramref name="text"/> is a translation of it.</param>
    /// <exception cref="ArgumentException">The text is not a regular expression.</exception>
    public static Pattern Of(string text, string flags, bool isWhole, string? shown = null)
    {
        string key = $"{(isWhole ? '^' : '*')}{flags}/{text}";
        return Known.Find(key) ?? Known.Keep(key, new Pattern(Build(text, flags, isWhole), shown ?? text));
    }

    /// <summary>What is wrong with an expression, if anything.</summary>
    public static string? FaultOf(string text, string flags = "")
    {
        try
        {
            _ = Of(text, flags, isWhole: true);
            return null;
        }
        catch (ArgumentException fault)
        {
            return Printable.Of(fault.Message, maxLength: 200);
        }
    }

    public bool IsMatch(string text, CancellationToken cancellation = default) => IsMatch(text.AsSpan(), cancellation);

    public bool IsMatch(ReadOnlySpan<char> text, CancellationToken cancellation)
    {
        try
        {
            return _regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            return RunPatiently(text.ToString(), static (regex, text) => regex.IsMatch(text), cancellation);
        }
    }

    /// <summary>Replaces every match; <c>$1</c> in the replacement is the first group.</summary>
    public string Replace(string text, string replacement, CancellationToken cancellation = default)
    {
        try
        {
            return Run(text, (regex, text) => regex.Replace(text, replacement), cancellation);
        }
        catch (RegexParseException)
        {
            // A dollar before more digits than any group number has: plain text.
            return Replace(text, replacement.Replace("$", "$$"), cancellation);
        }
    }

    private static Regex Build(string text, string flags, bool isWhole)
    {
        RegexOptions options = RegexOptions.CultureInvariant
            | (flags.Contains('i') ? RegexOptions.IgnoreCase : 0)
            | (flags.Contains('m') ? RegexOptions.Multiline : 0)
            | (flags.Contains('s') ? RegexOptions.Singleline : 0)
            | (flags.Contains('x') ? RegexOptions.IgnorePatternWhitespace : 0);

        // Built alone first, so that a stray parenthesis cannot close the group around it.
        var regex = new Regex(text, options, FirstTry);

        // The line break ends a comment that the text may end with, and is itself ignored under (?x).
        return isWhole ? new Regex($"\\A(?:{text}(?x)\n)\\z", options, FirstTry) : regex;
    }

    private T Run<T>(string text, Func<Regex, string, T> work, CancellationToken cancellation)
    {
        try
        {
            return work(_regex, text);
        }
        catch (RegexMatchTimeoutException)
        {
            return RunPatiently(text, work, cancellation);
        }
    }

    // A match cannot be cancelled, but the wait for one on another thread can.
    private T RunPatiently<T>(string text, Func<Regex, string, T> work, CancellationToken cancellation)
    {
        _patient ??= new Regex(_regex.ToString(), _regex.Options, TimeSpan.FromSeconds(Limits.RegexSeconds));
        Regex patient = _patient;
        try
        {
            return Task.Run(() => work(patient, text), cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        catch (RegexMatchTimeoutException timeout)
        {
            throw TooSlow(timeout);
        }
    }

    private LimitExceededException TooSlow(Exception timeout) => new(
        $"The regular expression /{Printable.Of(_shown, maxLength: 80)}/ "
        + $"ran for more than {Limits.RegexSeconds} seconds on one string. "
        + "Avoid a repetition inside a repetition, such as (a+)+.",
        timeout);
}

using System.Globalization;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.IO;

namespace JsonPathTools.Text;

/// <summary>Turns a fault into an error that says where it is, shows the place, and gives advice.</summary>
internal sealed class FaultReport(ByteSource source, ReadOptions options)
{
    public const string QuotedJson =
        "the JSON is wrapped in quotes. Remove the first and the last one; a shell or a CSV file may have left them.";

    private const int ContextBytes = 40;

    private string? _rescueNote;

    public LineCounter Lines => field ??= new LineCounter(source);

    /// <param name="text">What stands in the document's place, if it does not even start as JSON.</param>
    /// <param name="followsJson">Whether a document came before that text.</param>
    public JsonPathToolsException Describe(Fault fault, ForeignText? text = null, bool followsJson = false)
    {
        if (fault.Kind is FaultKind.TooDeep or FaultKind.TokenTooLong)
            return new LimitExceededException($"The JSON {Where(fault.Offset)} {LimitOf(fault.Kind)}");

        if (fault.Kind == FaultKind.Empty && options.Extract)
            return Error(fault.Offset, "-Extract found no object or array in the text.");

        ReadContext(fault.Offset, out ReadOnlySpan<byte> before, out ReadOnlySpan<byte> after);
        var advice = new FaultAdvice(before, after, source.Format, options.Strict);
        if (text is not null)
        {
            string cause = Explain(text, followsJson, advice.Recognize(fault.Kind), advice.For(fault.Kind));
            return Error(fault.Offset, cause);
        }

        if (!fault.MayLackQuote || fault.MultilineString < Lines.Released)
            return Error(fault.Offset, advice.For(fault.Kind));
        return Error(
            fault.MultilineString,
            "this string runs on over a line break, so its closing quote is probably missing. If the line break is "
            + $"meant, the fault is at {Lines.PositionOf(fault.Offset)}: {advice.For(fault.Kind)}");
    }

    /// <summary>As in "in app.json at line 3, column 7".</summary>
    public string Where(long offset) =>
        $"{(source.Path is null ? "" : $"in {Printable.Of(source.Path)} ")}at {Lines.PositionOf(offset)}";

    private string LimitOf(FaultKind kind)
    {
        string depth = options.MaxDepth.ToString(CultureInfo.InvariantCulture);
        return kind == FaultKind.TooDeep
            ? $"nests more than {depth} levels deep. If that is intended, raise -MaxDepth."
            : "has a string, number or comment of more than 256 MiB, which is the limit.";
    }

    private string Explain(ForeignText text, bool followsJson, string? recognized, string otherwise)
    {
        if (text.IsQuotedJson)
            return QuotedJson;
        if (text.IsYaml && recognized is null)
        {
            return "this looks like YAML, not JSON. Ask the command for JSON, as with -o json, or read it with "
                + "ConvertFrom-Yaml from the module powershell-yaml.";
        }

        if (text.JsonStart is { } start)
        {
            string place = $"stands before the JSON, which starts at {Lines.PositionOf(start)}.";
            if (recognized is null)
                return $"text {place} Add -Extract to pass over the text.";
            bool namesSwitch = recognized.Contains("-Extract", StringComparison.Ordinal);
            return $"{recognized} It {place}{(namesSwitch ? "" : " Add -Extract to pass over it.")}";
        }

        if (recognized is not null || options.IsOneDocument)
            return recognized ?? otherwise;
        if (followsJson && !text.StartsWithBracket)
            return "text stands after the JSON. Add -Extract to pass over the text.";
        string cause = text.IsProse ? "this is text, not JSON; a command may have printed a message here." : otherwise;
        return $"{cause} If the input has JSON amid other text, add -Extract.";
    }

    private InvalidJsonException Error(long offset, string advice)
    {
        ReadContext(offset, out ReadOnlySpan<byte> before, out ReadOnlySpan<byte> after);
        (long line, long column) = Lines.PositionOf(offset);
        _rescueNote ??= InterruptedSave.NoteFor(source.Path);
        string message = $"Invalid JSON {Where(offset)}: {advice}{_rescueNote}{Excerpt(before, after)}";
        return new InvalidJsonException(message, source.Path, line, column);
    }

    private static string Excerpt(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        before = before[(before.LastIndexOfAny((byte)'\n', (byte)'\r') + 1)..];
        int end = Spacing.IndexOfLineBreak(after);
        string left = Printable.Of(Encoding.UTF8.GetString(before).TrimStart('\uFFFD').TrimStart());
        string right = Printable.Of(Encoding.UTF8.GetString(end < 0 ? after : after[..end]), ContextBytes / 2);
        return left.Length + right.Length == 0 ? "" : $"\n    {left}{right}\n    {new string(' ', left.Length)}^";
    }

    private void ReadContext(long offset, out ReadOnlySpan<byte> before, out ReadOnlySpan<byte> after)
    {
        long start = Math.Max(offset - ContextBytes, Lines.Released);
        Span<byte> context = new byte[4 * ContextBytes];
        context = context[..source.ReadWhatIsThere(start, context)];
        int at = (int)Math.Clamp(offset - start, 0, context.Length);
        before = context[..at];
        after = context[at..];
    }
}

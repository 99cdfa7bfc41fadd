using System.Globalization;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.IO;

namespace JsonPathTools.Text;

/// <summary>Turns a fault into an error that says where it is, shows the place, and gives <see cref="FaultAdvice"/>.</summary>
internal sealed class FaultReport(ByteSource source, ReadOptions options)
{
    private const int ContextBytes = 40;

    private LineCounter? _lines;
    private string? _rescueNote;

    public LineCounter Lines => _lines ??= new LineCounter(source);

    public JsonPathToolsException Describe(Fault fault)
    {
        (long line, long column) = Lines.PositionOf(fault.Offset);
        string where = string.Create(
            CultureInfo.InvariantCulture, $"{(source.Path is null ? "" : $"in {Printable.Of(source.Path)} ")}at line {line}, column {column}");
        if (fault.Kind == FaultKind.TooDeep)
            return new LimitExceededException(string.Create(CultureInfo.InvariantCulture, $"The JSON {where} nests more than {options.MaxDepth} levels deep. If that is intended, raise -MaxDepth."));
        if (fault.Kind == FaultKind.TokenTooLong)
            return new LimitExceededException($"The JSON {where} has a string, number or comment of more than 256 MiB, which is the limit.");

        long start = Math.Max(fault.Offset - ContextBytes, Lines.Released);
        ReadOnlySpan<byte> context = ReadContext(start);
        int at = (int)Math.Min(fault.Offset - start, context.Length);
        string advice = new FaultAdvice(context[..at], context[at..], source.Format, options.Strict).For(fault.Kind);
        _rescueNote ??= InterruptedSave.NoteFor(source.Path);
        string message = $"Invalid JSON {where}: {advice}{_rescueNote}{Excerpt(context[..at], context[at..])}";
        return new InvalidJsonException(message, source.Path, line, column);
    }

    private static string Excerpt(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        before = before[(before.LastIndexOfAny((byte)'\n', (byte)'\r') + 1)..];
        int end = after.IndexOfAny((byte)'\n', (byte)'\r');
        string left = Printable.Of(Encoding.UTF8.GetString(before).TrimStart('\uFFFD').TrimStart());
        string right = Printable.Of(Encoding.UTF8.GetString(end < 0 ? after : after[..end]), ContextBytes / 2);
        return left.Length + right.Length == 0 ? "" : $"\n    {left}{right}\n    {new string(' ', left.Length)}^";
    }

    // Takes what is there, and does not wait for a pipe to give more.
    private ReadOnlySpan<byte> ReadContext(long start)
    {
        byte[] context = new byte[4 * ContextBytes];
        try
        {
            return context.AsSpan(0, source.Read(start, context));
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }
}

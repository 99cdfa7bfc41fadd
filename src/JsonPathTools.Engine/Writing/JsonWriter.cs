using System.Runtime.CompilerServices;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Writing;

/// <summary>
/// Writes any node as JSON in a given style, without comments. Numbers keep their spelling. What stands in text is
/// copied as bytes wherever it can be, so no string is made of it.
/// </summary>
internal class JsonWriter(Utf8Buffer output, Style style)
{
    /// <summary>
    /// Whether escapes and duplicate names stay as they are written. Otherwise a string escapes only what it must,
    /// and a name is written once.
    /// </summary>
    public bool KeepsSpelling { get; init; }

    public CancellationToken Cancellation { get; init; }

    protected Utf8Buffer Output => output;

    protected Style Style => style;

    /// <summary>Compact, unless a style is given.</summary>
    public static string ToText(Node value, Style? style = null)
    {
        var text = new Utf8Buffer();
        new JsonWriter(text, style ?? Style.Compact).Write(value);
        return text.ToString();
    }

    [MethodImpl(Hot.Path)]
    public void Write(Node value)
    {
        bool isCopied = KeepsSpelling && ReferenceEquals(style, Style.Compact);
        if (isCopied && value.TryGetCompactText(out ReadOnlySpan<byte> text))
            output.Append(text);
        else
            Write(value, style.Margin);
    }

    /// <summary>Writes a value that starts on a line with the given indent.</summary>
    protected virtual void Write(Node value, string margin)
    {
        JsonType type = value.Type;
        if (type == JsonType.String)
            WriteString(value);
        else if (type == JsonType.Number)
            WriteNumber(value);
        else if (type == JsonType.Null)
            output.Append("null"u8);
        else if (type == JsonType.Boolean)
            output.Append(value.GetBoolean() ? "true"u8 : "false"u8);
        else if (!ReferenceEquals(style, Style.Compact) || !TryCopy(value))
            WriteContainer(value, type, margin);
    }

    /// <summary>Writes a string, or a member's name.</summary>
    protected virtual void WriteString(Node value)
    {
        if (value.TryGetText(out ReadOnlySpan<byte> text) && JsonString.IsPlain(text))
            output.Append(text);
        else if (text is not [(byte)'"', ..] || !TryCopy(value))
            output.Append(JsonString.Quote(value.GetString()));
    }

    private bool TryCopy(Node value) =>
        KeepsSpelling && value.TryGetText(out ReadOnlySpan<byte> text) && Minifier.TryCopy(text, output);

    private void WriteNumber(Node value)
    {
        if (!value.TryGetText(out ReadOnlySpan<byte> text))
            output.Append(value.GetRawText());
        else if (!Minifier.TryCopy(text, output))
            output.Append(value.GetNumber().ToString());
    }

    private void WriteContainer(Node container, JsonType type, string margin)
    {
        Limits.EnsureStack();
        string indent = style.LineBreak is null ? margin : margin + style.Unit;
        bool isEmpty = true;
        output.Append((byte)(type == JsonType.Object ? '{' : '['));
        foreach (Child child in KeepsSpelling ? container.WrittenChildren : container.Children)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (style.LineBreak is null)
                output.Append(isEmpty ? style.PaddingOf(type) : style.Comma);
            else
                StartLine(hasComma: !isEmpty, indent);
            if (child.IsMember)
            {
                WriteString(child.Name);
                output.Append(style.Colon);
            }

            Write(child.Value, indent);
            output.DrainIfFull();
            isEmpty = false;
        }

        if (!isEmpty && style.LineBreak is null)
            output.Append(style.PaddingOf(type));
        else if (!isEmpty)
            StartLine(style.HasTrailingComma, margin);
        output.Append((byte)(type == JsonType.Object ? '}' : ']'));
    }

    private void StartLine(bool hasComma, string indent)
    {
        if (hasComma)
            output.Append((byte)',');
        output.Append(style.LineBreak);
        output.Append(indent);
    }
}

using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Writes any node as JSON in a given style. Numbers keep their spelling.</summary>
/// <param name="json">Where the text goes.</param>
/// <param name="style">The layout of every level.</param>
/// <param name="verbatim">Text whose values are written as they stand there, comments and all.</param>
internal readonly struct StyledJson(StringBuilder json, Style style, JsonText? verbatim = null)
{
    public static string ToText(Node node, Style style)
    {
        var json = new StringBuilder();
        new StyledJson(json, style).Append(node, style.Margin);
        return json.ToString();
    }

    /// <summary>Appends a value that starts on a line with the given indent.</summary>
    public void Append(Node node, string margin)
    {
        if (node.Source == verbatim)
            AppendMoved(node.GetRawText(), margin);
        else if (node.IsContainer)
            AppendContainer(node, margin);
        else
            CompactJson.Append(json, node);
    }

    private void AppendContainer(Node container, string margin)
    {
        Limits.EnsureStack();
        JsonType type = container.Type;
        string indent = style.LineBreak is null ? margin : margin + style.Unit;
        bool isEmpty = true;
        json.Append(type == JsonType.Object ? '{' : '[');
        foreach (Child child in container.Children)
        {
            if (style.LineBreak is null)
                json.Append(isEmpty ? style.PaddingOf(type) : style.Comma);
            else
                json.Append(isEmpty ? "" : ",").Append(style.LineBreak).Append(indent);
            if (child.IsMember)
                JsonString.Append(json, child.Name.GetString()).Append(style.Colon);
            Append(child.Value, indent);
            isEmpty = false;
            if (json.Length > Limits.TokenBytes)
                throw new LimitExceededException("One new value comes to more than 256 MiB of JSON text. Write it in parts.");
        }

        if (!isEmpty && style.LineBreak is null)
            json.Append(style.PaddingOf(type));
        else if (!isEmpty)
            json.Append(style.HasTrailingComma ? "," : "").Append(style.LineBreak).Append(margin);
        json.Append(type == JsonType.Object ? '}' : ']');
    }

    // Text of several lines takes the indent and line ends of its new place. Its last line, with the bracket, shows the old indent.
    private void AppendMoved(string text, string margin)
    {
        if (style.LineBreak is null || !text.AsSpan().ContainsAny('\n', '\r'))
        {
            json.Append(text);
            return;
        }

        string[] lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        string oldMargin = lines[^1][..^lines[^1].TrimStart(' ', '\t').Length];
        json.Append(lines[0]);
        foreach (string line in lines.AsSpan(1))
        {
            json.Append(style.LineBreak);
            if (line.Length > 0 && line.StartsWith(oldMargin, StringComparison.Ordinal))
                json.Append(margin).Append(line.AsSpan(oldMargin.Length));
            else
                json.Append(line);
        }
    }
}

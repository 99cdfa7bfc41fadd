using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>Writes a value that an edit brings into a document, in the style of its new place.</summary>
/// <param name="verbatim">Text whose values are written as they stand there, comments and all.</param>
internal sealed class NewValueWriter(Utf8Buffer output, Style style, JsonText? verbatim) : JsonWriter(output, style)
{
    protected override void Write(Node value, string margin)
    {
        if (value.Source == verbatim)
            WriteMoved(value.GetRawText(), margin);
        else
            base.Write(value, margin);
        if (Output.Length > Limits.TokenBytes)
            throw new LimitExceededException("One new value comes to more than 256 MiB of JSON text. Write it in parts.");
    }

    // Text of several lines takes the indent and line ends of its new place.
    // Its last line, with the bracket, shows the old indent.
    private void WriteMoved(string text, string margin)
    {
        if (Style.LineBreak is null || !text.AsSpan().ContainsAny('\n', '\r'))
        {
            Output.Append(text);
            return;
        }

        string[] lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        string oldMargin = lines[^1][..^lines[^1].TrimStart(' ', '\t').Length];
        Output.Append(lines[0]);
        foreach (string line in lines.AsSpan(1))
        {
            bool isIndented = line.Length > 0 && line.StartsWith(oldMargin, StringComparison.Ordinal);
            Output.Append(Style.LineBreak);
            Output.Append(isIndented ? margin + line[oldMargin.Length..] : line);
        }
    }
}

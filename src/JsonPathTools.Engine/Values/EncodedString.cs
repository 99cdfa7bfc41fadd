using System.Text;

namespace JsonPathTools.Values;

/// <summary>A name or string that will be looked for many times, encoded once so that text is compared as bytes.</summary>
internal sealed class EncodedString
{
    public EncodedString(string text)
    {
        Text = text;
        if (!JsonString.NeedsEscaping(text))
            Quoted = Encoding.UTF8.GetBytes($"\"{text}\"");
    }

    public string Text { get; }

    /// <summary>The UTF-8 bytes between double quotes; null if JSON cannot spell the text without an escape.</summary>
    public byte[]? Quoted { get; }
}

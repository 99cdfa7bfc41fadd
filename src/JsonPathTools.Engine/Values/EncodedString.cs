using System.Text;

namespace JsonPathTools.Values;

/// <summary>
/// A name or string that will be looked for many times, encoded once so that text is compared as bytes.
/// </summary>
internal sealed class EncodedString
{
    public EncodedString(string text)
    {
        Text = text;
        if (JsonString.NeedsEscaping(text))
            return;

        Quoted = Encoding.UTF8.GetBytes($"\"{text}\"");
        FitsHead = Quoted.Length <= sizeof(ulong);
        for (int i = 0; i < Math.Min(Quoted.Length, sizeof(ulong)); i++)
        {
            Head |= (ulong)Quoted[i] << (8 * i);
            HeadMask |= 0xFFUL << (8 * i);
        }
    }

    public string Text { get; }

    /// <summary>The UTF-8 bytes between double quotes; null if JSON cannot spell the text without an escape.</summary>
    public byte[]? Quoted { get; }

    /// <summary>
    /// The first eight of <see cref="Quoted"/>, lowest first: one comparison rules out most other text.
    /// </summary>
    public ulong Head { get; }

    /// <summary>The bits of <see cref="Head"/> that are in use.</summary>
    public ulong HeadMask { get; }

    /// <summary>Whether <see cref="Head"/> is all of it.</summary>
    public bool FitsHead { get; }
}

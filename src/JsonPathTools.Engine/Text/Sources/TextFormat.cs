using System.Text;

namespace JsonPathTools.Text;

/// <summary>How a text is stored. <paramref name="Encoding"/> throws on what it cannot encode.</summary>
internal sealed record TextFormat(Encoding Encoding, bool HasMark, bool IsGzip)
{
    private const int Utf8 = 65001, Utf16 = 1200, Utf16BigEndian = 1201, Utf32 = 12000, Utf32BigEndian = 12001;

    public static TextFormat Plain { get; } =
        new(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true), false, false);

    public bool IsUtf8 => Encoding.CodePage == Utf8;

    public byte[] Mark => HasMark ? Encoding.GetBytes("\uFEFF") : [];

    /// <summary>
    /// Reads the first four bytes. A mark overrules <paramref name="given"/>, as in Get-Content. Without either,
    /// the zeros tell: JSON text starts with an ASCII character.
    /// </summary>
    public static TextFormat Detect(ReadOnlySpan<byte> head, Encoding? given, bool isGzip)
    {
        int marked = head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Utf8,
            [0xFF, 0xFE, 0, 0] => Utf32,
            [0, 0, 0xFE, 0xFF] => Utf32BigEndian,
            [0xFF, 0xFE, ..] => Utf16,
            [0xFE, 0xFF, ..] => Utf16BigEndian,
            _ => 0,
        };
        int codePage = marked != 0 ? marked : given?.CodePage ?? head switch
        {
            [> 0, 0, 0, 0] => Utf32,
            [0, 0, 0, > 0] => Utf32BigEndian,
            [> 0, 0, ..] => Utf16,
            [0, > 0, ..] => Utf16BigEndian,
            _ => Utf8,
        };
        if (codePage == Utf8)
            return new TextFormat(Plain.Encoding, marked != 0, isGzip);

        // The given one is copied, since .NET does not hand out every encoding by its number: UTF-7 is switched off.
        var encoding = (Encoding)(given?.CodePage == codePage ? given : Encoding.GetEncoding(codePage)).Clone();
        encoding.EncoderFallback = EncoderFallback.ExceptionFallback;
        encoding.DecoderFallback = DecoderFallback.ExceptionFallback;
        return new TextFormat(encoding, marked != 0, isGzip);
    }
}

using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace JsonPathTools.Values;

/// <summary>Writes strings as JSON, escaping only what JSON requires.</summary>
internal static class JsonString
{
    public static string Quote(string text) =>
        NeedsEscaping(text) ? Append(new StringBuilder(), text).ToString() : $"\"{text}\"";

    public static StringBuilder Append(StringBuilder json, string text)
    {
        json.Append('"');
        int copied = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (!NeedsEscaping(text, i))
                continue;
            json.Append(text, copied, i - copied).Append(EscapeOf(text[i]));
            copied = i + 1;
        }

        return json.Append(text, copied, text.Length - copied).Append('"');
    }

    /// <summary>Whether a token is a string in double quotes that has no escape and needs none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsPlain(ReadOnlySpan<byte> token)
    {
        int bits = 0;
        foreach (byte unit in token)
        {
            if (unit is < (byte)' ' or (byte)'\\')
                return false;
            bits |= unit;
        }

        return token is [(byte)'"', ..] && (bits < 0x80 || Utf8.IsValid(token));
    }

    public static bool NeedsEscaping(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (NeedsEscaping(text, i))
                return true;
        }

        return false;
    }

    /// <summary>The UTF-16 unit that the text after a backslash stands for; -1 if it is no escape.</summary>
    public static int ValueOfEscape(ReadOnlySpan<byte> escape) => (char)escape[0] switch
    {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'b' => '\b',
        'f' => '\f',
        '"' or '\'' or '\\' or '/' => escape[0],
        'u' when escape.Length > 4 && Utf8Parser.TryParse(escape[1..5], out ushort unit, out int used, 'x') =>
            used == 4 ? unit : -1,
        _ => -1,
    };

    // Half of a surrogate pair has no UTF-8 form, so only an escape can carry it.
    private static bool NeedsEscaping(string text, int i) => text[i] switch
    {
        < ' ' or '"' or '\\' => true,
        < '\uD800' or > '\uDFFF' => false,
        < '\uDC00' => i + 1 == text.Length || !char.IsLowSurrogate(text[i + 1]),
        _ => i == 0 || !char.IsHighSurrogate(text[i - 1]),
    };

    private static string EscapeOf(char c) => c switch
    {
        '"' => "\\\"",
        '\\' => "\\\\",
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        '\b' => "\\b",
        '\f' => "\\f",
        _ => "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture),
    };
}

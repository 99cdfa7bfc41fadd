using System.Buffers;
using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.Text;

/// <summary>Says what is wrong and what to do, from the bytes around a fault.</summary>
internal readonly ref struct FaultAdvice(
    ReadOnlySpan<byte> before, ReadOnlySpan<byte> at, TextFormat format, bool isStrict)
{
    private const string WithoutStrict = " Leave out -Strict to accept it.";
    private const string CutOff = " The text is probably truncated.";
    private const string ForBackslash = @" For a backslash itself, as in a Windows path, write \\.";

    private readonly ReadOnlySpan<byte> _before = before;
    private readonly ReadOnlySpan<byte> _at = at;

    private ReadOnlySpan<byte> Word => _at[..Words.Length(_at)];

    private string Found => _at.IsEmpty
        ? "the end of the text"
        : $"'{Printable.Of(Encoding.UTF8.GetString(Word.IsEmpty ? _at[..1] : Word), 24)}'";

    public string For(FaultKind kind) => Recognize(kind) ?? kind switch
    {
        FaultKind.Empty => "the text is empty, and a value was expected.",
        FaultKind.SecondDocument =>
            "one value was expected, but a second one starts here. To give several, put them in [ ].",
        FaultKind.Truncated => "the text ends inside an object or array." + CutOff,
        FaultKind.UnclosedString => "the text ends inside the string that starts here." + CutOff,
        FaultKind.UnclosedComment => "the text ends inside the comment that starts here. Close it with */.",
        FaultKind.CutRecord => "the line ends before its record does. The record is probably truncated.",
        FaultKind.Fragment => "this is the value of a member, but the start of its object is missing." + CutOff,
        FaultKind.ExpectedValue => ForValue(),
        FaultKind.ExpectedName => ForName(),
        FaultKind.ExpectedColon => $"expected ':' after the name, but found {Found}.",
        FaultKind.ExpectedCommaOrBrace => AfterValue('}', "object"),
        FaultKind.ExpectedCommaOrBracket => AfterValue(']', "array"),
        FaultKind.BadEscape when _at is [_, (byte)'u', ..] =>
            @"the escape \u needs four hexadecimal digits." + ForBackslash,
        FaultKind.BadEscape => "this backslash starts no escape." + ForBackslash,
        FaultKind.BadString =>
            "this value holds a bad escape or bytes that are not UTF-8. Leave out -SkipValidation to see where.",
        FaultKind.ControlInString when _at is [(byte)'\n' or (byte)'\r', ..] =>
            @"the line ends inside a string. Close the string, or write the line break as \n; "
            + "the text may be truncated.",
        FaultKind.ControlInString when _at is [(byte)'\t', ..] =>
            @"a tab in a string must be written as \t." + WithoutStrict,
        FaultKind.ControlInString =>
            $"a control character in a string must be written as an escape: {Found}." + WithoutStrict,
        FaultKind.LateDuplicate =>
            "this name is a duplicate, and its value would win; but the object is too large to read before "
            + "answering, and its earlier value has already been used. Remove one of the two, query the output of "
            + "Import-JsonDocument, or let the first win with -SkipValidation.",
        FaultKind.DamagedGzip => "the gzip data is damaged or truncated here, and cannot be unpacked further.",
        FaultKind.StrictTrailingComma => "RFC 8259 allows no trailing comma." + WithoutStrict,
        FaultKind.StrictComment => "RFC 8259 allows no comment." + WithoutStrict,
        _ => "a second document starts on the line of the one before." + WithoutStrict,
    };

    /// <summary>The cause, if it is known by sight: another encoding, or another notation than JSON.</summary>
    public string? Recognize(FaultKind kind)
    {
        if (kind == FaultKind.BadEncoding || (kind != FaultKind.BadString && IsBadUtf8(_at)))
        {
            return $"the bytes here are not valid {format.Encoding.WebName.ToUpperInvariant()}. If the text is in "
                + "another encoding, name it with -Encoding, such as -Encoding windows-1252.";
        }

        if (_at is [0, ..] && kind != FaultKind.ControlInString)
        {
            return "found a zero byte. The file is damaged, is not text, or is in another encoding from here on; "
                + "if it all is, name that with -Encoding.";
        }

        if (_at is [Spacing.Escape, (byte)'[', ..] && kind != FaultKind.ControlInString)
            return "found a terminal's color code. -Extract passes over those.";
        return kind == FaultKind.ExpectedValue ? RecognizeNotation() : null;
    }

    private string? RecognizeNotation()
    {
        if (_at is [(byte)'<', ..])
        {
            return IsHtml()
                ? "this looks like HTML, not JSON. A server may have answered with an error or a sign-in page."
                : "this is XML, not JSON. Read it with Select-Xml.";
        }

        if (_at.StartsWith("#< CLIXML"u8))
            return "this is PowerShell's XML, not JSON. Save it to a file, and read that with Import-Clixml.";
        if (_at.StartsWith("@{"u8) || _at.StartsWith("System.Object[]"u8) || _at.StartsWith("System.Collections."u8))
        {
            return "this is how PowerShell turns an object into a string, not JSON. Pass the object itself, without "
                + "quotes around it, or write it with ConvertTo-Json.";
        }

        if (_at.StartsWith("new Date("u8))
            return "this is a JavaScript expression, not JSON. Write the date as a string, or as its number.";
        if (_before.IsEmpty && StartsWithFileName())
            return "this looks like the name of a file, not its content. Read the file first, as with Get-Content.";
        if (_at.StartsWith("```"u8))
            return "this is the fence of a Markdown code block. -Extract reads the JSON inside it.";
        if (_at is [(byte)',', ..] && _before.TrimEnd(" \t\r\n"u8) is [.., (byte)'}' or (byte)']'])
            return "a comma follows a whole document. Remove it, or for a list put the documents in [ ].";
        return null;
    }

    private bool IsHtml()
    {
        string text = Encoding.UTF8.GetString(_at).ToUpperInvariant();
        string tag = text[1..].Split('>', ' ', '/', '\r', '\n')[0];
        return text.Contains("HTML", StringComparison.Ordinal)
            || tag is "HEAD" or "BODY" or "TITLE" or "META" or "SCRIPT" or "DIV" or "H1" or "P" or "BR" or "PRE";
    }

    private string ForValue()
    {
        ReadOnlySpan<byte> word = Word;
        if (word.TrimStart((byte)'-') is [(byte)'0', >= (byte)'0' and <= (byte)'9', ..])
        {
            return $"{Found} has a leading zero, which no JSON number may have. Remove the zero, or put the value in "
                + "double quotes.";
        }

        if (isStrict && Words.IsRelaxed(word))
            return $"RFC 8259 has no {(word[0] == 'u' ? "value" : "number")} {Found}." + WithoutStrict;
        if (isStrict && _at is [var first, ..] && Spacing.IsPadding(first))
            return $"RFC 8259 allows no {Found} between documents." + WithoutStrict;
        if (word is [(byte)'-' or (byte)'+' or (byte)'.' or (>= (byte)'0' and <= (byte)'9'), ..])
            return $"{Found} is not a JSON number, such as 12, -0.5 or 1e3. If it is text, put it in double quotes.";
        if (_at is [(byte)':', ..] && _before is [.., (byte)'"'])
            return "expected a value, but found ':'. Names belong in an object, between { }.";
        return ForQuotes() ?? Encoding.UTF8.GetString(word).TrimStart('$').ToUpperInvariant() switch
        {
            "TRUE" or "FALSE" or "NULL" or "NONE" or "NIL" or "UNDEFINED" =>
                $"{Found} is not JSON, which spells its literals true, false and null.",
            "" => $"expected a value, but found {Found}.",
            _ => $"expected a value, but found {Found}. Text needs double quotes.",
        };
    }

    private bool StartsWithFileName()
    {
        int end = Spacing.IndexOfLineBreak(_at);
        return JsonFile.HasExtension(Encoding.UTF8.GetString(end < 0 ? _at : _at[..end]));
    }

    private string ForName()
    {
        string hint = isStrict && Words.IsBareName(Word) ? WithoutStrict : "";
        return ForQuotes() ?? $"expected a name in double quotes, but found {Found}.{hint}";
    }

    private string? ForQuotes() => _at switch
    {
        [(byte)'\'', ..] => "RFC 8259 allows no single quotes." + WithoutStrict,
        [0xE2, 0x80, >= 0x98 and <= 0x9F, ..] =>
            "found a typographic quote, as word processors put in. Replace it with a straight double quote.",
        [(byte)'#', ..] => "'#' starts no comment in JSON. Write // instead.",
        [(byte)'\\', (byte)'"', ..] =>
            "this quote is escaped, but stands in no string. The text was probably escaped once too often.",
        _ => null,
    };

    private string AfterValue(char closer, string container)
    {
        string hint = "A comma may be missing.";
        if (_at.IsEmpty || Symbols.IsCloser(_at[0]))
            hint = $"The {container} is still open.";
        else if (_before is [.., (byte)'"'] && !Word.IsEmpty)
            hint = @"A quote inside a string must be written as \"".";
        else if (_at[0] == ':' && closer == ']')
            hint = "Names belong in an object, between { }.";
        return $"expected ',' or '{closer}', but found {Found}. {hint}";
    }

    private static bool IsBadUtf8(ReadOnlySpan<byte> text) =>
        Rune.DecodeFromUtf8(text, out _, out _) == OperationStatus.InvalidData;
}

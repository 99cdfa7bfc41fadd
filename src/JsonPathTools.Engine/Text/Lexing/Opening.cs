using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

internal enum OpeningKind : byte
{
    /// <summary>No JSON starts so, as with <c>[INFO]</c> or <c>{0}</c>.</summary>
    Text,

    /// <summary>JSON starts so. If it goes wrong later, that is a fault.</summary>
    Document,

    /// <summary>
    /// A whole, short document that text often holds by chance: <c>[]</c>, <c>{}</c> or <c>[812]</c>.
    /// </summary>
    Tag,

    /// <summary>The text ends before that can be told.</summary>
    Undecided,
}

/// <summary>
/// Judges a bracket amid other text by its first few tokens. It reads each byte once, and no further than the next line
/// that is not blank. The text needs a page's padding.
/// </summary>
/// <param name="text">Starts with the bracket.</param>
/// <param name="isLast">Whether nothing follows the text.</param>
internal ref struct Opening(ReadOnlySpan<byte> text, bool isLast)
{
    // What Peek gives besides bytes.
    private const int LineEnd = -1, Comment = -2;

    private readonly ReadOnlySpan<byte> _text = text;
    private int _at;
    private int _firstBreak = -1;
    private bool _hasRunOut;

    /// <summary>Where the search for documents goes on, after text or a tag.</summary>
    public readonly int End => _firstBreak >= 0 ? _firstBreak : _at;

    /// <param name="startsLine">Whether only blanks stand before the bracket.</param>
    /// <param name="followsWord">Whether it touches a word, as in <c>sshd[812]</c>.</param>
    [MethodImpl(Hot.Loop)]
    public OpeningKind Judge(bool startsLine, bool followsWord)
    {
        OpeningKind kind = JudgeTokens(startsLine, followsWord);
        if (_hasRunOut)
            return OpeningKind.Undecided;
        if (kind != OpeningKind.Tag)
            return kind;
        if (_firstBreak >= 0)
            return OpeningKind.Document;
        return followsWord ? OpeningKind.Text : OpeningKind.Tag;
    }

    [MethodImpl(Hot.Inline)]
    private OpeningKind JudgeTokens(bool startsLine, bool followsWord)
    {
        for (bool isNested = false; ; isNested = true)
        {
            bool isObject = _text[_at] == '{';
            _at++;
            if (Peek() == LineEnd && (startsLine || _firstBreak >= 0 || !TryPassLineBreaks()))
                return OpeningKind.Document;

            OpeningKind? kind = isObject ? JudgeObject(followsWord) : JudgeArray();
            if (kind is not null)
                return kind == OpeningKind.Tag && isNested ? OpeningKind.Document : kind.Value;
        }
    }

    // Here and for an array, null means that the first value is a container, which decides.
    private OpeningKind? JudgeObject(bool followsWord)
    {
        switch (Peek())
        {
            // A zero after the brace is JSON in UTF-16, which the reader will explain.
            case '"' or 0 or Comment:
                return OpeningKind.Document;
            case '}':
                _at++;
                return OpeningKind.Tag;
            case '\'':
                return TryPassString() && Peek() == ':' ? OpeningKind.Document : OpeningKind.Text;
            case '\\':
                // JSON that is escaped inside a quoted message is text, up to the closing quote.
                TryPassRestOfString((byte)'"');
                return OpeningKind.Text;
        }

        // Go and Java print their objects as Type{name: value}.
        if (!Words.IsBareName(ReadWord()) || followsWord || Peek() is not (':' or Comment))
            return OpeningKind.Text;
        if (Peek() == Comment)
            return OpeningKind.Document;
        _at++;
        return Peek() is '{' or '[' ? null : JudgeValue('}');
    }

    [MethodImpl(Hot.Loop)]
    private OpeningKind? JudgeArray()
    {
        int first = Peek();
        switch (first)
        {
            case '{' or '[':
                return null;
            case Comment:
                return IsPathInBrackets() ? OpeningKind.Text : OpeningKind.Document;
            case '"':
                return TryPassString() && TryPass(']') ? OpeningKind.Tag : OpeningKind.Document;
            case ']':
                _at++;
                return OpeningKind.Tag;
        }

        if (!(first == '\'' ? TryPassString() : TryPassWordValue()))
            return OpeningKind.Text;
        if (TryPass(']'))
            return first == '\'' || _firstBreak >= 0 || EndsPhrase() ? OpeningKind.Tag : OpeningKind.Text;
        if (TryPass(','))
            return Peek() is '{' or '[' or ']' ? OpeningKind.Document : JudgeValue(']');
        return Peek() is LineEnd or Comment ? OpeningKind.Document : OpeningKind.Text;
    }

    private OpeningKind JudgeValue(char closer)
    {
        if (Peek() is '"' or '\'' or LineEnd or Comment)
            return OpeningKind.Document;
        bool isValue = TryPassWordValue() && (Peek() is ',' or LineEnd or Comment || Peek() == closer);
        return isValue ? OpeningKind.Document : OpeningKind.Text;
    }

    // A number in brackets that words follow is a label, as in "[3] Starting" or "took [5] ms".
    [MethodImpl(Hot.Inline)]
    private bool EndsPhrase() => Peek() is LineEnd or Comment or ';' or ')' or ',' or '<' or '"' or '\'' or '`' or 0;

    // As in [//host/share] or [/*].
    private bool IsPathInBrackets()
    {
        _hasRunOut |= !isLast && _at + 2 >= _text.Length;
        return _at == 1 && _text[_at..] is [_, (byte)'/', > (byte)' ', ..] or [_, _, (byte)']', ..];
    }

    // The next byte of this line that is no blank.
    [MethodImpl(Hot.Loop)]
    private int Peek()
    {
        while (_at < _text.Length && _text[_at] != 0 && Spacing.BlankLength(_text[_at..]) is > 0 and int blank)
            _at += blank;
        ReadOnlySpan<byte> rest = _text[_at..];
        _hasRunOut |= !isLast && MayBeCut(rest);
        if (rest.IsEmpty || Spacing.IsLineBreak(rest[0]))
            return LineEnd;
        return Spacing.StartsComment(rest) ? Comment : rest[0];
    }

    // Whether more text could turn this into a blank or a comment.
    [MethodImpl(Hot.Inline)]
    private static bool MayBeCut(ReadOnlySpan<byte> rest) =>
        rest is [] or [(byte)'/'] or [>= 0xC0] or [>= 0xE0, >= 0x80]
        || Spacing.ColorCodeLength(rest) == Spacing.Unfinished;

    [MethodImpl(Hot.Inline)]
    private bool TryPass(char symbol)
    {
        if (Peek() != symbol)
            return false;
        _at++;
        return true;
    }

    private bool TryPassLineBreaks()
    {
        _firstBreak = _at;
        while (Peek() == LineEnd && _at < _text.Length)
            _at++;

        // Even if nothing follows for now, the next line may yet arrive through the pipeline.
        _hasRunOut |= _at == _text.Length;
        return !_hasRunOut;
    }

    [MethodImpl(Hot.Inline)]
    private ReadOnlySpan<byte> ReadWord()
    {
        ReadOnlySpan<byte> word = _text.Slice(_at, Words.Length(_text[_at..]));
        _at += word.Length;
        _hasRunOut |= !isLast && _at == _text.Length;
        return word;
    }

    [MethodImpl(Hot.Loop)]
    private bool TryPassWordValue()
    {
        ReadOnlySpan<byte> word = ReadWord();
        return Words.IsStrict(word) || Words.IsRelaxed(word);
    }

    private bool TryPassString()
    {
        _at++;
        return TryPassRestOfString(_text[_at - 1]);
    }

    private bool TryPassRestOfString(byte quote)
    {
        for (bool isEscaped = false; _at < _text.Length && !Spacing.IsLineBreak(_text[_at]); _at++)
        {
            if (_text[_at] == quote && !isEscaped)
            {
                _at++;
                return true;
            }

            isEscaped = _text[_at] == '\\' && !isEscaped;
        }

        _hasRunOut |= !isLast && _at == _text.Length;
        return false;
    }
}

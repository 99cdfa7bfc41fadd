using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace JsonPathTools.Text;

/// <summary>
/// Reads text token by token and writes the same tape as <see cref="VectorScanner"/>. It is the one that knows comments
/// and the other relaxed forms, and the one that says what is wrong, and where.
/// <para>
/// Each step reads a whole comma, closer, element or member head, or else changes nothing, so the page can end after any step.
/// Bounds: the checks of words and escapes look a few bytes into the page's padding.
/// </para>
/// </summary>
internal sealed class TokenScanner(OpenContainers containers)
{
    // The longest escape, and more than any UTF-8 sequence: a fault this near the end may be just a cut.
    private const int LookAhead = 6;

    private static readonly SearchValues<byte> StringStops = SearchValues.Create(
        "\"'\\\0\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F"u8);

    private Page _page = null!;
    private byte[] _bytes = null!;
    private int _length;
    private bool _isLast;
    private bool _isStrict;
    private bool _isLenient;
    private int _at;
    private int _tokenCount;
    private After _after;

    /// <summary>Where the string starts that the offered bytes end in, or -1.</summary>
    public int UnfinishedString { get; private set; }

    /// <summary>Scans the first <paramref name="length"/> bytes. The page ends at 0 with no fault if its first step needs more.</summary>
    public void Scan(Page page, int length, bool isLast, ScanState state, ReadOptions options)
    {
        containers.Begin(page, state, options.MaxDepth);
        (_page, _bytes, _isStrict, _isLenient) = (page, page.Bytes, options.Strict, options.SkipValidation);
        (_at, _tokenCount, _after, UnfinishedString) = (0, 0, state.After, -1);

        // Bad bytes end the text early, so that a fault before them is still the one reported.
        bool hasBadBytes = false;
        _length = _isLenient ? length : ValidLength(_bytes.AsSpan(0, length), isLast, out hasBadBytes);
        _isLast = isLast || hasBadBytes;

        int end, tokenCount;
        do
        {
            end = _at;
            tokenCount = _tokenCount;
        }
        while (tokenCount < Page.TokenCapacity - 2 && Step());

        if (hasBadBytes && (page.Fault is null ? end == _length : page.Fault.IsEarlyEnd || page.Fault.Offset == page.Origin + _length))
            Fail(FaultKind.BadEncoding, _length);
        containers.End(new PageEnd(end, tokenCount, _after));
    }

    private static int ValidLength(ReadOnlySpan<byte> text, bool isLast, out bool hasBadBytes)
    {
        int valid = text.Length;
        for (int back = 1; !isLast && back <= 3 && back <= text.Length; back++)
        {
            if (Rune.DecodeFromUtf8(text[^back..], out _, out _) == OperationStatus.NeedMoreData)
                valid = text.Length - back;
        }

        hasBadBytes = !Utf8.IsValid(text[..valid]);
        if (!hasBadBytes)
            return valid;
        for (valid = 0; Rune.DecodeFromUtf8(text[valid..], out _, out int length) == OperationStatus.Done;)
            valid += length;
        return valid;
    }

    // Here and below, false means that the page ends: with a fault, or because the bytes ran out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step()
    {
        int start = _at;
        if (!SkipTrivia())
            return false;
        if (_at == _length)
            return _at > start || (containers.Depth > 0 && RunOut(FaultKind.Truncated, _at));

        byte next = _bytes[_at];
        if (containers.Depth == 0)
            return ReadValue();
        if (Symbols.IsCloser(next))
            return ReadCloser(next);
        if (next == ',' && (_after == After.Value || _isLenient))
        {
            _at++;
            _after = After.Comma;
            return true;
        }

        if (_after == After.Value && !_isLenient)
            return FailAfterValue();
        return (containers.ObjectBit == 0 || ReadNameAndColon()) && ReadValue();
    }

    private bool ReadCloser(byte closer)
    {
        if (_after == After.Comma && _isStrict && !_isLenient)
            return Fail(FaultKind.StrictTrailingComma, _at);
        if (!containers.TryClose(_tokenCount, closer))
            return _after == After.Value ? FailAfterValue() : Fail(containers.ObjectBit == 0 ? FaultKind.ExpectedValue : FaultKind.ExpectedName, _at);
        _page.Offsets[_tokenCount++] = _at++;
        _after = After.Value;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadNameAndColon()
    {
        _page.Offsets[_tokenCount++] = _at;
        if (!(StartsString() ? ReadString() : ReadBareName()) || !SkipToToken())
            return false;
        if (_bytes[_at] != ':')
            return _isLenient || Fail(FaultKind.ExpectedColon, _at);
        _at++;
        return SkipToToken();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadValue()
    {
        byte first = _bytes[_at];
        _page.Offsets[_tokenCount++] = _at;
        if (Symbols.IsOpener(first))
        {
            if (!containers.TryOpen(_tokenCount - 1, first))
                return Fail(FaultKind.TooDeep, _at);
            _at++;
            _after = After.Opener;
            return true;
        }

        if (!(StartsString() ? ReadString() : ReadWordValue()))
            return false;
        _after = After.Value;
        return true;
    }

    private bool StartsString() => _bytes[_at] == '"' || (_bytes[_at] == '\'' && !_isStrict);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadString()
    {
        byte quote = _bytes[_at];
        for (int at = _at + 1; at < _length; at++)
        {
            int plain = _bytes.AsSpan(at, _length - at).IndexOfAny(StringStops);
            if (plain < 0)
                break;
            byte stop = _bytes[at += plain];
            if (stop == quote)
            {
                _at = at + 1;
                return true;
            }

            if (stop == '\\')
            {
                if (!IsEscape(++at) && at < _length)
                    return MayBeCut(at) ? RunOutInString() : Fail(FaultKind.BadEscape, at - 1);
            }
            else if (stop < ' ' && !MayStandInString(stop))
            {
                return Fail(FaultKind.ControlInString, at);
            }
        }

        return RunOutInString();
    }

    private bool IsEscape(int at) =>
        Strings.IsStrictEscape(ref _bytes[at]) || (_bytes[at] == '\'' && !_isStrict) || (_isLenient && _bytes[at] >= ' ');

    private bool MayBeCut(int at) => !_isLast && _bytes[at] == 'u' && at + LookAhead > _length;

    private bool MayStandInString(byte control) =>
        _isLenient ? control is not ((byte)'\n' or (byte)'\r' or TextFormat.Undecodable) : control == '\t' && !_isStrict;

    private bool RunOutInString()
    {
        UnfinishedString = _at;
        return RunOut(FaultKind.UnclosedString, _at);
    }

    private bool ReadBareName()
    {
        if (!TryMeasureWord(out ReadOnlySpan<byte> word))
            return false;
        if (word.IsEmpty || !(_isLenient || (!_isStrict && Words.IsBareName(word))))
            return Fail(FaultKind.ExpectedName, _at);
        _at += word.Length;
        return true;
    }

    private bool ReadWordValue()
    {
        if (!TryMeasureWord(out ReadOnlySpan<byte> word))
            return false;
        bool isValue = Words.StrictLength(ref _bytes[_at]) == word.Length
            || (!_isStrict && Words.TryGetNonFinite(word, out _))
            || (_isLenient && containers.Depth > 0);
        if (word.IsEmpty || !isValue)
            return Fail(_at + word.Length == _length && containers.Depth > 0 ? FaultKind.Truncated : FaultKind.ExpectedValue, _at);
        _at += word.Length;
        return true;
    }

    private bool TryMeasureWord(out ReadOnlySpan<byte> word)
    {
        word = _bytes.AsSpan(_at, _length - _at);
        word = word[..Words.Length(word)];
        return _isLast || _at + word.Length < _length;
    }

    private bool SkipToToken() => SkipTrivia() && (_at < _length || RunOut(FaultKind.Truncated, _at));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SkipTrivia()
    {
        while (true)
        {
            int at = _at;
            while (at < _length && Symbols.IsBlank(_bytes[at]))
                at++;
            _at = at;
            if (at == _length || _bytes[at] is > (byte)' ' and < 0x80 and not (byte)'/')
                return true;

            int length = _bytes[at] == '/' ? CommentLength() : WideBlankLength();
            if (length <= 0)
                return length == 0;
            _at += length;
        }
    }

    private int WideBlankLength()
    {
        ReadOnlySpan<byte> rest = _bytes.AsSpan(_at, _length - _at);
        return !_isStrict || (containers.Depth == 0 && rest.StartsWith("\uFEFF"u8)) ? Symbols.WideBlankLength(rest) : 0;
    }

    // 0 if the slash starts no comment; -1 if the page ends.
    private int CommentLength()
    {
        ReadOnlySpan<byte> rest = _bytes.AsSpan(_at, _length - _at);
        if (rest.Length == 1)
            return _isLast ? 0 : -1;
        if (rest[1] is not ((byte)'/' or (byte)'*'))
            return 0;

        bool isBlock = rest[1] == '*';
        int end = isBlock ? rest[2..].IndexOf("*/"u8) : rest.IndexOfAny((byte)'\n', (byte)'\r');
        int length = end >= 0 ? end + (isBlock ? 4 : 0) : _isLast && !isBlock ? rest.Length : -1;
        int undecodable = length < 0 ? -1 : rest[..length].IndexOf(TextFormat.Undecodable);
        bool isSound = _isStrict ? Fail(FaultKind.StrictComment, _at)
            : length < 0 ? RunOut(FaultKind.UnclosedComment, _at)
            : undecodable < 0 || Fail(FaultKind.BadEncoding, _at + undecodable);
        return isSound ? length : -1;
    }

    private bool FailAfterValue() =>
        Fail(containers.ObjectBit == 0 ? FaultKind.ExpectedCommaOrBracket : FaultKind.ExpectedCommaOrBrace, _at);

    private bool RunOut(FaultKind kind, int at) => _isLast && Fail(kind, at);

    private bool Fail(FaultKind kind, int at)
    {
        _page.Fault = new Fault(kind, _page.Origin + at);
        return false;
    }
}

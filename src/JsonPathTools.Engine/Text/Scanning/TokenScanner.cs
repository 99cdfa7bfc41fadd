using System.Buffers;
using System.Runtime.CompilerServices;

namespace JsonPathTools.Text;

/// <summary>
/// Reads text token by token and writes the same tape as <see cref="VectorScanner"/>. It is the one that knows comments
/// and the other relaxed forms, and the one that says what is wrong, and where.
/// <para>
/// Each step reads a whole comma, closer, element or member head, or else changes nothing, so the page can end after
/// any step. Bounds: the checks of words and escapes look a few bytes into the page's padding.
/// </para>
/// </summary>
internal sealed class TokenScanner(OpenContainers containers)
{
    // The longest escape, and more than any UTF-8 sequence: a fault this near the end may be just a cut.
    private const int LookAhead = 6;

    private static readonly SearchValues<byte> StringStops = SearchValues.Create(
        "\"'\\\0\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F"u8
        + "\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1A\x1B\x1C\x1D\x1E\x1F"u8);

    private Page _page = null!;
    private byte[] _bytes = null!;
    private ReadOptions _options = null!;
    private bool _isStrict;
    private bool _isLenient;
    private int _offered;
    private bool _endsSource;

    // Bytes that are not UTF-8 end the text early, so that a fault before them is still the one reported.
    private int _length;
    private bool _hasBadBytes;

    private int _at;
    private int _tokenCount;
    private After _after;
    private long _multilineString;
    private PageEnd _beforeDocument;

    /// <summary>Where the string starts that the offered bytes end in, or -1.</summary>
    public int UnfinishedString { get; private set; }

    private bool IsLast => _endsSource || _hasBadBytes;

    private bool IsInText => containers.Depth == 0 && _options.Extract;

    private ReadOnlySpan<byte> Rest => _bytes.AsSpan(_at, _length - _at);

    /// <summary>Scans the first bytes of a page. It ends at 0, with no fault, if its first step needs more.</summary>
    public void Scan(Page page, int length, bool isLast, ScanState state, ReadOptions options)
    {
        containers.Begin(page, state, options.MaxDepth);
        (_page, _bytes, _offered, _endsSource) = (page, page.Bytes, length, isLast);
        (_options, _isStrict, _isLenient) = (options, options.Strict, options.SkipValidation);
        (_at, _tokenCount, _after, _multilineString) = (0, 0, state.After, state.MultilineString);
        (UnfinishedString, _beforeDocument) = (-1, default);
        CheckEncoding();

        int end, tokenCount;
        do
        {
            end = _at;
            tokenCount = _tokenCount;
        }
        while (tokenCount < Page.TokenCapacity - 2 && Step());

        if (_hasBadBytes && !IsInText && HasStoppedAtEnd(end))
            Fail(FaultKind.BadEncoding, _length);
        containers.End(new PageEnd(end, tokenCount, _after), mayHaveLineBreak: true);
        if (containers.Depth == 0)
            return;
        page.EndState = page.EndState with { MultilineString = _multilineString };

        // The vector scanner can take over only between documents.
        if (_beforeDocument.Length > 0 && page.Fault is null)
            page.EndBetweenDocuments(_beforeDocument.Length, _beforeDocument.TokenCount);
    }

    private bool HasStoppedAtEnd(int end) =>
        _page.Fault is { } fault ? fault.IsEarlyEnd || fault.Offset == _page.Origin + _length : end == _length;

    private void CheckEncoding()
    {
        (_length, _hasBadBytes) = (_offered, false);
        if (!_isLenient)
            _length = _at + Utf8Prefix.Length(Rest, _endsSource, out _hasBadBytes);
    }

    // Here and below, false means that the page ends: with a fault, or because the bytes ran out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Step()
    {
        if (IsInText)
            return PassText();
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

    // Reads up to the next line, or through the bracket that starts a document. The text may hold any bytes.
    private bool PassText()
    {
        if (_at == _offered)
            return false;
        _beforeDocument = new PageEnd(_at, _tokenCount, After.Value);
        (FindingKind kind, int offset) = DocumentFinder.Next(_bytes.AsSpan(_at.._offered), _endsSource);
        _at += offset;
        if (kind == FindingKind.Undecided)
            return _endsSource && Fail(FaultKind.Truncated, _at);
        if (kind == FindingKind.Fragment)
            return Fail(FaultKind.Fragment, _at);
        if (_at > _length)
            CheckEncoding();
        return kind == FindingKind.Text || ReadValue();
    }

    private bool ReadCloser(byte closer)
    {
        if (_after == After.Comma && _isStrict && !_isLenient)
            return Fail(FaultKind.StrictTrailingComma, _at);
        if (!containers.TryClose(_tokenCount, closer))
        {
            if (_after == After.Value)
                return FailAfterValue();
            return Fail(containers.ObjectBit == 0 ? FaultKind.ExpectedValue : FaultKind.ExpectedName, _at);
        }

        AddToken();
        _at++;
        _after = After.Value;
        if (containers.Depth == 0)
            _multilineString = 0;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadNameAndColon()
    {
        AddToken();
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
        AddToken();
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToken() => _page.Offsets[_tokenCount++] = _at;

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
            at += plain;
            byte stop = _bytes[at];
            if (stop == quote)
            {
                _at = at + 1;
                return true;
            }

            if (stop == '\\')
            {
                at++;
                if (!IsEscape(at) && at < _length)
                    return MayBeCut(at) ? RunOutInString() : Fail(FaultKind.BadEscape, at - 1);
            }
            else if (stop < ' ' && !TryTakeControl(stop))
            {
                return Fail(FaultKind.ControlInString, at);
            }
        }

        return RunOutInString();
    }

    private bool TryTakeControl(byte control) =>
        Spacing.IsLineBreak(control) ? TryTakeLineBreak() : !_isStrict || _isLenient;

    // In a document that has so far kept to one line, a break in a string is where a record was cut off.
    private bool TryTakeLineBreak()
    {
        if (_multilineString == 0)
        {
            if (_isStrict || !(_options.IsOneDocument || containers.HasLineBreakBefore(_at)))
                return false;
            _multilineString = _page.Origin + _at;
        }

        _page.HasMultilineString = true;
        return true;
    }

    private bool IsEscape(int at) =>
        Strings.IsStrictEscape(ref _bytes[at])
        || (_bytes[at] == '\'' && !_isStrict)
        || (_isLenient && _bytes[at] >= ' ');

    private bool MayBeCut(int at) => !IsLast && _bytes[at] == 'u' && at + LookAhead > _length;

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
        bool isInside = containers.Depth > 0;
        bool isValue = Words.IsStrict(word) || (!_isStrict && Words.IsRelaxed(word)) || (_isLenient && isInside);
        if (word.IsEmpty || !isValue)
            return Fail(isInside && _at + word.Length == _length ? FaultKind.Truncated : FaultKind.ExpectedValue, _at);
        _at += word.Length;
        return true;
    }

    private bool TryMeasureWord(out ReadOnlySpan<byte> word)
    {
        word = Rest[..Words.Length(Rest)];
        return IsLast || _at + word.Length < _length;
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

            int length = _bytes[at] == '/' ? ReadComment() : ReadRareBlank();
            if (length <= 0)
                return length == 0;
            _at += length;
        }
    }

    // Here and for a comment: the length; 0 if none starts here; negative if the page ends.
    private int ReadRareBlank()
    {
        byte first = _bytes[_at];
        if (first == Spacing.Escape && _options.Extract)
            return BlankOutColorCode();
        if (_isStrict)
            return containers.Depth == 0 && Rest.StartsWith("\uFEFF"u8) ? Spacing.UnicodeBlankLength(Rest) : 0;
        if (!Spacing.IsPadding(first))
            return Spacing.UnicodeBlankLength(Rest);

        // A file that starts with zeros was not written, or not as text.
        return containers.Depth == 0 && (first != 0 || _page.Origin + _at > 0) ? 1 : 0;
    }

    // What is copied from the page is then plain JSON.
    private int BlankOutColorCode()
    {
        int length = Spacing.ColorCodeLength(Rest);
        if (length > 0)
            _bytes.AsSpan(_at, length).Fill((byte)' ');
        return length == Spacing.Unfinished && IsLast ? 0 : length;
    }

    private int ReadComment()
    {
        if (!Spacing.StartsComment(Rest))
            return Rest.Length == 1 && !IsLast ? Spacing.Unfinished : 0;
        if (_isStrict)
        {
            Fail(FaultKind.StrictComment, _at);
            return Spacing.Unfinished;
        }

        int length = Spacing.CommentLength(Rest);
        if (length != Spacing.Unfinished || !IsLast)
            return length;
        if (Rest[1] == '/')
            return Rest.Length;
        Fail(FaultKind.UnclosedComment, _at);
        return Spacing.Unfinished;
    }

    private bool FailAfterValue() =>
        Fail(containers.ObjectBit == 0 ? FaultKind.ExpectedCommaOrBracket : FaultKind.ExpectedCommaOrBrace, _at);

    private bool RunOut(FaultKind kind, int at) => IsLast && Fail(kind, at);

    private bool Fail(FaultKind kind, int at)
    {
        var fault = new Fault(kind, _page.Origin + at);
        _page.Fault = fault with
        {
            TokenStart = _page.Origin + _at,
            Reach = _page.Origin + (fault.IsEarlyEnd ? _length : at),
            MultilineString = _multilineString,
        };
        return false;
    }
}

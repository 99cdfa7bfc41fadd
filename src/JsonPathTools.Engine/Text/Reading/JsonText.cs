using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

internal delegate void TextSink(ReadOnlySpan<byte> text);

/// <summary>
/// The values of a JSON text, as nodes. A node is a token on the tape; nothing is decoded until it is asked for.
/// </summary>
internal sealed class JsonText : NodeSource
{
    private readonly Tape _tape;
    private readonly ReadOptions _options;
    private readonly ChildIndex? _index;
    private NameCache? _names;

    // The two objects last looked into: mostly a record, and an object inside it.
    private MemberHeads[]? _heads;
    private int _recentHeads;
    private ArrayPass? _pass;
    private (long Array, Func<IRecordReader, bool> TrySkip)? _shared;
    private long _releasedFrom = -1;

    public JsonText(ByteSource source, ReadOptions options)
    {
        Bytes = source;
        _options = options;
        Report = new FaultReport(source, options);
        _tape = new Tape(new PageTable(source, options), Report);
        _index = options.KeepsPages ? new ChildIndex() : null;
    }

    public ByteSource Bytes { get; }

    public Tape Tape => _tape;

    public FaultReport Report { get; }

    public ReadOptions Options => _options;

    /// <summary>Reads exactly one document. Its nodes need no disposing, and are valid on any thread.</summary>
    public static Node Parse(string text, ReadOptions? options = null) => Parse(MemorySource.Of(text), options);

    /// <inheritdoc cref="Parse(string, ReadOptions?)"/>
    public static Node Parse(ReadOnlyMemory<byte> utf8, ReadOptions? options = null) =>
        Parse(MemorySource.Of(utf8.Span), options);

    /// <summary>The offset in <see cref="Bytes"/> of a value, or of a member's name.</summary>
    public long StartOf(Node node) => _tape.OffsetOf(node.Id);

    /// <summary>The offset after a value or a name.</summary>
    public long EndOf(Node node)
    {
        long last = _tape.Last(node.Id);
        return _tape.OffsetOf(last) + (last == node.Id ? ScalarText(last).Length : 1);
    }

    public TextPosition PositionOf(Node node) => Report.Lines.PositionOf(StartOf(node));

    public byte[] CopyBytes(Node node) =>
        TryGetText(node.Id, out ReadOnlySpan<byte> text) ? text.ToArray() : ReadAcrossPages(node);

    /// <summary>Hands over the text of a value of any size, a page at a time.</summary>
    public void CopyTo(Node node, TextSink write)
    {
        long start = StartOf(node), end = EndOf(node);
        for (long number = Tape.PageNumberOf(node.Id); start < end; number++)
        {
            Page page = _tape.Pages.Load(number);
            long stop = Math.Min(end, page.Origin + page.End);
            write(page.Bytes.AsSpan((int)(start - page.Origin), (int)(stop - start)));
            start = stop;
        }
    }

    [MethodImpl(Hot.Path)]
    public override bool TryGetText(long id, out ReadOnlySpan<byte> text)
    {
        Page page = _tape.PageOf(id);
        int token = Tape.TokenOf(id);
        if (!Symbols.IsOpener(page.FirstByteOf(token)))
            text = ScalarText(id);
        else if (page.Links[token] < 0)
            text = default;
        else
            text = page.Bytes.AsSpan(page.Offsets[token]..(page.Offsets[page.Links[token]] + 1));
        return !text.IsEmpty;
    }

    [MethodImpl(Hot.Path)]
    public override bool TryGetCompactText(long id, out ReadOnlySpan<byte> text)
    {
        Page page = _tape.PageOf(id);
        int token = Tape.TokenOf(id);
        text = default;
        if (!page.Span.IsKnownStrict || _options.SkipValidation)
            return false;
        if (Symbols.IsOpener(page.FirstByteOf(token)))
            return TryGetText(id, out text) && !page.HasBlankBetween(token, page.Links[token]);
        text = ScalarText(page, token);
        return true;
    }

    [MethodImpl(Hot.Path)]
    public override bool TryGetUtf8(long id, out ReadOnlySpan<byte> content)
    {
        content = Strings.Content(_tape.TextFrom(id), out bool hasEscapes);
        return !hasEscapes && (!_options.SkipValidation || Utf8.IsValid(content));
    }

    [MethodImpl(Hot.Path)]
    public override Node Detach(long id)
    {
        var node = new Node(this, id);
        if (_options.KeepsPages)
            return node;
        return node.Type switch
        {
            JsonType.Null => ComputedValue.Null,
            JsonType.Boolean => ComputedValue.Of(GetBoolean(id)),
            JsonType.Number => DetachNumber(id),
            JsonType.String when TryGetUtf8(id, out _) => ComputedValue.Of(GetString(id)),
            JsonType.String => ComputedValue.Of(GetString(id), GetRawText(id)),
            _ => Parse(CopyBytes(node), ReadOptions.Default with { MaxDepth = int.MaxValue }),
        };
    }

    public override bool PassOnce(long id)
    {
        bool releases = Bytes is StreamSource && !_options.KeepsText;
        Func<IRecordReader, bool>? trySkip = _shared?.Array == id ? _shared.Value.TrySkip : null;
        if ((!releases && trySkip is null) || TryGetText(id, out _))
            return false;
        _pass = new ArrayPass(this, id, releases, trySkip);
        return true;
    }

    /// <summary>Lets other threads read runs of a document's elements, should it be passed once.</summary>
    public void ShareElements(long array, Func<IRecordReader, bool> trySkip) => _shared = (array, trySkip);

    /// <summary>Notes that some of this array's elements can no longer be read.</summary>
    public void NoteGapIn(long array) => _releasedFrom = array;

    public override bool IsPassed(long id) => _releasedFrom >= id;

    public override bool IsText => true;

    public override long? LineOf(long id) => PositionOf(new Node(this, id)).Line;

    [MethodImpl(Hot.Path)]
    public override JsonType TypeOf(long id) => (char)_tape.FirstByteOf(id) switch
    {
        _ when (id & Tape.NameFlag) != 0 => JsonType.String,
        '"' or '\'' => JsonType.String,
        '{' => JsonType.Object,
        '[' => JsonType.Array,
        't' or 'f' when !_options.SkipValidation || IsSoundWord(id) => JsonType.Boolean,
        'n' or 'u' when !_options.SkipValidation || IsSoundWord(id) => JsonType.Null,
        _ => JsonType.Number,
    };

    [MethodImpl(Hot.Path)]
    public override bool GetBoolean(long id) => _tape.FirstByteOf(id) == 't';

    [MethodImpl(Hot.Path)]
    public override JsonNumber GetNumber(long id)
    {
        ReadOnlySpan<byte> text = _tape.TextFrom(id);
        int length = JsonNumber.ReadShort(text, out JsonNumber number);
        bool isWhole = length > 0 && length < text.Length && !char.IsAsciiLetter((char)text[length]);
        return isWhole && !_options.SkipValidation ? number : ParseNumber(id);
    }

    [MethodImpl(Hot.Path)]
    public override string GetString(long id)
    {
        if ((id & Tape.NameFlag) == 0)
            return Strings.Decode(_tape.TextFrom(id)) ?? throw Unsound(FaultKind.BadString, id);
        _names ??= new NameCache();
        return _names.Decode(_tape.PageOf(id), Tape.TokenOf(id)) ?? throw Unsound(FaultKind.BadString, id);
    }

    [MethodImpl(Hot.Path)]
    public override bool StringEquals(long id, EncodedString text) =>
        _tape.PageOf(id).QuickEquals(Tape.TokenOf(id), text) ?? Strings.DecodedEquals(_tape.TextFrom(id), text);

    public override string GetRawText(long id)
    {
        try
        {
            if (!TryGetText(id, out ReadOnlySpan<byte> text))
                text = ReadAcrossPages(new Node(this, id));
            return TextFormat.Plain.Encoding.GetString(text);
        }
        catch (DecoderFallbackException)
        {
            throw Unsound(FaultKind.BadString, id);
        }
    }

    public override long CountChildren(long id) => _index?.Of(this, id)?.Count ?? base.CountChildren(id);

    public override bool TryGetElement(long id, long index, out Node element)
    {
        element = default;
        if (_tape.FirstByteOf(id) != '[')
            return false;
        if (_index?.Of(this, id) is { } indexed)
            return indexed.TryGetElement(index, out element);

        long next = _tape.Next(id);
        for (; !Symbols.IsCloser(_tape.FirstByteOf(next)); next = _tape.After(next))
        {
            if (index-- == 0)
            {
                element = new Node(this, next);
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Hot.Path)]
    public override bool TryGetMember(long id, EncodedString name, out Child member)
    {
        Node value = MemberValue(id, name);
        member = value.Exists ? MemberAt(value.Id - 1) : default;
        return value.Exists;
    }

    [MethodImpl(Hot.Path)]
    public override Node MemberValue(long id, EncodedString name)
    {
        Page page = _tape.PageOf(id);
        int opener = Tape.TokenOf(id);
        if (page.FirstByteOf(opener) != '{')
            return default;
        if (page.Links[opener] < 0 || _index is not null || _options.SkipValidation)
            return SearchMember(id, name);

        int found = page.Span.IsKnownStrict
            ? HeadsOf(id, page).Find(page, opener, name)
            : MemberSearch.FindOnPage(page, opener, name);
        return found < 0 ? default : new Node(this, id - opener + found + 1);
    }

    [MethodImpl(Hot.Path)]
    public override bool MoveNext(ref ChildCursor cursor)
    {
        if (cursor.Ordinal == 0)
        {
            byte opener = _tape.FirstByteOf(cursor.Parent.Id);
            if (!Symbols.IsOpener(opener))
                return false;
            cursor.IsInObject = opener == '{';
        }

        if (cursor.State is not null)
            return cursor.MoveNextListed();

        bool isFirst = cursor.Ordinal == 0;
        long next = isFirst ? _tape.Next(cursor.Parent.Id) : _tape.After(cursor.Current.Value.Id);
        if (cursor.Mode == ChildMode.Containers)
            next = PassScalars(next, ref cursor);
        if (cursor.Parent.Id == _pass?.Array)
            next = _pass.ArriveAt(next, ref cursor.Ordinal);
        if (Symbols.IsCloser(_tape.FirstByteOf(next)))
            return false;
        if (isFirst && cursor.IsInObject && cursor.Mode != ChildMode.Written)
            cursor.State = DistinctMembers.IfNeeded(this, cursor.Parent);
        if (cursor.State is not null)
            return cursor.MoveNextListed();
        cursor.Current = cursor.IsInObject ? MemberAt(next) : new Child(cursor.Ordinal, new Node(this, next));
        return true;
    }

    /// <summary>The member whose name is this token.</summary>
    [MethodImpl(Hot.Inline)]
    public Child MemberAt(long name) => new(new Node(this, name | Tape.NameFlag), new Node(this, name + 1));

    private static Node Parse(MemorySource source, ReadOptions? options) =>
        DocumentReader.ReadOnly(source, options is { Extract: true } ? options with { Extract = false } : options);

    // Goes as far as the page's next bracket, or its last child.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long PassScalars(long child, ref ChildCursor cursor)
    {
        Page page = _tape.PageOf(child);
        int first = Tape.TokenOf(child), bracket = first;
        while (bracket < page.TokenCount - 1 && !Symbols.IsBracket(page.FirstByteOf(bracket)))
            bracket++;

        // A member takes two tokens, so an odd distance ends at a value, and one step back is its name.
        int passed = cursor.IsInObject ? (bracket - first) & ~1 : bracket - first;
        cursor.Ordinal += cursor.IsInObject ? passed / 2 : passed;
        return child + passed;
    }

    [MethodImpl(Hot.Inline)]
    private MemberHeads HeadsOf(long id, Page page)
    {
        MemberHeads[] both = _heads ??= [new(), new()];
        if (both[_recentHeads].Lists(id, page))
            return both[_recentHeads];
        _recentHeads ^= 1;
        MemberHeads heads = both[_recentHeads];
        if (!heads.Lists(id, page))
            heads.List(id, page, Tape.TokenOf(id));
        return heads;
    }

    [MethodImpl(Hot.Rare)]
    private JsonNumber ParseNumber(long id)
    {
        ReadOnlySpan<byte> text = _tape.TextFrom(id);
        int length = Words.StrictLength(ref Unsafe.AsRef(in text[0]));
        bool isHexadecimal = length < text.Length && (text[length] | 0x20) == 'x';
        if (length > 0 && !isHexadecimal && (!_options.SkipValidation || length == Words.Length(text)))
            return JsonNumber.Parse(text[..length]);

        ReadOnlySpan<byte> word = ScalarText(id);
        if (Numbers.TryGetNonFinite(word, out double value))
            return new JsonNumber(value);
        return JsonNumber.Parse(Numbers.ToStrict(word) ?? throw Unsound(FaultKind.ExpectedValue, id));
    }

    [MethodImpl(Hot.Rare)]
    private Node SearchMember(long id, EncodedString name)
    {
        if (_index?.Of(this, id) is { } indexed)
            return indexed.TryGetMember(name, out Child member) ? member.Value : default;
        long found = MemberSearch.Find(_tape, _tape.Next(id), name, stopsAtFirst: _options.SkipValidation);
        return found < 0 ? default : new Node(this, found + 1);
    }

    [MethodImpl(Hot.Path)]
    private Node DetachNumber(long id)
    {
        JsonNumber number = GetNumber(id);
        bool isPlainInteger = number.IsInt64 && !_tape.TextFrom(id).StartsWith("-0"u8);
        return isPlainInteger && number.TryGetInt64(out long integer)
            ? ComputedValue.Of(integer)
            : ComputedValue.Of(number, GetRawText(id));
    }

    [MethodImpl(Hot.Inline)]
    private ReadOnlySpan<byte> ScalarText(long id) => ScalarText(_tape.PageOf(id), Tape.TokenOf(id));

    [MethodImpl(Hot.Inline)]
    private static ReadOnlySpan<byte> ScalarText(Page page, int token)
    {
        if (page.Span.IsKnownStrict && token + 1 < page.TokenCount)
            return page.StrictScalarAt(token);

        ReadOnlySpan<byte> text = page.TextFrom(token);
        return text[..(Strings.Content(text, out _).Length + (Symbols.IsQuote(text[0]) ? 2 : 0))];
    }

    // Text that was not validated is checked where it is used.
    [MethodImpl(Hot.Rare)]
    private bool IsSoundWord(long id) => Words.IsStrict(ScalarText(id)) || Words.IsRelaxed(ScalarText(id));

    private JsonPathToolsException Unsound(FaultKind kind, long id) =>
        Report.Describe(new Fault(kind, _tape.OffsetOf(id)));

    private byte[] ReadAcrossPages(Node node)
    {
        // A string holds half as many characters as an array holds bytes.
        long length = EndOf(node) - StartOf(node);
        if (length > (Array.MaxLength / 2) - Sizes.Padding)
        {
            throw new LimitExceededException(
                "A value of more than 1 GB cannot be taken whole. Select its parts with a longer path, such as one "
                + "that ends in [*].");
        }

        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)length);
        var copy = new MemoryStream(bytes);
        CopyTo(node, copy.Write);
        return bytes;
    }
}

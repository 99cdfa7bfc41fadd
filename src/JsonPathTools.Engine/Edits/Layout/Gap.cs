using System.Collections;

namespace JsonPathTools.Edits;

/// <summary>
/// What stands between two neighbours in a container, or between one and a bracket: blanks, comments and a comma.
/// A comment up to the first line break belongs to the child before, one after the last break to the child after,
/// and those on lines of their own to neither. Within one line the comma divides them.
/// </summary>
internal sealed class Gap : IEnumerable<Trivia>
{
    private readonly List<Trivia> _pieces = [];

    public int Count => _pieces.Count;

    public int FirstBreak => IndexOf(TriviaKind.LineBreak);

    public int LastBreak => LastIndexOf(TriviaKind.LineBreak, Count);

    public bool HasBreak => LastBreak >= 0;

    public int Comma => IndexOf(TriviaKind.Comma);

    public bool HasComment => IndexOf(TriviaKind.Comment) >= 0;

    /// <summary>The blanks that begin the last line.</summary>
    public string Indent => BlankAt(LastBreak + 1);

    /// <summary>Whether the comma stands on the line of the child after.</summary>
    public bool IsCommaFirst => HasBreak && IndexOf(TriviaKind.Comma, LastBreak) >= 0;

    /// <summary>Where the comments of the child before end; 0 if it has none.</summary>
    public int EndOfTrailingComments =>
        LastIndexOf(TriviaKind.Comment, HasBreak ? FirstBreak : Comma >= 0 ? Comma : Count) + 1;

    /// <summary>Where the comments of the child after start; the end if it has none.</summary>
    public int StartOfLeadingComments
    {
        get
        {
            int line = LastBreak + 1;
            int comment = IndexOf(TriviaKind.Comment, Math.Max(line, IndexOf(TriviaKind.Comma, line)));
            return comment < 0 ? Count : comment;
        }
    }

    public Trivia this[int index] => _pieces[index];

    /// <summary>Reads from an offset up to the next value or bracket, where it leaves the offset.</summary>
    public static Gap Read(TextWindow window, ref long offset)
    {
        var gap = new Gap();
        while (window.ReadTrivia(ref offset) is { } piece)
            gap.Add(piece);
        return gap;
    }

    /// <summary>A line break and an indent.</summary>
    public static Gap NewLine(string lineBreak, string indent) =>
        [new(TriviaKind.LineBreak, lineBreak), .. Blank(indent)];

    public static Gap Blank(string blanks) => blanks.Length == 0 ? [] : [new(TriviaKind.Blank, blanks)];

    public int IndexOf(TriviaKind kind, int start = 0)
    {
        for (int i = start; i < Count; i++)
        {
            if (_pieces[i].Kind == kind)
                return i;
        }

        return -1;
    }

    /// <summary>The text of the piece at an index if that is blanks, otherwise nothing.</summary>
    public string BlankAt(int index) =>
        (uint)index < (uint)Count && _pieces[index].Kind == TriviaKind.Blank ? _pieces[index].Text : "";

    /// <summary>A copy of some pieces; the compiler calls it for a range.</summary>
    public Gap Slice(int start, int length)
    {
        var slice = new Gap();
        for (int i = 0; i < length; i++)
            slice.Add(_pieces[start + i]);
        return slice;
    }

    /// <summary>This gap as a model for others: without its comments and its empty lines.</summary>
    public Gap ToSeparator()
    {
        int comma = IndexOf(TriviaKind.Comma, LastBreak + 1);
        if (HasBreak)
        {
            Gap newLine = NewLine(this[FirstBreak].Text, Indent);
            return comma < 0 ? newLine : [.. newLine, Trivia.Comma, .. Blank(BlankAt(comma + 1))];
        }

        // A run of blanks lines up one column of a table, and would not line up another.
        string before = comma == 1 ? BlankAt(0) : "", after = BlankAt(comma + 1).Length > 0 ? " " : "";
        return [.. Blank(before), Trivia.Comma, .. Blank(after)];
    }

    public void Add(Trivia piece) => _pieces.Add(piece);

    /// <summary>Puts <paramref name="rest"/> in the place of everything from an index on.</summary>
    public void ReplaceFrom(int index, Gap rest)
    {
        _pieces.RemoveRange(index, Count - index);
        _pieces.AddRange(rest._pieces);
    }

    /// <summary>
    /// Leaves exactly one comma, or none. A new one goes right after the child before, ahead of its comments.
    /// </summary>
    public void SetComma(bool isWanted)
    {
        if (isWanted && Comma < 0)
            _pieces.Insert(0, Trivia.Comma);
        else
            RemoveCommasExcept(isWanted ? Comma : -1);
    }

    public void KeepLastComma() => RemoveCommasExcept(LastIndexOf(TriviaKind.Comma, Count));

    public List<Trivia>.Enumerator GetEnumerator() => _pieces.GetEnumerator();

    IEnumerator<Trivia> IEnumerable<Trivia>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => string.Concat(_pieces.ConvertAll(piece => piece.Text));

    // The blanks before a comma go with it, unless they indent its line.
    private void RemoveCommasExcept(int kept)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            if (i == kept || _pieces[i].Kind != TriviaKind.Comma)
                continue;
            _pieces.RemoveAt(i);
            if (BlankAt(i - 1).Length > 0 && (i == 1 || _pieces[i - 2].Kind != TriviaKind.LineBreak))
            {
                i--;
                _pieces.RemoveAt(i);
            }
        }
    }

    private int LastIndexOf(TriviaKind kind, int end)
    {
        int index = end - 1;
        while (index >= 0 && _pieces[index].Kind != kind)
            index--;
        return index;
    }
}

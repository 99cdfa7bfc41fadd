namespace JsonPathTools.Text;

/// <summary>
/// A broken document in a text that can be read on after it. It works out from the layout how many lines the document
/// has, so that the next record is not lost and no part of this one passes for a record.
/// </summary>
internal sealed class BrokenRecord(
    SourceLines lines, SourceLine first, int margin, long faultOffset, bool isNamedAsLines)
{
    private enum Layout
    {
        OneLine,

        /// <summary>It goes on until a line returns to the margin with a closer or a new document.</summary>
        Indented,

        /// <summary>It has many lines and no indent, so nothing shows where it ends.</summary>
        Flush,
    }

    private Layout? _layout;
    private long _passedUpTo = first.End;

    /// <summary>Whether the fault, found on a later line, is really that the first line was cut off.</summary>
    public bool IsCutOff => faultOffset > first.End && (isNamedAsLines || IsLaidOutAs(Layout.OneLine) != false);

    /// <summary>Whether nothing shows where it ends, so that the rest of the text is lost with it.</summary>
    public bool EndsText => faultOffset > first.End && IsLaidOutAs(Layout.Flush) == true;

    /// <summary>
    /// Where to read on, or -1 if nowhere; null for as long as the text so far is all part of this record.
    /// </summary>
    public long? FindNextRecord()
    {
        while (lines.ReadAfter(ref _passedUpTo) is { } line)
        {
            _layout ??= LayoutWith(line);
            if (_layout == Layout.Flush)
                return -1;
            if (_layout == Layout.OneLine || StartsRecord(line))
                return _passedUpTo;
            _passedUpTo = line.End;
            if (line.Indent <= margin && Symbols.IsCloser(line.First) && !Symbols.IsOpener(line.Last))
                return _passedUpTo;
        }

        return null;
    }

    // Null if the reader got to no second line to tell by.
    private bool? IsLaidOutAs(Layout layout) =>
        lines.ReadAfter(first.End) is { } second && second.Start <= faultOffset
            ? LayoutWith(second) == layout
            : null;

    private bool StartsRecord(SourceLine line) =>
        line.Indent <= margin && line.HasDocument && !Symbols.IsCloser(line.First);

    private Layout LayoutWith(SourceLine second)
    {
        bool isContainer = Symbols.IsOpener(first.First);
        if (second.Indent > margin)
        {
            bool continues = Symbols.IsBracket(second.First) || second.First is (byte)'"' or (byte)'\'' or (byte)',';
            return Symbols.IsOpener(first.Last) || (isContainer && continues) ? Layout.Indented : Layout.OneLine;
        }

        if (!isContainer || isNamedAsLines)
            return Layout.OneLine;
        if (second.IsMember)
            return faultOffset >= second.Start ? Layout.Flush : Layout.Indented;
        if (faultOffset > second.End && GoesOnInside(second))
            return Layout.Flush;

        // A message may have been printed into the middle of an indented document.
        bool isLoneOpener = first.End == first.Start + 1;
        return isLoneOpener && !second.HasDocument ? Layout.Indented : Layout.OneLine;
    }

    // The reader took this line as a part of the document. A record that is cut off too would start but not end.
    private bool GoesOnInside(SourceLine second)
    {
        if (second.End == second.Start + second.Indent + 1)
            return Symbols.IsOpener(first.Last);
        return second.Last == ',' && (!Symbols.IsOpener(second.First) || second.EndsElement);
    }
}

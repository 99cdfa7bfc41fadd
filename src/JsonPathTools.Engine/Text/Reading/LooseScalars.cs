using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Looks at what shares a line with a scalar at the top level. Such a scalar is often no document at all, but the first
/// word of a message or a status that curl has added.
/// </summary>
internal sealed class LooseScalars(JsonText text, RecordLines records)
{
    private long _checkedUpTo;
    private bool _hasWarned;

    /// <summary>The fault that follows a scalar on its line, or null.</summary>
    /// <param name="followsContainer">Whether the document before was an object or an array.</param>
    public Fault? Check(long id, bool followsContainer)
    {
        Tape tape = text.Tape;
        long start = tape.OffsetOf(id);
        if (start < _checkedUpTo)
            return null;

        text.TryGetText(id, out ReadOnlySpan<byte> scalar);
        ReadOnlySpan<byte> rest = tape.TextFrom(id);
        bool endsLine = rest.Length > scalar.Length && Spacing.IsLineBreak(rest[scalar.Length]);
        bool isQuotedJson = IsQuotedJson(rest, scalar.Length);
        bool precedesContainer = false;
        if (!endsLine && FindFaultOnLine(id, start + scalar.Length, out precedesContainer) is { } fault)
            return fault;

        if (isQuotedJson)
            Warn($"The text {text.Report.Where(start)} is read as a string, since {FaultReport.QuotedJson}");
        else if (precedesContainer || (followsContainer && records.SharesLineWithPrevious(start)))
            WarnOfSharedLine(id, start);
        return null;
    }

    // '{"a":1}' is one string, and "{""a"":1}" three.
    private static bool IsQuotedJson(ReadOnlySpan<byte> text, int length) =>
        ForeignText.StartsQuotedJson(text) && (text[0] == '\'' || text[length..] is [(byte)'"', ..]);

    private Fault? FindFaultOnLine(long id, long end, out bool precedesContainer)
    {
        precedesContainer = false;
        SourceLine line = records.Lines.ReadFrom(end);
        if (line.First == default)
            return null;

        Tape tape = text.Tape;
        for (long next = tape.FindNext(id); next >= 0; next = tape.FindNext(next))
        {
            _checkedUpTo = tape.OffsetOf(next);
            if (_checkedUpTo > line.End)
                return null;
            precedesContainer = Symbols.IsOpener(tape.FirstByteOf(next));
            if (precedesContainer)
                return null;
        }

        Fault? fault = tape.Pages.Fault;
        bool isOnLine = fault is { Kind: not FaultKind.UnclosedComment } && fault.Offset <= line.End;
        _checkedUpTo = isOnLine ? 0 : line.End;
        return isOnLine ? fault : null;
    }

    private void WarnOfSharedLine(long id, long start)
    {
        if (_hasWarned)
            return;
        string value = Printable.Of(new Node(text, id).GetRawText(), 40);
        Warn($"The value {value} {text.Report.Where(start)} shares its line with an object or array, and is read as a "
            + "document of its own. If it is a status, as curl -w adds, -Extract passes over it.");
    }

    private void Warn(string message)
    {
        if (!_hasWarned)
            text.Options.Warn?.Invoke(message);
        _hasWarned = true;
    }
}

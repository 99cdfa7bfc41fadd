using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// The one pass over a long array that was promised with <see cref="Node.PassOnce"/>. Nothing behind it is read again,
/// so a pipe's text can be let go, and runs of elements that other threads have read need not be on the tape at all.
/// </summary>
/// <param name="trySkip">Is offered each element, and may move this pass on instead.</param>
internal sealed class ArrayPass(JsonText text, long array, bool releases, Func<IRecordReader, bool>? trySkip)
    : IRecordReader
{
    private readonly Tape _tape = text.Tape;
    private readonly long _releasesAfter = text.Tape.OffsetOf(array) + text.Options.CheckedBytes;
    private bool _hasPinned;
    private long _pageNumber;
    private long _skipped;

    public long Array => array;

    public long Start { get; private set; }

    public RecordBoundary? Boundary { get; private set; }

    /// <summary>Gives the token to read next: this element's, or the first after those skipped.</summary>
    [MethodImpl(Hot.Path)]
    public long ArriveAt(long element, ref long index)
    {
        while (true)
        {
            Page page = _tape.PageOf(element);
            _pageNumber = page.Number;
            Start = page.Origin + page.Offsets[Tape.TokenOf(element)];

            // Once the array closes on this page, a jump to later pages would cut its closer off.
            bool maySkip = trySkip is not null && page.MinDepth > 0 && HasBoundary(page);
            if (releases && page.Origin > _releasesAfter)
                ReleaseBefore(page.Origin);
            if (!maySkip || !trySkip!(this))
                return element;

            index += _skipped;
            _skipped = 0;
            element = _tape.FindFirstFrom(_pageNumber + 1);
            if (element < 0)
                throw _tape.Stop();
        }
    }

    public void SkipPast(RunExtent run)
    {
        _skipped += run.Count;
        text.NoteGapIn(array);
        if (releases)
            ReleaseBefore(run.LastStart);
        _tape.Pages.JumpAfter(_pageNumber, run.LastEnd, Boundary!.State with { HasLineBreak = run.HasLineBreak });
    }

    [MethodImpl(Hot.Inline)]
    private bool HasBoundary(Page page)
    {
        if (Boundary is null && page.MinDepth == 1)
            Boundary = RecordBoundary.On(page, isAmidText: false);
        return Boundary is not null;
    }

    [MethodImpl(Hot.Rare)]
    private void ReleaseBefore(long offset)
    {
        if (!_hasPinned)
            _tape.Pages.PinOpenersBefore(_pageNumber);
        _hasPinned = true;
        text.NoteGapIn(array);
        text.Report.Lines.ReleaseBefore(offset);
    }
}

namespace JsonPathTools.Text;

/// <summary>Follows a document that arrives in pieces, scanning each piece once, until the document ends or breaks.</summary>
internal sealed class CompletionWatch(ByteSource source, ReadOptions options, long frontier, ScanState state)
{
    private readonly PageScanner _scanner = new(source, options);

    public bool HasEnded()
    {
        while (true)
        {
            Page page = _scanner.ScanFrom(frontier, state);
            (int length, int minDepth, Fault? fault) = (page.End, page.MinDepth, page.Fault);
            state = page.EndState;
            PagePool.Return(page);
            frontier += length;
            if ((length > 0 && minDepth == 0) || fault?.IsEarlyEnd == false)
                return true;
            if (length == 0 || fault is not null)
                return false;
        }
    }
}

namespace JsonPathTools.Text;

/// <summary>A place where a page may end, with the tokens before it and what came last.</summary>
internal readonly record struct PageEnd(int Length, int TokenCount, After After)
{
    /// <summary>
    /// The place after a tape's last bracket, or else before its last member or element, which may be unfinished.
    /// Either way the stack of containers needs no unwinding. Null if the text is not sound up to there.
    /// </summary>
    public static PageEnd? Find(Page page, int tokenCount, int soundLength)
    {
        if (tokenCount == 0)
            return null;

        byte[] bytes = page.Bytes;
        int end = page.Offsets[tokenCount - 1];
        byte last = bytes[end];
        if (Symbols.IsBracket(last))
        {
            for (end++; end < soundLength && Symbols.IsBlank(bytes[end]);)
                end++;
        }
        else
        {
            tokenCount--;
            last = LastNonBlank(bytes, end);
            if (last == ':' && tokenCount > 0 && !Symbols.IsBracket(page.FirstByteOf(tokenCount - 1)))
            {
                tokenCount--;
                end = page.Offsets[tokenCount];
                last = LastNonBlank(bytes, end);
            }

            if (last != ',' && !Symbols.IsOpener(last))
                return null;
        }

        After after = last == ',' ? After.Comma : Symbols.IsOpener(last) ? After.Opener : After.Value;
        return end > soundLength ? null : new PageEnd(end, tokenCount, after);
    }

    private static byte LastNonBlank(byte[] bytes, int end)
    {
        while (end > 0 && Symbols.IsBlank(bytes[end - 1]))
            end--;
        return end > 0 ? bytes[end - 1] : default;
    }
}

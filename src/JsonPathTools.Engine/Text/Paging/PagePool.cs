namespace JsonPathTools.Text;

/// <summary>Keeps pages between calls, since the first touch of fresh memory costs more than scanning it.</summary>
internal static class PagePool
{
    private const int MostPages = Sizes.ResidentPages + ReadAhead.PageLimit;

    private static readonly Stack<Page> Free = new();

    public static Page Rent()
    {
        lock (Free)
            return Free.TryPop(out Page? page) ? page : new Page();
    }

    public static void Return(Page page)
    {
        lock (Free)
        {
            if (page.Bytes.Length == Sizes.Page + Sizes.Padding && Free.Count < MostPages)
                Free.Push(page);
        }
    }
}

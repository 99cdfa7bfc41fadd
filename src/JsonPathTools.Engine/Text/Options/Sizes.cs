namespace JsonPathTools.Text;

/// <summary>The sizes on which sources, pages and scanners agree.</summary>
internal static class Sizes
{
    /// <summary>The text on a page, unless one token needs more.</summary>
    public const int Page = 64 << 10;

    /// <summary>The vector scanner reads text in steps of this size: eight blocks of 64 bytes.</summary>
    public const int Stride = 512;

    /// <summary>Bytes after the text that a scanner may read: the rest of a stride, and a word beyond it.</summary>
    public const int Padding = Stride + 64;

    /// <summary>
    /// The text of the records that one core takes at a time. It stops short of whole pages, so that the end of its
    /// last record needs no further page.
    /// </summary>
    public const int Run = (16 * Page) - (4 << 10);

    /// <summary>How far past its nominal start a run looks for the start of a line.</summary>
    public const int LineSearch = 16 << 10;

    /// <summary>A document up to this size is checked before its first result.</summary>
    public const int CheckedBytes = 16 << 20;

    /// <summary>Enough pages to hold such a document, so that it is scanned once.</summary>
    public const int ResidentPages = (CheckedBytes / Page) + 16;
}

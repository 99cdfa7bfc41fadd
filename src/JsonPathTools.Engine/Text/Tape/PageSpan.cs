namespace JsonPathTools.Text;

/// <summary>
/// The input of one scan. The same span always gives the same page, so a page can be dropped and made again.
/// </summary>
/// <param name="Offered">How many bytes the scanner saw; the page may end before them.</param>
/// <param name="IsLast">Whether the source ended there.</param>
/// <param name="IsKnownStrict">
/// The vector scanner has accepted just these bytes, so they need no checking again.
/// </param>
internal readonly record struct PageSpan(
    long Start, int Offered, bool IsLast, ScanState State, bool IsKnownStrict = false);

namespace JsonPathTools.Text;

/// <summary>Divides the coming pages into runs that different threads can make.</summary>
internal interface IRunPlan
{
    /// <summary>
    /// The next run, whose pages are made as it is enumerated. Null after the last, and for as long as an unfinished
    /// run hides where the next one starts. One thread asks at a time, and this must not throw.
    /// </summary>
    IEnumerable<Page>? NextRun(PageScanner scanner);
}

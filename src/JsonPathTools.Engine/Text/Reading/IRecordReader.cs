namespace JsonPathTools.Text;

/// <summary>What a <see cref="RunReader"/> has read: sound records, from the first up to the last.</summary>
/// <param name="First">The offset of the first record.</param>
/// <param name="Next">The offset of the token after the last record; -1 if the text ends or breaks before one.</param>
/// <param name="HasLineBreak">Whether the array that the records stand in has had a line break by then.</param>
internal sealed record RunExtent(long First, long LastStart, long LastEnd, long Next, long Count, bool HasLineBreak);

/// <summary>Goes through records one by one, and can skip those that other threads have read.</summary>
internal interface IRecordReader
{
    /// <summary>The offset of the record at hand.</summary>
    long Start { get; }

    /// <summary>What stands between the elements of an array; null for records that are documents.</summary>
    RecordBoundary? Boundary { get; }

    /// <summary>Goes on after a run that starts with the record at hand, or right after the run before.</summary>
    void SkipPast(RunExtent run);
}

using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>
/// A job's work on one run of documents. Batches are filled on any thread and committed in the order of the input, so
/// the result does not depend on the number of cores. A batch may be thrown away uncommitted.
/// </summary>
internal abstract class RecordBatch
{
    /// <summary>Touches nothing shared and nothing of PowerShell, and keeps only detached values or bytes.</summary>
    public abstract void Add(Node document);

    /// <summary>Runs on the caller's thread.</summary>
    public abstract void Commit();
}

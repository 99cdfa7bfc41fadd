using JsonPathTools.Errors;
using JsonPathTools.Jobs;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>
/// Hands on the records that pass -Where. A record is a document, or each element of a document that is an array.
/// </summary>
internal sealed class RecordSelector(RecordTest test, InputStage stage, Action<InputDocument> onRecord)
{
    /// <summary>Whether there has been any record, passed or not.</summary>
    public bool HasSeenAny { get; private set; }

    public bool HasPassedAny { get; private set; }

    public void Take(InputDocument document)
    {
        if (document.Root.Type != JsonType.Array)
        {
            Offer(document);
            return;
        }

        _ = document.Root.PassOnce();
        foreach (Child element in document.Root.Children)
        {
            stage.Call.Cancellation.ThrowIfCancellationRequested();
            if (document.IsPipedObject)
                stage.Call.Progress.ReachRecord(element.Index);
            OfferElement(document with { Root = element.Value, Index = element.Index });
            if (stage.IsStopped)
                return;
        }
    }

    /// <summary>A batch that does the same on another thread, for a test that the engine runs.</summary>
    public RecordBatch Filtering(RecordBatch passed) => new FilteredBatch(test.Filter!, passed, hasPassedAny =>
    {
        HasSeenAny = true;
        HasPassedAny |= hasPassedAny;
    });

    private void Offer(InputDocument record)
    {
        HasSeenAny = true;
        if (!test.Passes(record.Root))
            return;
        HasPassedAny = true;
        onRecord(record);
    }

    // As on a line of JSON Lines, an error spoils one record. Only broken text ends the array.
    private void OfferElement(InputDocument record)
    {
        Exception failure;
        try
        {
            Offer(record);
            return;
        }
        catch (JsonPathToolsException error)
            when (error is not InvalidJsonException && ErrorRecords.IsAboutOneInput(error))
        {
            failure = error;
        }

        stage.Call.Report(failure, record.Path);
    }
}

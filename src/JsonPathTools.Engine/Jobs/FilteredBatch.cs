using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Jobs;

/// <summary>Gives another batch the records that pass a filter: documents, or the elements of arrays.</summary>
/// <param name="onCommit">Is told whether any record has passed.</param>
internal sealed class FilteredBatch(RecordFilter filter, RecordBatch passed, Action<bool> onCommit) : RecordBatch
{
    private Evaluation? _run;
    private bool _hasPassedAny;

    [MethodImpl(Hot.Path)]
    public override void Add(Node document)
    {
        if (document.Type == JsonType.Array)
            OfferElements(document);
        else
            Offer(document);
    }

    public override void Commit()
    {
        onCommit(_hasPassedAny);
        passed.Commit();
    }

    [MethodImpl(Hot.Loop)]
    private void OfferElements(Node array)
    {
        foreach (Child element in array.Children)
            Offer(element.Value);
    }

    [MethodImpl(Hot.Inline)]
    private void Offer(Node record)
    {
        _run ??= filter.CreateRun();
        if (!filter.Passes(record, _run))
            return;
        _hasPassedAny = true;
        passed.Add(record);
    }
}

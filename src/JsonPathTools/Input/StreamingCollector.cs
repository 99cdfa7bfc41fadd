using JsonPathTools.LiveObjects;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>
/// -Collect for a path that one pass can answer: each record goes to the path as it is read. Only the first records are
/// kept, so that a miss can still be explained.
/// </summary>
/// <param name="sample">Takes those first records.</param>
/// <param name="takesLoneArray">Whether a live array that is the only input is the array itself.</param>
internal sealed class StreamingCollector(CollectedQuery query, DocumentCollector sample, bool takesLoneArray)
{
    private const int SampleBytes = 1 << 20;

    // A live object counts as so many bytes.
    private const int ObjectBytes = 100;

    private long _count;
    private long _sampledCount;
    private long _bytes;
    private bool _hasFailed;

    // The first record, while it may yet prove to be such a lone array.
    private Node _held;

    /// <summary>The file of the record that the path is reading.</summary>
    public string? CurrentPath { get; private set; }

    public void Add(InputDocument record)
    {
        if (_hasFailed)
            return;

        // Finding the end first means that a broken document adds nothing.
        Node root = record.Root;
        _bytes += !record.IsPipedObject && root.Source is JsonText text
            ? text.EndOf(root) - text.StartOf(root)
            : ObjectBytes;
        _count++;
        if (_bytes <= SampleBytes)
        {
            sample.Add(record);
            _sampledCount++;
        }

        if (_count == 1 && takesLoneArray && root is { Source: LiveValue, Type: JsonType.Array })
        {
            _held = root;
            return;
        }

        // An error spoils the one array, and so all that follows.
        _hasFailed = true;
        if (_held.Exists)
            query.Add(_held);
        (_held, CurrentPath) = (default, record.Path);
        query.Add(root);
        _hasFailed = false;
    }

    /// <summary>Finishes the path, unless the input was a lone array. Gives null after an error.</summary>
    public InputDocument? Finish()
    {
        if (_hasFailed)
            return null;
        CurrentPath = null;
        if (!_held.Exists)
            query.Finish();
        return new InputDocument(sample.ToArray(takesLoneArray), null)
        {
            IsAnswered = !_held.Exists,
            SampledRecords = _sampledCount < _count ? _sampledCount : null,
        };
    }
}

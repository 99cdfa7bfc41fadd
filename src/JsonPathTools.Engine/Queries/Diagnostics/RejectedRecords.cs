using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Looks into the records that -Where rejects. Only if none passes is that worth a word, so the first are just copied:
/// a filter that soon passes one then never pays for the search.
/// </summary>
internal sealed class RejectedRecords(NearMissWatch misses)
{
    private const int MostHeld = 128;

    private List<byte[]>? _held = [];

    /// <summary>Any thread may set it.</summary>
    public bool HasAnyPassed { get; set; }

    public void Add(Node record)
    {
        if (_held is { Count: < MostHeld } && record.TryGetText(out ReadOnlySpan<byte> text))
        {
            _held.Add(text.ToArray());
            return;
        }

        CheckHeld();
        misses.Check(record);
    }

    public string? FindWarning()
    {
        if (HasAnyPassed)
            return null;
        CheckHeld();
        return misses.Warning;
    }

    private void CheckHeld()
    {
        foreach (byte[] text in _held ?? [])
        {
            try
            {
                misses.Check(JsonText.Parse(text, ReadOptions.Default with { MaxDepth = int.MaxValue }));
            }
            catch (InvalidJsonException)
            {
                // It was read under -SkipValidation.
            }
        }

        _held = null;
    }
}

using System.Globalization;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Text;

namespace JsonPathTools.Pipeline;

/// <summary>Shows how far the reading is, once it has taken long enough for anyone to wonder.</summary>
internal sealed class ProgressMeter(Cmdlet cmdlet)
{
    private const int QuietMilliseconds = 2000;
    private const int RefreshMilliseconds = 250;

    private long _due = Environment.TickCount64 + QuietMilliseconds;
    private ProgressRecord? _shown;
    private string? _path;
    private ByteSource? _source;

    public void Follow(string path) => (_path, _source) = (path, null);

    /// <summary>With the source, the meter also knows what share is done.</summary>
    public void Follow(ByteSource source) => (_path, _source) = (source.Path, source);

    public void Reach(long offset)
    {
        if (Environment.TickCount64 >= _due)
            Show(offset);
    }

    public void Complete()
    {
        if (_shown is not null)
            cmdlet.WriteProgress(new ProgressRecord(_shown.ActivityId, _shown.Activity, "Done") { RecordType = ProgressRecordType.Completed });
        _shown = null;
    }

    private void Show(long offset)
    {
        _due = Environment.TickCount64 + RefreshMilliseconds;
        string activity = $"Reading {(_path is null ? "JSON" : Printable.Of(Path.GetFileName(_path)))}";
        _shown = new ProgressRecord(GetHashCode() & int.MaxValue, activity, string.Create(CultureInfo.InvariantCulture, $"{offset >> 20:N0} MB"))
        {
            PercentComplete = _source?.ShareBefore(offset) is double share ? (int)Math.Min(share * 100, 100) : -1,
        };
        cmdlet.WriteProgress(_shown);
    }
}

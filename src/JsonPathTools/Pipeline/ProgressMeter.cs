using System.Globalization;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Queries;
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
    private int _filesDone;
    private int _fileCount;

    private bool IsDue => Environment.TickCount64 >= _due;

    public void StartFile(string path, int filesDone, int fileCount)
    {
        _path = path;
        _source = null;
        _filesDone = filesDone;
        _fileCount = fileCount;
    }

    /// <summary>With the source, the meter also knows what share is done.</summary>
    public void Follow(ByteSource source)
    {
        // A file that is read again, or a stream, is not among those that are being counted.
        if (source.Path != _path)
            _fileCount = 1;
        _path = source.Path;
        _source = source;
    }

    /// <summary>For text: how many bytes have been read.</summary>
    public void Reach(long offset)
    {
        if (!IsDue)
            return;
        string status = string.Create(CultureInfo.InvariantCulture, $"{offset >> 20:N0} MB");
        double? share = _source?.ShareBefore(offset);
        if (_fileCount > 1)
        {
            status = $"file {_filesDone + 1} of {_fileCount}, {status}";
            share = (_filesDone + (share ?? 0)) / _fileCount;
        }

        Show($"Reading {(_path is null ? "JSON" : Printable.Of(Path.GetFileName(_path)))}", status, share);
    }

    /// <summary>For a live array, which has no bytes: how many of its records have been read.</summary>
    public void ReachRecord(long index)
    {
        if (IsDue)
            Show("Reading objects", string.Create(CultureInfo.InvariantCulture, $"{index:N0} records"), null);
    }

    public void Complete()
    {
        if (_shown is null)
            return;
        var done = new ProgressRecord(_shown.ActivityId, _shown.Activity, "Done");
        done.RecordType = ProgressRecordType.Completed;
        _shown = null;
        cmdlet.WriteProgress(done);
    }

    private void Show(string activity, string status, double? share)
    {
        _due = Environment.TickCount64 + RefreshMilliseconds;
        _shown = new ProgressRecord(GetHashCode() & int.MaxValue, activity, status)
        {
            PercentComplete = share is null ? -1 : (int)Math.Min(share.Value * 100, 100),
        };
        cmdlet.WriteProgress(_shown);
    }
}

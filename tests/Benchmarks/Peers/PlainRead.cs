namespace JsonPathTools.Benchmarks.Peers;

/// <summary>The limit: the file through one small buffer, and no answer.</summary>
internal sealed class PlainRead : Peer
{
    private readonly byte[] _buffer = new byte[256 << 10];

    protected override void Answer(string file, List<string> answer)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
        while (stream.Read(_buffer) > 0)
        {
        }
    }
}

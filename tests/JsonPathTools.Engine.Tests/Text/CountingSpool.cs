using JsonPathTools.Text;

namespace JsonPathTools.Tests.Text;

/// <summary>A text that counts the bytes read from it: a measure of work that needs no clock.</summary>
internal sealed class CountingSpool : Spool
{
    public long BytesRead { get; private set; }

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        int read = base.ReadStored(offset, buffer);
        BytesRead += read;
        return read;
    }
}

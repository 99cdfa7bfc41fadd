using System.Text;
using System.Text.Unicode;

namespace JsonPathTools.Text;

/// <summary>
/// Turns stored text into UTF-8, and owns it. What cannot be decoded becomes a byte that is not UTF-8 either, so the
/// scanner reports it with a line and a column, after the documents before it.
/// </summary>
internal sealed class DecodingStream : ForwardStream
{
    private const int StoredSize = 8 << 10;
    private const byte NotUtf8 = 0xFF;

    // A decoder can only give characters. No text holds this pair of noncharacters.
    private const string Undecodable = "\uFDD0\uFFFE";

    private readonly Stream _stored;
    private readonly Decoder _decoder;
    private readonly byte[] _storedBytes = new byte[StoredSize];
    private readonly char[] _chars;
    private readonly byte[] _utf8;
    private Memory<byte> _ready;
    private long _decodedLength;
    private bool _isAtEnd;

    public DecodingStream(Stream stored, Encoding storedAs)
    {
        var encoding = (Encoding)storedAs.Clone();
        encoding.DecoderFallback = new DecoderReplacementFallback(Undecodable);
        _stored = stored;
        _decoder = encoding.GetDecoder();
        _chars = new char[Math.Max(encoding.GetMaxCharCount(StoredSize), Undecodable.Length * (StoredSize + 4))];
        _utf8 = new byte[3 * _chars.Length];
    }

    /// <summary>The offset of the first byte that stands for undecodable ones, once it has been reached.</summary>
    public long? FirstUndecodable { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        while (_ready.IsEmpty && !_isAtEnd)
            DecodeNext();
        int count = Math.Min(_ready.Length, buffer.Length);
        _ready.Span[..count].CopyTo(buffer);
        _ready = _ready[count..];
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            _stored.Dispose();
        base.Dispose(disposing);
    }

    private void DecodeNext()
    {
        int read = _stored.Read(_storedBytes);
        _isAtEnd = read == 0;
        int charCount = _decoder.GetChars(_storedBytes.AsSpan(0, read), _chars, flush: _isAtEnd);
        ReadOnlySpan<char> chars = _chars.AsSpan(0, charCount);
        int length = 0;
        while (true)
        {
            int bad = chars.IndexOf(Undecodable);
            Utf8.FromUtf16(bad < 0 ? chars : chars[..bad], _utf8.AsSpan(length), out _, out int written);
            length += written;
            if (bad < 0)
                break;
            FirstUndecodable ??= _decodedLength + length;
            _utf8[length++] = NotUtf8;
            chars = chars[(bad + Undecodable.Length)..];
        }

        _decodedLength += length;
        _ready = _utf8.AsMemory(0, length);
    }
}

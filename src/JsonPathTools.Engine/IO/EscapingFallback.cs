using System.Globalization;
using System.Text;

namespace JsonPathTools.IO;

/// <summary>
/// Writes a character that a file's code page lacks as a \u escape. Outside its strings and comments, JSON is ASCII.
/// </summary>
internal sealed class EscapingFallback : EncoderFallback
{
    public override int MaxCharCount => 12;

    public static Encoding AddTo(Encoding encoding)
    {
        var escaping = (Encoding)encoding.Clone();
        escaping.EncoderFallback = new EscapingFallback();
        return escaping;
    }

    public override EncoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

    private sealed class Buffer : EncoderFallbackBuffer
    {
        private string _escape = "";
        private int _next;

        public override int Remaining => _escape.Length - _next;

        public override bool Fallback(char charUnknown, int index) => Start(Escape(charUnknown));

        public override bool Fallback(char charUnknownHigh, char charUnknownLow, int index) =>
            Start(Escape(charUnknownHigh) + Escape(charUnknownLow));

        public override char GetNextChar() => Remaining > 0 ? _escape[_next++] : '\0';

        public override bool MovePrevious()
        {
            if (_next == 0)
                return false;
            _next--;
            return true;
        }

        private static string Escape(char c) => "\\u" + ((int)c).ToString("x4", CultureInfo.InvariantCulture);

        private bool Start(string escape)
        {
            (_escape, _next) = (escape, 0);
            return true;
        }
    }
}

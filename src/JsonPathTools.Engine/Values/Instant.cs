using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace JsonPathTools.Values;

/// <summary>
/// The moment that a timestamp stands for. The forms are ISO 8601's, from <c>2026-03-01</c> to
/// <c>2026-03-01T12:00:00.5+02:00</c>, and Windows PowerShell's <c>/Date(1710496800000)/</c>. Without an offset, a
/// timestamp is local time.
/// </summary>
internal readonly struct Instant
{
    private const int DateLength = 10, LongestText = 64;
    private const long FractionsPerTick = 100_000_000_000;

    // Ticks are UTC if there is an offset, and as written if not. Logs in nanoseconds need the rest below a tick.
    private readonly long _ticks;
    private readonly long _belowTick;
    private readonly bool _hasOffset;

    [MethodImpl(Hot.Inline)]
    private Instant(long ticks, long belowTick, bool hasOffset, bool hasTime) =>
        (_ticks, _belowTick, _hasOffset, HasTime) = (ticks, belowTick, hasOffset, hasTime);

    /// <summary>False for a date alone, which stands for its midnight.</summary>
    public bool HasTime { get; }

    public long UtcTicks => _hasOffset ? _ticks : _ticks - TimeZoneInfo.Local.GetUtcOffset(new DateTime(_ticks)).Ticks;

    /// <summary>Null if the string is no timestamp.</summary>
    [MethodImpl(Hot.Inline)]
    public static Instant? Of(Node text) =>
        text.TryGetUtf8(out ReadOnlySpan<byte> utf8) ? Of(utf8) : Of(text.GetString());

    public static Instant? Of(string text)
    {
        if (text.Length is < DateLength or > LongestText)
            return null;
        Span<byte> ascii = stackalloc byte[text.Length];
        return Ascii.FromUtf16(text, ascii, out _) == OperationStatus.Done ? Of(ascii) : null;
    }

    [MethodImpl(Hot.Path)]
    public static Instant? Of(ReadOnlySpan<byte> text)
    {
        if (text.Length is < DateLength or > LongestText)
            return null;
        if (text[0] == '/')
            return OfMilliseconds(text);
        if (text[4] != '-' || text[7] != '-')
            return null;

        int century = TwoDigitsAt(text, 0), rest = TwoDigitsAt(text, 2), year = (century * 100) + rest;
        int month = TwoDigitsAt(text, 5), day = TwoDigitsAt(text, 8);
        if (century < 0 || rest < 0 || year == 0 || month is < 1 or > 12 || day < 1)
            return null;
        if (day > 28 && day > DateTime.DaysInMonth(year, month))
            return null;
        long midnight = new DateTime(year, month, day).Ticks;
        if (text.Length == DateLength)
            return new Instant(midnight, 0, hasOffset: false, hasTime: false);
        return (char)text[DateLength] is 'T' or 't' or ' ' ? OfTime(midnight, text[(DateLength + 1)..]) : null;
    }

    [MethodImpl(Hot.Inline)]
    public int CompareTo(Instant other)
    {
        // Two local times need no zone, and so keep their order when the clocks change.
        int order = _hasOffset == other._hasOffset
            ? _ticks.CompareTo(other._ticks)
            : UtcTicks.CompareTo(other.UtcTicks);
        return order != 0 ? order : _belowTick.CompareTo(other._belowTick);
    }

    // hh:mm, then perhaps :ss, a fraction and an offset.
    [MethodImpl(Hot.Inline)]
    private static Instant? OfTime(long midnight, ReadOnlySpan<byte> text)
    {
        if (text is not [_, _, (byte)':', _, _, ..])
            return null;
        bool hasSeconds = text[5..] is [(byte)':', _, _, ..];
        int hour = TwoDigitsAt(text, 0), minute = TwoDigitsAt(text, 3), second = hasSeconds ? TwoDigitsAt(text, 6) : 0;
        if (hour is < 0 or > 23 || minute is < 0 or > 59 || second is < 0 or > 59)
            return null;

        text = text[(hasSeconds ? 8 : 5)..];
        long fraction = 0;
        if (hasSeconds && text is [(byte)'.' or (byte)',', >= (byte)'0' and <= (byte)'9', ..])
        {
            text = text[1..];
            long weight = TimeSpan.TicksPerSecond * FractionsPerTick;
            for (; text is [>= (byte)'0' and <= (byte)'9', ..]; text = text[1..])
            {
                weight /= 10;
                fraction += weight * (text[0] - '0');
            }
        }

        if (OffsetIn(text) is not { } offset)
            return null;
        long seconds = (((hour * 60) + minute) * 60) + second;
        long ticks = midnight + (seconds * TimeSpan.TicksPerSecond) + (fraction / FractionsPerTick) - offset;
        return new Instant(ticks, fraction % FractionsPerTick, hasOffset: !text.IsEmpty, hasTime: true);
    }

    // In ticks: nothing, Z, +hh, +hhmm or +hh:mm.
    [MethodImpl(Hot.Inline)]
    private static long? OffsetIn(ReadOnlySpan<byte> text)
    {
        if (text is [] or [(byte)'Z' or (byte)'z'])
            return 0;
        if (text is not [(byte)'+' or (byte)'-', _, _, .. var rest] || rest is not ([] or [_, _] or [(byte)':', _, _]))
            return null;

        int hours = TwoDigitsAt(text, 1), minutes = rest.IsEmpty ? 0 : TwoDigitsAt(rest, rest.Length - 2);
        if (hours is < 0 or > 23 || minutes is < 0 or > 59)
            return null;
        return (text[0] == '-' ? -1 : 1) * ((hours * 60) + minutes) * TimeSpan.TicksPerMinute;
    }

    // The count is from 1970 in UTC; an offset after it only tells where the writer was.
    private static Instant? OfMilliseconds(ReadOnlySpan<byte> text)
    {
        if (!text.StartsWith("/Date("u8) || !text.EndsWith(")/"u8))
            return null;
        text = text[6..^2];
        if (!Utf8Parser.TryParse(text, out long milliseconds, out int used) || OffsetIn(text[used..]) is null)
            return null;
        if (milliseconds is < -62_135_596_800_000 or > 253_402_300_799_999)
            return null;
        long ticks = DateTime.UnixEpoch.Ticks + (milliseconds * TimeSpan.TicksPerMillisecond);
        return new Instant(ticks, 0, hasOffset: true, hasTime: true);
    }

    // Negative if there is anything but digits.
    [MethodImpl(Hot.Inline)]
    private static int TwoDigitsAt(ReadOnlySpan<byte> text, int start)
    {
        uint tens = (uint)(text[start] - '0'), units = (uint)(text[start + 1] - '0');
        return tens <= 9 && units <= 9 ? (int)((tens * 10) + units) : -1;
    }
}

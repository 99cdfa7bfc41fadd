using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>A value to compare with many others. A scalar is read once, and text compares as bytes.</summary>
internal sealed class Comparand
{
    private readonly JsonType _type;
    private readonly EncodedString? _text;
    private readonly JsonNumber _number;
    private readonly bool _isTyped;
    private readonly Instant? _date;
    private long _memberCount = -1;

    public Comparand(Node value)
    {
        Value = value;
        if (!value.Exists)
            return;

        _type = value.Type;
        if (_type == JsonType.String)
        {
            _text = new EncodedString(value.GetString());
            _isTyped = value.StringKind != StringKind.Text;
            _date = value.StringKind == StringKind.Date ? Instant.Of(_text.Text) : null;
            Value = _isTyped ? value : ComputedValue.Of(_text.Text);
        }
        else if (_type == JsonType.Number)
        {
            _number = value.GetNumber();
        }
    }

    public Node Value { get; }

    /// <summary>For an array. Two threads may both build the set; either one serves.</summary>
    public ElementSet Elements => field ??= new ElementSet(Value);

    [MethodImpl(Hot.Path)]
    public bool IsEqualTo(Node other)
    {
        if (!Value.Exists || !other.Exists)
            return Value.Exists == other.Exists;
        return other.Type == _type && _type switch
        {
            JsonType.String when _isTyped || other.StringKind != StringKind.Text => OrderOfString(other) == 0,
            JsonType.String => other.StringEquals(_text!),
            JsonType.Number => _number.Equals(other.GetNumber()),
            JsonType.Object => HasAsManyMembers(other) && NodeEquality.Instance.Equals(Value, other),
            _ => NodeEquality.Instance.Equals(Value, other),
        };
    }

    /// <summary>For two strings: negative if the other is less, and null if they have no order.</summary>
    [MethodImpl(Hot.Path)]
    public int? OrderOfString(Node other)
    {
        if (_date is { } date)
            return Instant.Of(other)?.CompareTo(date);
        if (_isTyped || other.StringKind != StringKind.Text)
            return TypedString.Compare(other, Value);

        // UTF-8 has the order of its code points.
        return _text!.Quoted is { } quoted && other.TryGetUtf8(out ReadOnlySpan<byte> utf8)
            ? utf8.SequenceCompareTo(quoted.AsSpan(1..^1))
            : CodePoints.Compare(other.GetString(), _text.Text);
    }

    // Keeps a large constant from being read again for each small object.
    private bool HasAsManyMembers(Node other)
    {
        if (_memberCount < 0)
            _memberCount = Value.CountChildren();
        return other.CountChildren() == _memberCount;
    }
}

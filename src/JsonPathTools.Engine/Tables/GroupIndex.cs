using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tables;

/// <summary>The rows that have the same keys, as far as they are kept.</summary>
/// <param name="Code">The keys as bytes: see <see cref="GroupIndex"/>.</param>
/// <param name="IsCodeExact">Whether no other keys have that code.</param>
internal sealed record Group(byte[] Code, ulong Hash, bool IsCodeExact, Node[] Keys, Accumulator[] Totals);

/// <summary>
/// Finds the group of some keys, which are equal as under <c>==</c>. They are looked up by a code of bytes, for which
/// no string is decoded and nothing allocated. The code of a fraction or a container is only its hash, so those are
/// also compared as values.
/// </summary>
internal sealed class GroupIndex
{
    private readonly Utf8Buffer _code = new();
    private bool _isCodeExact;

    // Open addressing. A slot has the top half of a group's hash over one more than its index, or 0.
    private ulong[] _slots = new ulong[64];

    /// <summary>In the order first seen.</summary>
    public List<Group> Groups { get; } = [];

    [MethodImpl(Hot.Path)]
    public Group? Find(ReadOnlySpan<Node> keys)
    {
        ReadOnlySpan<byte> code = CodeOf(keys);
        return Find(code, Hash64.Of(code), keys);
    }

    /// <summary>The group that has the keys of one from another index.</summary>
    public Group? Find(Group other) => Find(other.Code, other.Hash, other.Keys);

    public Group Add(ReadOnlySpan<Node> keys, Accumulator[] totals)
    {
        byte[] code = CodeOf(keys).ToArray();
        var group = new Group(code, Hash64.Of(code), _isCodeExact, Cells.Detach(keys), totals);
        Add(group);
        return group;
    }

    public void Add(Group group)
    {
        Groups.Add(group);
        if (Groups.Count > _slots.Length / 2)
        {
            ulong[] smaller = _slots;
            _slots = new ulong[smaller.Length * 2];
            foreach (ulong slot in smaller)
            {
                if (slot != 0)
                    Place(slot);
            }
        }

        Place((group.Hash >> 32 << 32) | (uint)Groups.Count);
    }

    private static bool AreEqual(ReadOnlySpan<Node> keys, Node[] others)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            if (keys[i].Type != JsonType.String && !NodeEquality.Instance.Equals(keys[i], others[i]))
                return false;
        }

        return true;
    }

    [MethodImpl(Hot.Inline)]
    private Group? Find(ReadOnlySpan<byte> code, ulong hash, ReadOnlySpan<Node> keys)
    {
        int mask = _slots.Length - 1;
        for (int at = (int)(hash >> 32) & mask; _slots[at] != 0; at = (at + 1) & mask)
        {
            if (_slots[at] >> 32 != hash >> 32)
                continue;
            Group group = Groups[(int)(uint)_slots[at] - 1];
            if (code.SequenceEqual(group.Code) && (group.IsCodeExact || AreEqual(keys, group.Keys)))
                return group;
        }

        return null;
    }

    private void Place(ulong slot)
    {
        int mask = _slots.Length - 1, at = (int)(slot >> 32) & mask;
        while (_slots[at] != 0)
            at = (at + 1) & mask;
        _slots[at] = slot;
    }

    // A lone string is its own code, so the commonest key is not even copied.
    [MethodImpl(Hot.Inline)]
    private ReadOnlySpan<byte> CodeOf(ReadOnlySpan<Node> keys)
    {
        _isCodeExact = true;
        return keys is [{ Type: JsonType.String } lone] && lone.TryGetUtf8(out ReadOnlySpan<byte> content)
            ? content
            : WriteCodeOf(keys);
    }

    [MethodImpl(Hot.Loop)]
    private ReadOnlySpan<byte> WriteCodeOf(ReadOnlySpan<Node> keys)
    {
        _code.Length = 0;
        foreach (Node key in keys)
            AppendCode(key, isLone: keys.Length == 1);
        return _code.Span;
    }

    // Any other key ends with a number, such as its length, and its kind, so no two lists of keys run together.
    [MethodImpl(Hot.Inline)]
    private void AppendCode(Node key, bool isLone)
    {
        JsonType type = key.Type;
        if (type == JsonType.String)
            AppendCodeOfString(key, isLone);
        else if (type == JsonType.Number)
            AppendCodeOfNumber(key.GetNumber());
        else if (type >= JsonType.Array)
            AppendHash(Kind.Container, NodeEquality.Instance.GetHashCode(key));
        else
            Append(Kind.Literal, type == JsonType.Null ? -1 : Convert.ToInt32(key.GetBoolean()));
    }

    [MethodImpl(Hot.Inline)]
    private void AppendCodeOfString(Node key, bool isLone)
    {
        int start = _code.Length;
        if (key.StringKind == StringKind.Date && Instant.Of(key) is { } instant)
        {
            Append(Kind.Date, instant.UtcTicks);
        }
        else if (StringBytes.TryAppend(key, _code))
        {
            if (!isLone)
                Append(Kind.Utf8, _code.Length - start);
        }
        else
        {
            _code.Append(MemoryMarshal.AsBytes(key.GetString().AsSpan()));
            Append(Kind.Utf16, _code.Length - start);
        }
    }

    [MethodImpl(Hot.Path)]
    private void AppendCodeOfNumber(JsonNumber number)
    {
        if (double.IsInteger(number.ToDouble()) && number.TryGetInt64(out long integer))
            Append(Kind.Integer, integer);
        else
            AppendHash(Kind.Fraction, number.IsNaN ? 0 : BitConverter.DoubleToInt64Bits(number.ToDouble()));
    }

    private void AppendHash(Kind kind, long hash)
    {
        _isCodeExact = false;
        Append(kind, hash);
    }

    [MethodImpl(Hot.Inline)]
    private void Append(Kind kind, long number)
    {
        Span<byte> target = _code.Reserve(sizeof(long) + 1);
        BinaryPrimitives.WriteInt64LittleEndian(target, number);
        target[sizeof(long)] = (byte)kind;
        _code.Length += sizeof(long) + 1;
    }

    // UTF-8 has none of these bytes, so no other code is that of a lone string.
    private enum Kind : byte
    {
        Literal = 0xF8,
        Integer,
        Fraction,
        Date,
        Utf8,
        Utf16,
        Container,
    }
}

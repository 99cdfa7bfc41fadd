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
    private ulong _hash;
    private bool _isCodeExact;

    // Open addressing. A slot has the top half of a group's hash over one more than its index, or 0.
    private ulong[] _slots = new ulong[64];

    /// <summary>In the order first seen.</summary>
    public List<Group> Groups { get; } = [];

    [MethodImpl(Hot.Path)]
    public Group? Find(ReadOnlySpan<Node> keys)
    {
        _code.Length = 0;
        _isCodeExact = true;
        foreach (Node key in keys)
            AppendCode(key);
        _hash = Hash64.Of(_code.Span);
        return Find(_code.Span, _hash, keys);
    }

    /// <summary>The group that has the keys of one from another index.</summary>
    public Group? Find(Group other) => Find(other.Code, other.Hash, other.Keys);

    /// <summary>Adds a group for the keys that were last looked for.</summary>
    public Group Add(ReadOnlySpan<Node> keys, Accumulator[] totals)
    {
        var group = new Group(_code.Span.ToArray(), _hash, _isCodeExact, Cells.Detach(keys), totals);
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

    // Each key ends with its kind and a number, such as its length, so no two lists of keys run together.
    [MethodImpl(Hot.Inline)]
    private void AppendCode(Node key)
    {
        JsonType type = key.Type;
        if (type == JsonType.String)
            AppendCodeOfString(key);
        else if (type == JsonType.Number)
            AppendCodeOfNumber(key.GetNumber());
        else if (type >= JsonType.Array)
            AppendHash('c', NodeEquality.Instance.GetHashCode(key));
        else
            Append('w', type == JsonType.Null ? -1 : Convert.ToInt32(key.GetBoolean()));
    }

    [MethodImpl(Hot.Inline)]
    private void AppendCodeOfString(Node key)
    {
        int start = _code.Length;
        if (key.StringKind == StringKind.Date && Instant.Of(key) is { } instant)
        {
            Append('d', instant.UtcTicks);
        }
        else if (StringBytes.TryAppend(key, _code))
        {
            Append('s', _code.Length - start);
        }
        else
        {
            _code.Append(MemoryMarshal.AsBytes(key.GetString().AsSpan()));
            Append('u', _code.Length - start);
        }
    }

    [MethodImpl(Hot.Path)]
    private void AppendCodeOfNumber(JsonNumber number)
    {
        if (double.IsInteger(number.ToDouble()) && number.TryGetInt64(out long integer))
            Append('i', integer);
        else
            AppendHash('f', number.IsNaN ? 0 : BitConverter.DoubleToInt64Bits(number.ToDouble()));
    }

    private void AppendHash(char kind, long hash)
    {
        _isCodeExact = false;
        Append(kind, hash);
    }

    [MethodImpl(Hot.Inline)]
    private void Append(char kind, long number)
    {
        Span<byte> target = _code.Reserve(sizeof(long) + 1);
        BinaryPrimitives.WriteInt64LittleEndian(target, number);
        target[sizeof(long)] = (byte)kind;
        _code.Length += sizeof(long) + 1;
    }
}

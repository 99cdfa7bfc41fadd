using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// The list of <c>-in</c>, made ready for many look-ups. A few elements are compared one by one. More are hashed twice,
/// since a string may be equal by its text, or by the number, boolean or instant that it spells.
/// </summary>
internal sealed class DashedSet
{
    private const int Few = 8;

    private readonly DashedComparand[] _elements;
    private readonly ILookup<int, int>? _indexesByValue;
    private readonly HashSet<string> _texts;

    // Rules out a plain string by its bytes. Null if an element is not plain, and so may equal other bytes.
    private readonly HashSet<int>? _plainHashes;

    public DashedSet(Node list, bool ignoresCase)
    {
        List<Node> elements = DashedComparand.TypeOf(list) == JsonType.Array ? list.ToElements() : [list];
        elements = elements.ConvertAll(element => element.Exists ? ElementSet.ForHashing(element) : ComputedValue.Null);
        _elements = [.. elements.Select(element => new DashedComparand(element, ignoresCase, isReused: true))];
        _texts = new(ignoresCase ? StringComparer.InvariantCultureIgnoreCase : StringComparer.InvariantCulture);
        if (elements.Count <= Few || elements.Exists(IsVersion))
            return;

        _plainHashes = [];
        foreach (Node element in elements.FindAll(element => element.Type == JsonType.String))
        {
            _texts.Add(element.GetString());
            if (HashOfPlain(Encoding.UTF8.GetBytes(element.GetString())) is { } hash)
                _plainHashes?.Add(hash);
            else
                _plainHashes = null;
        }

        _indexesByValue = elements
            .Select((element, index) => (Hash: HashOfValue(element, element.Type), Index: index))
            .Where(each => each.Hash is not null)
            .ToLookup(each => each.Hash!.Value, each => each.Index);
    }

    /// <param name="type">The <see cref="DashedComparand.TypeOf"/> of the value.</param>
    [MethodImpl(Hot.Path)]
    public bool Contains(Node value, JsonType type)
    {
        if (_indexesByValue is null || (type == JsonType.String && IsVersion(value)))
        {
            foreach (ref readonly DashedComparand element in _elements.AsSpan())
            {
                if (element.IsEqualTo(value, type))
                    return true;
            }

            return false;
        }

        if (type == JsonType.String && HasText(value))
            return true;
        return HashOfValue(value, type) is { } hash && _indexesByValue.Contains(hash) && HasValue(hash, value, type);
    }

    private static bool IsVersion(Node value) => value.StringKind == StringKind.Version;

    private static int? HashOfPlain(ReadOnlySpan<byte> text)
    {
        int hash = 0;
        foreach (byte unit in text)
        {
            if (!DashedComparand.IsPlain(unit))
                return null;
            hash = (hash * 131) + (unit | ' ');
        }

        return hash;
    }

    // Null for a string that is only text.
    private static int? HashOfValue(Node value, JsonType type) => type switch
    {
        JsonType.Null => 0,
        JsonType.Boolean => HashOf(value.GetBoolean()),
        JsonType.Number => value.GetNumber().GetHashCode(),
        JsonType.String => NumericText.Of(value)?.GetHashCode()
            ?? Instant.Of(value)?.UtcTicks.GetHashCode()
            ?? (MayBeBoolean(value) && DashedComparand.BooleanIn(value, type) is { } flag ? HashOf(flag) : null),
        _ => NodeEquality.Instance.GetHashCode(value),
    };

    private static int HashOf(bool flag) => new JsonNumber(flag ? 1 : 0).GetHashCode();

    private static bool MayBeBoolean(Node text) =>
        !text.TryGetUtf8(out ReadOnlySpan<byte> utf8)
        || utf8[Ascii.Trim(utf8)] is [.., (byte)'e' or (byte)'E'] and { Length: 4 or 5 };

    private bool HasText(Node text)
    {
        bool isRuledOut = _plainHashes is not null
            && text.TryGetUtf8(out ReadOnlySpan<byte> utf8)
            && HashOfPlain(utf8) is { } hash
            && !_plainHashes.Contains(hash);
        return !isRuledOut && _texts.Contains(text.GetString());
    }

    private bool HasValue(int hash, Node value, JsonType type)
    {
        foreach (int index in _indexesByValue![hash])
        {
            if (_elements[index].IsEqualTo(value, type))
                return true;
        }

        return false;
    }
}

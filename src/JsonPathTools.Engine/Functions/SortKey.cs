using System.Runtime.CompilerServices;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// A value's place in the order of <c>sort()</c>: missing, null, false, true, numbers, strings, arrays, objects.
/// It holds nothing of the document.
/// </summary>
internal readonly struct SortKey(
    int rank, JsonNumber number = default, string? text = null, List<SortKey>? elements = null)
{
    private const int MissingRank = -1;

    private readonly int _rank = rank;
    private readonly JsonNumber _number = number;
    private readonly string? _text = text;
    private readonly List<SortKey>? _elements = elements;

    /// <summary>Null unless the value is a string.</summary>
    public string? Text => _text;

    [MethodImpl(Hot.Path)]
    public static SortKey Of(Node value)
    {
        if (!value.Exists)
            return new SortKey(MissingRank);

        JsonType type = value.Type;
        return type switch
        {
            JsonType.Boolean => new SortKey((int)type, new JsonNumber(value.GetBoolean() ? 1 : 0)),
            JsonType.Number => new SortKey((int)type, value.GetNumber()),
            JsonType.String => new SortKey((int)type, text: TypedString.SortTextOf(value)),
            JsonType.Array => new SortKey((int)type, elements: OfElements(value)),
            _ => new SortKey((int)type),
        };
    }

    [MethodImpl(Hot.Path)]
    public int CompareTo(in SortKey other)
    {
        if (_rank != other._rank)
            return _rank - other._rank;
        if (_elements is null)
            return _text is null ? _number.CompareTo(other._number) : CodePoints.Compare(_text, other._text!);

        for (int i = 0; i < Math.Min(_elements.Count, other._elements!.Count); i++)
        {
            if (_elements[i].CompareTo(other._elements[i]) is not 0 and int order)
                return order;
        }

        return _elements.Count - other._elements.Count;
    }

    private static List<SortKey> OfElements(Node array)
    {
        Limits.EnsureStack();
        return array.ToElements().ConvertAll(Of);
    }
}

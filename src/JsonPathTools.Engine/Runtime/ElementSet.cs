using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>
/// The elements of an array, for membership tests.
/// A few are compared one by one, which decodes no string. More are hashed.
/// </summary>
internal sealed class ElementSet
{
    private const int Few = 8;

    private readonly List<Comparand> _few = [];
    private readonly HashSet<Node>? _many;
    private readonly bool _hasTyped;

    public ElementSet(Node array)
    {
        foreach (Child element in array.Children)
        {
            _hasTyped |= element.Value.StringKind != StringKind.Text;
            if (_few.Count < Few)
            {
                _few.Add(new Comparand(element.Value));
                continue;
            }

            _many ??= new HashSet<Node>(_few.ConvertAll(first => first.Value), NodeEquality.Instance);
            _many.Add(ForHashing(element.Value));
        }
    }

    // A date or version equals strings with other hashes. Two threads may both build this; either one serves.
    private ILookup<int, Node> StringsByValue => field ??= _many!
        .Where(element => element.Type == JsonType.String)
        .ToLookup(element => TypedString.HashOf(element.GetString()));

    public bool Contains(Node value)
    {
        if (_many is not null)
            return value.Exists && (_many.Contains(value) || HasSameValue(value));

        foreach (Comparand element in _few)
        {
            if (element.IsEqualTo(value))
                return true;
        }

        return false;
    }

    /// <summary>Copies a string or number, so that comparing never rereads a distant part of a file.</summary>
    public static Node ForHashing(Node value) => value.Type switch
    {
        JsonType.String when value.StringKind == StringKind.Text => ComputedValue.Of(value.GetString()),
        JsonType.Number => ComputedValue.Of(value.GetNumber()),
        _ => value,
    };

    private bool HasSameValue(Node value)
    {
        if ((!_hasTyped && value.StringKind == StringKind.Text) || value.Type != JsonType.String)
            return false;
        foreach (Node element in StringsByValue[TypedString.HashOf(value.GetString())])
        {
            if (TypedString.AreOneValue(element, value))
                return true;
        }

        return false;
    }
}

using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>The elements of an array, for membership tests. A few are compared one by one, which decodes no string; more are hashed.</summary>
internal sealed class ElementSet
{
    private const int Few = 8;

    private readonly List<Comparand> _few = [];
    private readonly HashSet<Node>? _many;

    public ElementSet(Node array)
    {
        foreach (Child element in array.Children)
        {
            if (_few.Count < Few)
            {
                _few.Add(new Comparand(element.Value));
                continue;
            }

            _many ??= new HashSet<Node>(_few.ConvertAll(first => first.Value), NodeEquality.Instance);
            _many.Add(ForHashing(element.Value));
        }
    }

    public bool Contains(Node value)
    {
        if (_many is not null)
            return value.Exists && _many.Contains(value);

        foreach (Comparand element in _few)
        {
            if (element.IsEqualTo(value))
                return true;
        }

        return false;
    }

    /// <summary>A copy of a string or number, so that comparing with it never goes back to a distant part of a huge file.</summary>
    public static Node ForHashing(Node value) => value.Type switch
    {
        JsonType.String => ComputedValue.Of(value.GetString()),
        JsonType.Number => ComputedValue.Of(value.GetNumber()),
        _ => value,
    };
}

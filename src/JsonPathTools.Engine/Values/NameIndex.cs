namespace JsonPathTools.Values;

/// <summary>
/// Numbers member names in the order first seen. Records mostly repeat their names in one order,
/// so the name that followed last time is tried first, which needs no decoding and no hashing.
/// </summary>
internal sealed class NameIndex
{
    /// <summary>What precedes the first member of an object.</summary>
    public const int Start = -1;

    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<EncodedString> _names = [];
    private readonly List<int> _followers = [0];

    public string this[int number] => _names[number].Text;

    public int NumberOf(Node name, int previous)
    {
        int guess = _followers[previous + 1];
        if (guess < _names.Count && name.StringEquals(_names[guess]))
            return guess;
        int number = NumberOf(name.GetString());
        _followers[previous + 1] = number;
        return number;
    }

    /// <summary>A new name gets the next number.</summary>
    public int NumberOf(string name)
    {
        if (_numbers.TryGetValue(name, out int number))
            return number;

        _numbers.Add(name, _names.Count);
        _names.Add(new EncodedString(name));
        _followers.Add(0);
        return _names.Count - 1;
    }
}

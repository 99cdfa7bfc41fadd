using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>Turns a node into the types that ConvertFrom-Json gives, except that a string stays a string. A live object stays itself.</summary>
internal sealed class PowerShellValue
{
    private static readonly object True = true;
    private static readonly object False = false;

    private readonly bool _asHashtable;
    private readonly CancellationToken _cancellation;

    // The children of every open container share one stack, so each container is built once, at its final size.
    private string[] _names = new string[16];
    private object?[] _values = new object?[16];
    private int _count;

    private PowerShellValue(bool asHashtable, CancellationToken cancellation)
    {
        _asHashtable = asHashtable;
        _cancellation = cancellation;
    }

    public static object? From(Node node, bool asHashtable = false, CancellationToken cancellation = default)
    {
        JsonType type = node.Type;
        return IsBuilt(node, type, asHashtable) ? new PowerShellValue(asHashtable, cancellation).Container(node, type) : Leaf(node, type);
    }

    private static bool IsBuilt(Node node, JsonType type, bool asHashtable) => type >= JsonType.Array && (asHashtable || node.Source is not LiveValue);

    private static object? Leaf(Node node, JsonType type) => type switch
    {
        _ when node.Source is LiveValue live => live.Value,
        JsonType.String => node.GetString(),
        JsonType.Number => node.GetNumber().ToObject(),
        JsonType.Boolean => node.GetBoolean() ? True : False,
        _ => null,
    };

    private object Container(Node node, JsonType type)
    {
        Limits.EnsureStack();
        int start = _count;
        foreach (Child child in node.Children)
        {
            _cancellation.ThrowIfCancellationRequested();
            JsonType childType = child.Value.Type;
            object? value = IsBuilt(child.Value, childType, _asHashtable) ? Container(child.Value, childType) : Leaf(child.Value, childType);
            if (_count == _values.Length)
                Grow();
            if (child.IsMember)
                _names[_count] = child.Name.GetString();
            _values[_count++] = value;
        }

        ReadOnlySpan<string> names = _names.AsSpan(start, _count - start);
        ReadOnlySpan<object?> values = _values.AsSpan(start, _count - start);
        _count = start;
        if (type == JsonType.Array)
            return values.ToArray();
        return _asHashtable ? PowerShellObject.AsHashtable(names, values) : PowerShellObject.Of(names, values);
    }

    private void Grow()
    {
        Array.Resize(ref _names, _count * 2);
        Array.Resize(ref _values, _count * 2);
    }
}

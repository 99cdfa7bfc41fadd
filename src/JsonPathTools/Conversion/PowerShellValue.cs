using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>
/// Turns a node into the types that ConvertFrom-Json gives, except that a timestamp stays a string unless dates are
/// asked for. A live object stays itself, unless hashtables or dates are asked for: then it is copied.
/// </summary>
internal sealed class PowerShellValue
{
    private static readonly object True = true;
    private static readonly object False = false;

    private readonly bool _asHashtable;
    private readonly JsonDateKind _dates;
    private readonly CancellationToken _cancellation;

    // The children of every open container share one stack, so each container is built once, at its final size.
    private string[] _names = new string[16];
    private object?[] _values = new object?[16];
    private int _count;

    private PowerShellValue(bool asHashtable, JsonDateKind dates, CancellationToken cancellation)
    {
        _asHashtable = asHashtable;
        _dates = dates;
        _cancellation = cancellation;
    }

    public static object? From(Node node, bool asHashtable = false, CancellationToken cancellation = default) =>
        From(node, asHashtable, JsonDateKind.String, cancellation);

    public static object? From(Node node, bool asHashtable, JsonDateKind dates, CancellationToken cancellation)
    {
        JsonType type = node.Type;
        return IsBuilt(node, type, asHashtable, dates)
            ? new PowerShellValue(asHashtable, dates, cancellation).Container(node, type)
            : Leaf(node, type, dates);
    }

    private static bool IsBuilt(Node node, JsonType type, bool asHashtable, JsonDateKind dates) =>
        type >= JsonType.Array && (asHashtable || dates != JsonDateKind.String || node.Source is not LiveValue);

    private static object? Leaf(Node node, JsonType type, JsonDateKind dates) => type switch
    {
        JsonType.String when dates != JsonDateKind.String => DateOrString(node, dates),
        _ when node.Source is LiveValue live => live.Value,
        JsonType.String => node.GetString(),
        JsonType.Number => node.GetNumber().ToObject(),
        JsonType.Boolean => node.GetBoolean() ? True : False,
        _ => null,
    };

    private static object? DateOrString(Node node, JsonDateKind dates)
    {
        object value = Timestamps.Read(node.GetString(), dates);
        return value is string && node.Source is LiveValue live ? live.Value : value;
    }

    private object Container(Node node, JsonType type)
    {
        Limits.EnsureStack();
        int start = _count;
        foreach (Child child in node.Children)
        {
            _cancellation.ThrowIfCancellationRequested();
            JsonType childType = child.Value.Type;
            object? value = IsBuilt(child.Value, childType, _asHashtable, _dates)
                ? Container(child.Value, childType)
                : Leaf(child.Value, childType, _dates);
            if (_count == _values.Length)
                Grow();
            if (child.IsMember)
                _names[_count] = child.Name.GetString();
            _values[_count] = value;
            _count++;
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

using System.Runtime.CompilerServices;

namespace JsonPathTools.Values;

/// <summary>What PowerShell's <c>if</c> makes of a value.</summary>
internal static class Truth
{
    private static readonly EncodedString Empty = new("");

    [MethodImpl(Hot.Path)]
    public static bool Of(Node value) => value.Exists && value.Type switch
    {
        JsonType.Null => false,
        JsonType.Boolean => value.GetBoolean(),
        JsonType.Number => value.GetNumber().ToDouble() != 0,
        JsonType.String => !value.StringEquals(Empty),
        JsonType.Array => OfArray(value),
        _ => true,
    };

    // An array of one is as true as its element; an inner array counts as true unless it is empty.
    private static bool OfArray(Node array)
    {
        if (!array.TryGetElement(0, out Node first))
            return false;
        if (array.TryGetElement(1, out _))
            return true;
        return first.Type == JsonType.Array ? first.TryGetElement(0, out _) : Of(first);
    }
}

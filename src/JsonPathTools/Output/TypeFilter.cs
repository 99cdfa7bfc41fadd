using JsonPathTools.Values;

namespace JsonPathTools.Output;

/// <summary>The JSON types that -Type keeps; without any, it keeps all.</summary>
internal sealed class TypeFilter(JsonType[]? types)
{
    private readonly int _kept = MaskOf(types);

    /// <summary>Ends the sentence "nothing matched that is ...".</summary>
    public string Description => types is null ? "of any type" : $"of type {string.Join(" or ", types)}";

    public bool Keeps(Node value) => types is null || (_kept & (1 << (int)value.Type)) != 0;

    private static int MaskOf(JsonType[]? types)
    {
        int mask = 0;
        foreach (JsonType type in types ?? [])
            mask |= 1 << (int)type;
        return mask;
    }
}

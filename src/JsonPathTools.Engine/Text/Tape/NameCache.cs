using System.Text;

namespace JsonPathTools.Text;

/// <summary>
/// Gives the same string for a name that comes again, as the names of records do; that saves decoding it and keeping
/// it. An entry is checked against the text before it is used, so threads may overwrite each other's.
/// </summary>
internal sealed class NameCache
{
    private const int SlotBits = 9;
    private const int LongestName = 64;

    private readonly string?[] _names = new string?[1 << SlotBits];

    /// <inheritdoc cref="Strings.Decode"/>
    public string? Decode(Page page, int token)
    {
        ReadOnlySpan<byte> text = page.TextFrom(token);
        ref string? slot = ref _names[NameHash.Of(page, token) >> (64 - SlotBits)];
        if (slot is { } known && StartsWithQuoted(text, known))
            return known;

        // Without these two characters, the same bytes between quotes can spell nothing else.
        string? name = Strings.Decode(text);
        if (name?.Length <= LongestName && !name.AsSpan().ContainsAny('"', '\\'))
            slot = name;
        return name;
    }

    private static bool StartsWithQuoted(ReadOnlySpan<byte> text, string name) =>
        text.Length > name.Length + 1 && text[0] == '"' && text[name.Length + 1] == '"'
        && Ascii.Equals(text.Slice(1, name.Length), name);
}

using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>What is known of a value without looking inside it again.</summary>
/// <param name="Hash">The same for values that are equal but for what the options overlook on both sides alike.</param>
/// <param name="Fingerprint">The same only for values that are equal, and have the same members excluded.</param>
/// <param name="IsLiteral">Whether neither the value nor one inside is a placeholder or an excluded member.</param>
internal readonly record struct Digest(int Hash, ulong Fingerprint, bool IsLiteral)
{
    public static Digest Of(ComparedValue value)
    {
        if (value.IsExcluded)
            return default;
        if (value.IsContainer)
            return OfContainer(value);

        int? scalarHash = value.Scalar is string text ? TypedString.HashOf(text) : value.Scalar?.GetHashCode();
        int hash = HashCode.Combine(value.Type, value.Side.Options.IgnoreValue ? null : scalarHash);
        bool isLiteral = value.Placeholder is null;

        // A placeholder does not accept its own text, so its fingerprint must not be that of the string.
        ulong kind = isLiteral ? (ulong)value.Type : ulong.MaxValue;
        return new Digest(hash, Hash64.Combine(kind, FingerprintOfScalar(value)), isLiteral);
    }

    private static ulong FingerprintOfScalar(ComparedValue value) => value.Scalar switch
    {
        string text => Hash64.Of(text),
        JsonNumber when value.Node.TryGetText(out ReadOnlySpan<byte> digits) => Hash64.Of(digits),
        JsonNumber number => Hash64.Of(number.ToString()),
        true => 1,
        _ => 0,
    };

    // Sums have no order, so an element brings its position into its term where order counts.
    private static Digest OfContainer(ComparedValue container)
    {
        Limits.EnsureStack();
        CompareOptions options = container.Side.Options;
        bool isOrdered = options is { IgnoreArrayOrder: false, ArrayKey: null };
        (int hash, ulong fingerprint, bool isLiteral) = ((int)container.Type, 0, true);
        ulong position = 0;
        foreach (ComparedValue child in container.ReadChildren())
        {
            Digest digest = child.Digest;
            isLiteral &= digest.IsLiteral;
            fingerprint += Hash64.Combine(child.Name is null ? position : Hash64.Of(child.Name), digest.Fingerprint);
            if (child.Name is null)
                hash += HashCode.Combine(isOrdered ? position : 0, digest.Hash);
            else if (!child.IsOptional)
                hash += HashCode.Combine(child.Name, digest.Hash);
            position++;
        }

        return new Digest(hash, Hash64.Combine((ulong)container.Type, fingerprint), isLiteral);
    }
}

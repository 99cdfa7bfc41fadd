namespace JsonPathTools.Values;

/// <summary>The spelling of JSON Pointers (RFC 6901).</summary>
internal static class JsonPointer
{
    /// <summary>The token for the place after an array's last element.</summary>
    public const string End = "-";

    public static string Escape(string token) => token.Replace("~", "~0").Replace("/", "~1");

    /// <summary>Splits a pointer, which is empty or starts with a slash, into its unescaped tokens.</summary>
    /// <returns>False if a tilde starts no escape; <paramref name="bareTilde"/> is then its position.</returns>
    public static bool TrySplit(string pointer, out string[] tokens, out int bareTilde)
    {
        tokens = [];
        for (bareTilde = pointer.IndexOf('~'); bareTilde >= 0; bareTilde = pointer.IndexOf('~', bareTilde + 1))
        {
            if (pointer.AsSpan(bareTilde + 1) is not ['0' or '1', ..])
                return false;
        }

        tokens = Array.ConvertAll(pointer.Split('/')[1..], token => token.Replace("~1", "/").Replace("~0", "~"));
        return true;
    }
}

using System.Globalization;
using System.Numerics;

namespace JsonPathTools.Values;

/// <summary>Compares two number spellings exactly, without expanding an exponent such as 1e999999999.</summary>
internal static class DecimalDigits
{
    public static int Compare(string left, string right)
    {
        (int leftSign, string leftDigits, BigInteger leftScale) = Normalize(left);
        (int rightSign, string rightDigits, BigInteger rightScale) = Normalize(right);
        if (leftSign != rightSign)
            return leftSign.CompareTo(rightSign);
        int order = leftScale.CompareTo(rightScale);
        return leftSign * Math.Sign(order != 0 ? order : string.CompareOrdinal(leftDigits, rightDigits));
    }

    // The number is Sign * 0.Digits * 10^Scale, with no zero at either end of Digits.
    private static (int Sign, string Digits, BigInteger Scale) Normalize(string text)
    {
        string[] parts = text.TrimStart('-').Split('e', 'E');
        BigInteger exponent = parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        int point = parts[0].IndexOf('.');
        int fractionLength = point < 0 ? 0 : parts[0].Length - point - 1;
        string digits = parts[0].Replace(".", "").TrimStart('0');
        int sign = digits.Length == 0 ? 0 : text[0] == '-' ? -1 : 1;
        return (sign, digits.TrimEnd('0'), exponent + digits.Length - fractionLength);
    }
}

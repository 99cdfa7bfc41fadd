using System.Globalization;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Templates;

/// <summary>Prints values as kubectl does: a scalar as Go prints it, a container as Go's JSON, with its names sorted.</summary>
internal static class KubectlValue
{
    public static void Print(StringBuilder text, Node value, CancellationToken cancellation)
    {
        if (value.Type == JsonType.String)
            text.Append(value.GetString());
        else if (value.Type == JsonType.Number)
            PrintNumber(text, value.GetNumber(), inJson: false);
        else
            PrintJson(text, value, cancellation);
    }

    private static void PrintJson(StringBuilder text, Node value, CancellationToken cancellation)
    {
        Limits.EnsureStack();
        cancellation.ThrowIfCancellationRequested();
        switch (value.Type)
        {
            case JsonType.String:
                PrintQuoted(text, value.GetString());
                break;
            case JsonType.Number:
                PrintNumber(text, value.GetNumber(), inJson: true);
                break;
            case JsonType.Array:
                text.Append('[');
                foreach (Child element in value.Children)
                    PrintJson(text.Append(element.Index > 0 ? "," : ""), element.Value, cancellation);
                text.Append(']');
                break;
            case JsonType.Object:
                PrintMembers(text, value, cancellation);
                break;
            default:
                CompactJson.Append(text, value);
                break;
        }
    }

    private static void PrintMembers(StringBuilder text, Node value, CancellationToken cancellation)
    {
        var members = new List<(string Name, Node Value)>();
        foreach (Child member in value.Children)
            members.Add((member.Name.GetString(), member.Value));
        members.Sort((x, y) => string.CompareOrdinal(x.Name, y.Name));

        text.Append('{');
        for (int i = 0; i < members.Count; i++)
        {
            PrintQuoted(text.Append(i > 0 ? "," : ""), members[i].Name);
            PrintJson(text.Append(':'), members[i].Value, cancellation);
        }

        text.Append('}');
    }

    // Go also escapes what would be unsafe in a web page.
    private static void PrintQuoted(StringBuilder text, string value)
    {
        foreach (char c in JsonString.Quote(value))
        {
            if (c is '<' or '>' or '&' or '\u2028' or '\u2029')
                text.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
            else
                text.Append(c);
        }
    }

    // The shortest digits of the nearest double. Go's printing and its JSON differ in when they take an exponent, and in its width.
    private static void PrintNumber(StringBuilder text, JsonNumber number, bool inJson)
    {
        double value = number.ToDouble();
        if (number.IsInt64 || !double.IsFinite(value) || value == 0)
        {
            text.Append(value == 0 ? value.ToString(CultureInfo.InvariantCulture) : number.ToString());
            return;
        }

        (string digits, int exponent) = ShortestDigits(Math.Abs(value));
        string exponentFormat = inJson ? "'e'+0;'e'-0" : "'e'+00;'e'-00";
        text.Append(value < 0 ? "-" : "");
        if (inJson ? exponent is < -6 or >= 21 : exponent is < -4 or >= 6)
            text.Append(digits.Length > 1 ? digits.Insert(1, ".") : digits).Append(exponent.ToString(exponentFormat, CultureInfo.InvariantCulture));
        else if (exponent < 0)
            text.Append("0.").Append('0', -exponent - 1).Append(digits);
        else
            text.Append(digits.Length > exponent + 1 ? digits.Insert(exponent + 1, ".") : digits.PadRight(exponent + 1, '0'));
    }

    // The exponent is that of the first digit.
    private static (string Digits, int Exponent) ShortestDigits(double value)
    {
        string[] parts = value.ToString(CultureInfo.InvariantCulture).Split('E');
        string padded = parts[0].Replace(".", "");
        string digits = padded.TrimStart('0');
        int wholeDigits = parts[0].Contains('.') ? parts[0].IndexOf('.') : padded.Length;
        int scale = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return (digits.TrimEnd('0'), scale + wholeDigits - 1 - (padded.Length - digits.Length));
    }
}

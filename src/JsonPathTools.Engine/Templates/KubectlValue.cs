using System.Globalization;
using System.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Templates;

/// <summary>
/// Prints values as kubectl does: a scalar as Go prints it, a container as Go's JSON with sorted names.
/// </summary>
internal sealed class KubectlValue(Utf8Buffer output) : JsonWriter(output, Style.Compact)
{
    public static void Print(StringBuilder text, Node value, CancellationToken cancellation)
    {
        if (value.Type == JsonType.String)
        {
            text.Append(value.GetString());
        }
        else if (value.Type == JsonType.Number)
        {
            PrintNumber(text, value.GetNumber(), inJson: false);
        }
        else
        {
            var json = new Utf8Buffer();
            new KubectlValue(json) { Cancellation = cancellation }.Write(value);
            text.Append(json.ToString());
        }
    }

    protected override void Write(Node value, string margin)
    {
        if (value.Type != JsonType.Number)
        {
            base.Write(value.Type == JsonType.Object ? SortedByName(value) : value, margin);
            return;
        }

        var digits = new StringBuilder();
        PrintNumber(digits, value.GetNumber(), inJson: true);
        Output.Append(digits.ToString());
    }

    // Go also escapes what would be unsafe in a web page.
    protected override void WriteString(Node value)
    {
        string quoted = JsonString.Quote(value.GetString());
        foreach (char risky in "<>&\u2028\u2029")
        {
            if (quoted.Contains(risky))
                quoted = quoted.Replace(risky.ToString(), $"\\u{(int)risky:x4}");
        }

        Output.Append(quoted);
    }

    private static Node SortedByName(Node value)
    {
        var members = new SortedDictionary<string, Child>(StringComparer.Ordinal);
        foreach (Child member in value.Children)
            members[member.Name.GetString()] = member;
        return ComputedValue.ObjectOf([.. members.Values]);
    }

    // The shortest digits of the nearest double. Go's printing and its JSON differ in when they take an exponent, and
    // in its width.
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
        bool takesExponent = inJson ? exponent is < -6 or >= 21 : exponent is < -4 or >= 6;
        if (takesExponent)
            text.Append(WithPoint(digits, 1)).Append(exponent.ToString(exponentFormat, CultureInfo.InvariantCulture));
        else if (exponent < 0)
            text.Append("0.").Append('0', -exponent - 1).Append(digits);
        else
            text.Append(WithPoint(digits, exponent + 1));
    }

    private static string WithPoint(string digits, int wholeDigits) =>
        digits.Length > wholeDigits ? digits.Insert(wholeDigits, ".") : digits.PadRight(wholeDigits, '0');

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

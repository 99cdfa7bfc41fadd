using System.Globalization;
using System.Management.Automation;
using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using JsonPathTools.Values;

namespace JsonPathTools.LiveObjects;

/// <summary>The .NET types that stand for one JSON scalar, and how each is spelled.</summary>
internal static class LiveScalars
{
    public const string SemanticVersionType = "System.Management.Automation.SemanticVersion";

    // ISO 8601 without needless zeros: what ConvertFrom-Json read a date from is most likely what this gives back.
    private const string IsoTime = "HH':'mm':'ss.FFFFFFF";
    private const string IsoDate = "yyyy'-'MM'-'dd";
    private const string RegexType = "System.Text.RegularExpressions.Regex";

    /// <summary>Null for anything that has elements or members.</summary>
    public static JsonType? TypeOf(object? value) => value switch
    {
        null => JsonType.Null,
        string => JsonType.String,
        PSObject or Array => null,
        bool or SwitchParameter => JsonType.Boolean,
        long or int or double or decimal or float => JsonType.Number,
        short or byte or sbyte or ushort or uint or ulong => JsonType.Number,
        DateTime or DateTimeOffset or DateOnly or TimeOnly or TimeSpan => JsonType.String,
        char or Enum or Guid or Version or Type or ScriptBlock or PathInfo or JsonPath => JsonType.String,
        DBNull or NullString => JsonType.Null,
        _ => TypeByName(value.GetType()),
    };

    public static JsonNumber NumberOf(object number) => number switch
    {
        long integer => new JsonNumber(integer),
        int integer => new JsonNumber(integer),
        double real => new JsonNumber(real),
        _ => JsonNumber.Parse(TextOf(number)),
    };

    /// <summary>A string's content, or a number with all its digits.</summary>
    public static string TextOf(object value) => value switch
    {
        string text => text,
        DateTime or DateTimeOffset => Format(value, $"{IsoDate}'T'{IsoTime}K"),
        DateOnly => Format(value, IsoDate),
        TimeOnly => Format(value, IsoTime),
        Uri uri => uri.OriginalString,
        IFormattable => Format(value, null),
        _ when TypeNames.IsA(value, RegexType) => WithOptions(value),
        _ => value.ToString() ?? "",
    };

    private static string Format(object value, string? format) =>
        ((IFormattable)value).ToString(format, CultureInfo.InvariantCulture);

    private static string WithOptions(object value)
    {
        var regex = (Regex)value;
        string flags = Flag(RegexOptions.IgnoreCase, "i") + Flag(RegexOptions.Multiline, "m")
            + Flag(RegexOptions.Singleline, "s") + Flag(RegexOptions.IgnorePatternWhitespace, "x");
        return flags.Length == 0 ? regex.ToString() : $"(?{flags}){regex}";

        string Flag(RegexOptions option, string letter) => regex.Options.HasFlag(option) ? letter : "";
    }

    // By name, so that asking loads none of their assemblies.
    private static JsonType? TypeByName(Type type) => type.FullName switch
    {
        "System.Numerics.BigInteger" or "System.Int128" or "System.UInt128"
            or "System.Half" or "System.IntPtr" or "System.UIntPtr" => JsonType.Number,
        "System.Uri" or "System.Net.IPAddress" or "System.Net.IPAddress+ReadOnlyIPAddress"
            or "System.Net.Mail.MailAddress" or "System.Text.StringBuilder"
            or RegexType or "System.Globalization.CultureInfo" or SemanticVersionType => JsonType.String,
        _ => null,
    };
}

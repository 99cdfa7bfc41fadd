using System.Globalization;
using System.Management.Automation;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Parameters;

/// <summary>Lets -Encoding take what Get-Content's does: PowerShell's names, a code page's name or number, or an Encoding.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? value = LiveValue.Unwrap(inputData);
        if (value is null or Encoding)
            return value;

        string name = Convert.ToString(value, CultureInfo.InvariantCulture)!;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return name.ToUpperInvariant() switch
            {
                "UTF8" or "UTF8BOM" or "UTF8NOBOM" or "DEFAULT" => Encoding.UTF8,
                "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
                "UTF32" => Encoding.UTF32,
                "BIGENDIANUTF32" => Encoding.GetEncoding("utf-32BE"),
                "ANSI" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
                "OEM" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
                _ when int.TryParse(name, CultureInfo.InvariantCulture, out int codePage) => Encoding.GetEncoding(codePage),
                _ => Encoding.GetEncoding(name),
            };
        }
        catch (Exception cause) when (cause is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"'{Printable.Of(name, 40)}' is not a known encoding. Give a name such as utf8, unicode, ansi or windows-1252, or a code page's number.", cause);
        }
    }
}

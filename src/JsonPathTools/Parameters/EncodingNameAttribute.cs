using System.Globalization;
using System.Management.Automation;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Parameters;

/// <summary>Lets -Encoding take what Get-Content's does: a name, a code page's number, or an Encoding.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    // Get-Content's own reading of the argument. What oem means depends on the system and on PowerShell's version.
    private const string BuiltIn = "System.Management.Automation.ArgumentToEncodingTransformationAttribute";

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        object? value = LiveValue.Unwrap(inputData);
        if (value is null or Encoding)
            return value;

        string name = Convert.ToString(value, CultureInfo.InvariantCulture)!;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            if (int.TryParse(name, CultureInfo.InvariantCulture, out int codePage))
                return Encoding.GetEncoding(codePage);
            return typeof(PSObject).Assembly.GetType(BuiltIn) is { } type
                ? ((ArgumentTransformationAttribute)Activator.CreateInstance(type)!).Transform(engineIntrinsics, name)
                : Encoding.GetEncoding(name);
        }
        catch (Exception cause) when (cause is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"'{Printable.Of(name, 40)}' is not a known encoding. "
                + "Give a name such as utf8, unicode, ansi or windows-1252, or a code page's number.",
                cause);
        }
    }
}

using System.Globalization;

namespace JsonPathTools.Text;

/// <summary>
/// A place in a text, both from 1. The column counts UTF-16 characters, as editors and PowerShell do.
/// </summary>
internal readonly record struct TextPosition(long Line, long Column)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"line {Line}, column {Column}");
}

namespace JsonPathTools.Text;

/// <summary>A place in a text, both from 1. The column counts UTF-16 characters, as editors and PowerShell strings do.</summary>
internal readonly record struct TextPosition(long Line, long Column);

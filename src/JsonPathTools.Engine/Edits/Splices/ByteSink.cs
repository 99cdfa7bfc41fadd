namespace JsonPathTools.Edits;

/// <summary>Takes the next piece of an edited text, as UTF-8.</summary>
internal delegate void ByteSink(ReadOnlySpan<byte> bytes);

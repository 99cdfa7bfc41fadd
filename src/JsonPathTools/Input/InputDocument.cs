using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <param name="Path">The file that the document stands in, if any.</param>
internal readonly record struct InputDocument(Node Root, string? Path);

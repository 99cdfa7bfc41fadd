using System.Diagnostics.CodeAnalysis;

namespace JsonPathTools;

/// <summary>The six kinds of JSON value.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "These are JSON's own names.")]
public enum JsonType
{
    Null,
    Boolean,
    Number,
    String,
    Array,
    Object,
}

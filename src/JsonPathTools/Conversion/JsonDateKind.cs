using System.Diagnostics.CodeAnalysis;

namespace JsonPathTools;

/// <summary>What -DateKind makes of a timestamp.</summary>
public enum JsonDateKind
{
    /// <summary>It stays a string.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is ConvertFrom-Json's name.")]
    String,

    /// <summary>A DateTime in local time.</summary>
    Local,

    /// <summary>A DateTime in UTC.</summary>
    Utc,

    /// <summary>A DateTimeOffset, with the offset as written.</summary>
    Offset,
}

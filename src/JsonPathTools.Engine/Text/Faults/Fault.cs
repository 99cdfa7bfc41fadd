namespace JsonPathTools.Text;

internal enum FaultKind
{
    Empty,
    SecondDocument,
    Truncated,
    UnclosedString,
    UnclosedComment,
    CutRecord,
    Fragment,
    ExpectedValue,
    ExpectedName,
    ExpectedColon,
    ExpectedCommaOrBrace,
    ExpectedCommaOrBracket,
    BadEscape,
    BadString,
    ControlInString,
    BadEncoding,
    DamagedGzip,
    StrictTrailingComma,
    StrictComment,
    StrictSameLine,
    LateDuplicate,
    TooDeep,
    TokenTooLong,
}

/// <summary>Why, and at which byte, text cannot be read on. <see cref="FaultReport"/> puts it in words.</summary>
internal sealed record Fault(FaultKind Kind, long Offset)
{
    /// <summary>Where the token starts that the fault lies in.</summary>
    public long TokenStart { get; init; } = Offset;

    /// <summary>How far the text was read to find it.</summary>
    public long Reach { get; init; } = Offset;

    /// <summary>The offset of the document's first string that holds a line break; 0 for none.</summary>
    public long MultilineString { get; init; }

    /// <summary>Whether more text could mend it.</summary>
    public bool IsEarlyEnd => Kind is FaultKind.Truncated or FaultKind.UnclosedString or FaultKind.UnclosedComment;

    /// <summary>Whether a missing quote, which makes a string run over lines, could be its cause.</summary>
    public bool MayLackQuote => MultilineString > 0 && Kind != FaultKind.BadEncoding;

    /// <summary>Whether text that is no JSON at all could be its cause.</summary>
    public bool MayBeInText => !IsEarlyEnd && Kind is not (FaultKind.TooDeep or FaultKind.TokenTooLong
        or FaultKind.DamagedGzip or FaultKind.StrictComment or FaultKind.StrictTrailingComma);
}

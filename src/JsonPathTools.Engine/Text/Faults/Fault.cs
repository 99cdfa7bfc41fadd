namespace JsonPathTools.Text;

internal enum FaultKind
{
    Empty,
    SecondDocument,
    Truncated,
    UnclosedString,
    UnclosedComment,
    CutRecord,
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
    LateTwin,
    TooDeep,
    TokenTooLong,
}

/// <summary>Why, and at which byte of the source, text cannot be read on. <see cref="FaultReport"/> puts it in words.</summary>
internal sealed record Fault(FaultKind Kind, long Offset)
{
    /// <summary>Whether more text could mend it.</summary>
    public bool IsEarlyEnd => Kind is FaultKind.Truncated or FaultKind.UnclosedString or FaultKind.UnclosedComment;
}

namespace JsonPathTools;

/// <summary>A path that had to match did not.</summary>
public sealed class JsonPathNotFoundException : JsonPathToolsException
{
    internal JsonPathNotFoundException(string message, JsonPathMissReason reason, int segmentIndex)
        : base(message)
    {
        Reason = reason;
        SegmentIndex = segmentIndex;
    }

    public JsonPathMissReason Reason { get; }

    /// <summary>The step that failed, as an index into <see cref="JsonPath.Segments"/>.</summary>
    public int SegmentIndex { get; }

    internal override string ErrorId => "JsonPathNotFound";
}

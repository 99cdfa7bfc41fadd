namespace JsonPathTools;

/// <summary>The input or the work passes one of the module's limits.</summary>
public sealed class LimitExceededException : JsonPathToolsException
{
    internal LimitExceededException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal override string ErrorId => "LimitExceeded";
}

namespace JsonPathTools.Errors;

/// <summary>The cmdlet was called with arguments that cannot work.</summary>
internal sealed class UsageException(string message, string errorId = "InvalidArgument") : ArgumentException(message)
{
    public string ErrorId { get; } = errorId;
}

using System.Management.Automation;

namespace JsonPathTools.Errors;

/// <summary>The one place that gives an exception its error id and category.</summary>
internal static class ErrorRecords
{
    /// <summary>
    /// Whether the input or the user caused it. Anything else is PowerShell's flow control, or a bug.
    /// </summary>
    public static bool IsExpected(Exception error) => error is JsonPathToolsException or UsageException
        or IOException or InvalidDataException or UnauthorizedAccessException or OutOfMemoryException;

    /// <summary>
    /// Whether the error spoils only the input at hand. A bad argument spoils all, and ends the call.
    /// </summary>
    public static bool IsAboutOneInput(Exception error) =>
        IsExpected(error) && error is not (UsageException or JsonPathToolsException { ErrorId: "InvalidJsonPath" });

    public static ErrorRecord Of(Exception error, object? target)
    {
        if (error is OutOfMemoryException)
        {
            error = new LimitExceededException(
                "There is not enough memory for this value. "
                + "Select its parts with a longer path, such as one that ends in [*].",
                error);
        }

        (string id, ErrorCategory category) = error switch
        {
            JsonPathToolsException own => (own.ErrorId, CategoryOf(own.ErrorId)),
            UsageException usage => (usage.ErrorId, ErrorCategory.InvalidArgument),
            FileNotFoundException or DirectoryNotFoundException => ("PathNotFound", ErrorCategory.ObjectNotFound),
            UnauthorizedAccessException => ("AccessDenied", ErrorCategory.PermissionDenied),
            _ => ("IOError", ErrorCategory.ReadError),
        };
        return new ErrorRecord(error, id, category, target) { ErrorDetails = SafeMessageFor(error) };
    }

    // Our own messages are safe to show. One from .NET may hold a file's name as it is.
    private static ErrorDetails? SafeMessageFor(Exception error)
    {
        if (error is JsonPathToolsException or UsageException)
            return null;
        string shown = Printable.Of(error.Message);
        return shown == error.Message ? null : new ErrorDetails(shown);
    }

    private static ErrorCategory CategoryOf(string id) => id switch
    {
        "InvalidJsonPath" or "InvalidArgument" => ErrorCategory.InvalidArgument,
        "InvalidJson" => ErrorCategory.InvalidData,
        "JsonPathNotFound" => ErrorCategory.ObjectNotFound,
        "ConversionFailed" => ErrorCategory.InvalidType,
        "LimitExceeded" => ErrorCategory.LimitsExceeded,
        _ => ErrorCategory.InvalidOperation,
    };
}

using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>Reads the exceptions that a file system throws.</summary>
internal static class FileErrors
{
    public const int SharingViolation = unchecked((int)0x80070020);

    private const int LockViolation = unchecked((int)0x80070021);

    /// <summary>EWOULDBLOCK, which the runtime also gives for a file that is open with FileShare.None.</summary>
    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>The runtime reports a write past the size limit (EFBIG) as an argument out of range.</summary>
    public static bool IsFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>Whether another program holds the file, so that the same step may work a moment later.</summary>
    public static bool IsBusy(Exception error) =>
        error is IOException && (error.HResult is SharingViolation or LockViolation || error.HResult == WouldBlock);

    /// <summary>The cause as a sentence that is safe to show.</summary>
    public static string Describe(Exception error) => error is ArgumentOutOfRangeException
        ? "The file would be larger than its file system, or this process's limit on file size, allows."
        : Printable.Of(error.Message.TrimEnd().TrimEnd('.')) + ".";

    /// <summary>Runs a step, and gives its failure, if any.</summary>
    public static Exception? Try(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return error;
        }
    }

    public static EditFailedException NotSaved(string path, Exception cause) => new(
        $"'{Printable.Of(path)}' was left as it was, since its new text could not be saved: {Describe(cause)}", cause);
}

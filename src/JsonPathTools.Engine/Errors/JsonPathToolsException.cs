namespace JsonPathTools;

/// <summary>The base of every error that the module reports.</summary>
public abstract class JsonPathToolsException : Exception
{
    private protected JsonPathToolsException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>The first part of the error record's FullyQualifiedErrorId.</summary>
    internal abstract string ErrorId { get; }
}

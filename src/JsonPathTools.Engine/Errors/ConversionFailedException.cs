namespace JsonPathTools;

/// <summary>A value cannot become the type asked for, or cannot become JSON.</summary>
public sealed class ConversionFailedException : JsonPathToolsException
{
    internal ConversionFailedException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal override string ErrorId => "ConversionFailed";
}

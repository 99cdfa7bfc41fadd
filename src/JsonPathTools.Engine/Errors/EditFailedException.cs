namespace JsonPathTools;

/// <summary>An edit or patch cannot apply; nothing was changed.</summary>
public sealed class EditFailedException : JsonPathToolsException
{
    internal EditFailedException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal override string ErrorId => "EditFailed";
}

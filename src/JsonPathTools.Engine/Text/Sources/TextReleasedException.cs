namespace JsonPathTools.Text;

/// <summary>A pipe's text was asked for after it had been let go.</summary>
internal sealed class TextReleasedException()
    : IOException("This part of the stream has been read, and cannot be read again.");

namespace JsonPathTools;

/// <summary>The input is not JSON.</summary>
public sealed class InvalidJsonException : JsonPathToolsException
{
    internal InvalidJsonException(string message, string? path, long line, long column)
        : base(message)
    {
        Path = path;
        Line = line;
        Column = column;
    }

    /// <summary>The file, if the text came from one.</summary>
    public string? Path { get; }

    /// <summary>The line of the fault, from 1.</summary>
    public long Line { get; }

    /// <summary>The column of the fault, from 1.</summary>
    public long Column { get; }

    internal override string ErrorId => "InvalidJson";
}

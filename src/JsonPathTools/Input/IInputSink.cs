using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>Takes the kinds of input that <see cref="InputSorter"/> tells apart.</summary>
internal interface IInputSink
{
    void AddFile(string path);

    /// <summary>A piped string. All of them are one text, joined by line breaks.</summary>
    void AddText(string piece);

    /// <summary>A stream, bytes or a web response. The source is disposed after the call.</summary>
    void AddBytes(ByteSource source);

    /// <summary>A live object, or a document that is already parsed, with the file that it came from.</summary>
    void AddNode(Node root, string? path);

    /// <summary>What a native command wrote to its error stream, made safe to show. It is never data.</summary>
    void AddErrorLine(string line);
}

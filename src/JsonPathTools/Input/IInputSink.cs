using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>Takes the four kinds of input that <see cref="InputSorter"/> tells apart.</summary>
internal interface IInputSink
{
    void AddFile(string path);

    void AddText(string piece);

    void AddBytes(ByteSource source);

    void AddNode(Node root, string? path);
}

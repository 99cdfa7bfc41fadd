using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Cuts a text into one string a document, each with the comments and space around it.
/// The line break that ends a document's line is dropped where another document follows: a pipeline puts it back.
/// </summary>
internal static class DocumentStrings
{
    // A little under the longest string that .NET makes.
    private const long LongestString = 1_000_000_000;

    /// <summary>A value's text; with the comments and space around it, if it is all that its source holds.</summary>
    public static ByteSource Around(Node value)
    {
        var text = (JsonText)value.Source;
        using var window = new TextWindow(text.Bytes, TextEditor.WindowSize);
        long start = 0, end = text.EndOf(value);
        Gap.Read(window, ref start);
        Gap.Read(window, ref end);
        return start == text.StartOf(value) && window[end] < 0 ? MemorySource.Of(text.Bytes, default) : ByteSource.FromUtf8(text.CopyBytes(value));
    }

    public static void Split(ByteSource source, Action<string> emit, CancellationToken cancellation)
    {
        var options = ReadOptions.Default with { KeepsText = true, MaxDepth = int.MaxValue, Cancellation = cancellation };
        using var reader = new DocumentReader(source, options);
        using var window = new TextWindow(source, TextEditor.WindowSize);
        long start = 0;
        while (reader.TryRead(out Node root))
        {
            long end = ((JsonText)root.Source).EndOf(root), next = end;
            Gap after = Gap.Read(window, ref next);
            if (window[next] >= 0 && after.HasBreak)
            {
                for (next = end; window.ReadTrivia(ref next)!.Kind != TriviaKind.LineBreak;)
                    end = next;
            }
            else
            {
                end = next;
            }

            if (end - start > LongestString)
                throw new LimitExceededException("The document is too long for one string. Write it to a file with -OutFile, without -PassThru.");
            emit(window.GetString(start, end));
            start = next;
        }
    }
}

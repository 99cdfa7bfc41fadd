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
        bool isAlone = start == text.StartOf(value) && window[end] < 0 && !text.Options.Extract;
        return isAlone ? MemorySource.Of(text.Bytes, default) : ByteSource.FromUtf8(text.CopyBytes(value));
    }

    /// <param name="input">How the text was read before it was edited.</param>
    public static void Split(ByteSource source, Action<string> emit, ReadOptions input)
    {
        var options = new ReadOptions
        {
            Extract = input.Extract,
            KeepsText = true,
            MaxDepth = int.MaxValue,
            Cancellation = input.Cancellation,
        };
        using var reader = new DocumentReader(source, options);
        using var window = new TextWindow(source, TextEditor.WindowSize);
        long start = 0, previousEnd = -1;
        while (reader.TryRead(out Node root))
        {
            var text = (JsonText)root.Source;
            if (previousEnd >= 0)
            {
                long next = text.StartOf(root), end = EndOfLine(window, previousEnd, next);
                emit(GetString(window, start, end));
                start = end;
                if (end < next)
                    window.ReadTrivia(ref start);
            }

            previousEnd = text.EndOf(root);
        }

        long length = EndOfText(window, Math.Max(previousEnd, 0));
        if (previousEnd >= 0 || (options.Extract && length > 0))
            emit(GetString(window, start, length));
    }

    // A line break inside a comment ends no line.
    private static long EndOfLine(TextWindow window, long start, long limit)
    {
        long after = start;
        while (window.ReadTrivia(ref after) is { Kind: not TriviaKind.LineBreak } && after <= limit)
            start = after;
        return window.EndOfLine(start, limit);
    }

    private static long EndOfText(TextWindow window, long offset)
    {
        while (window.Slice(offset, long.MaxValue).Length is > 0 and int length)
            offset += length;
        return offset;
    }

    private static string GetString(TextWindow window, long start, long end) => end - start <= LongestString
        ? window.GetString(start, end)
        : throw new LimitExceededException(
            "The document is too long for one string. Write it to a file with -OutFile, without -PassThru.");
}

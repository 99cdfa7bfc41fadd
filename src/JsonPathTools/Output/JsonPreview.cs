using JsonPathTools.Errors;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Output;

/// <summary>The start of a value as compact JSON that is safe to show. The rest is never read.</summary>
internal sealed class JsonPreview : JsonWriter
{
    private const int MostBytesPerChar = 3;

    private readonly int _enoughBytes;

    private JsonPreview(int maxLength)
        : base(new Utf8Buffer(), Style.Compact) => _enoughBytes = (maxLength + 1) * MostBytesPerChar;

    public static string Of(Node value, int maxLength)
    {
        var preview = new JsonPreview(maxLength);
        try
        {
            preview.Write(value);
        }
        catch (EnoughException)
        {
            // What has been written is longer than will be shown.
        }

        return Printable.Of(preview.Output.ToString(), maxLength);
    }

    protected override void Write(Node value, string margin)
    {
        if (Output.Length >= _enoughBytes)
            throw new EnoughException();
        base.Write(value, margin);
    }

    private sealed class EnoughException : Exception;
}

using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using JsonPathTools.Values;

namespace JsonPathTools.Writing;

/// <summary>Copies the characters of a string as UTF-8, from its text if it has one.</summary>
internal static class StringBytes
{
    /// <summary>Fails, and appends nothing, on half of a surrogate pair, which UTF-8 cannot hold.</summary>
    [MethodImpl(Hot.Path)]
    public static bool TryAppend(Node value, Utf8Buffer output)
    {
        if (value.TryGetUtf8(out ReadOnlySpan<byte> content))
        {
            output.Append(content);
            return true;
        }

        if (value.TryGetText(out ReadOnlySpan<byte> token) && TryUnescape(token[1..^1], output))
            return true;

        string text = value.GetString();
        Span<byte> target = output.Reserve(Encoding.UTF8.GetByteCount(text));
        OperationStatus status = Utf8.FromUtf16(text, target, out _, out int written, replaceInvalidSequences: false);
        if (status != OperationStatus.Done)
            return false;
        output.Length += written;
        return true;
    }

    // Fails on the escapes of surrogates, and on what only unchecked text can hold. No escape grows when it is undone.
    private static bool TryUnescape(ReadOnlySpan<byte> content, Utf8Buffer output)
    {
        Span<byte> target = output.Reserve(content.Length);
        int written = 0;
        for (int plain = content.IndexOf((byte)'\\'); plain >= 0; plain = content.IndexOf((byte)'\\'))
        {
            content[..plain].CopyTo(target[written..]);
            content = content[(plain + 1)..];
            if (!Rune.TryCreate(JsonString.ValueOfEscape(content), out Rune escaped))
                return false;
            written += plain + escaped.EncodeToUtf8(target[(written + plain)..]);
            content = content[(content[0] == 'u' ? 5 : 1)..];
        }

        content.CopyTo(target[written..]);
        written += content.Length;
        if (!Utf8.IsValid(target[..written]))
            return false;
        output.Length += written;
        return true;
    }
}

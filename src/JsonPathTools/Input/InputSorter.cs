using System.Collections;
using System.Management.Automation;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;

namespace JsonPathTools.Input;

/// <summary>
/// Tells what an input object is: text, a file, bytes, or a document in itself. Only its type counts, never its
/// properties.
/// </summary>
internal sealed class InputSorter(IInputSink sink, ReadOptions options, Encoding? encoding)
{
    private const string WebResponse = "Microsoft.PowerShell.Commands.WebResponseObject";

    // Bytes in a row are one text, whether they come singly or in blocks.
    private Spool? _bytes;
    private UnrolledMembers? _members;

    /// <summary>Whether input may be waiting for its next piece, or for <see cref="Flush"/>.</summary>
    public bool IsGathering => _bytes is not null || _members is not null;

    /// <summary>Whether several such items in a row are one input or several files, and so no array.</summary>
    public static bool IsPiece(object? item) => LiveValue.Unwrap(item) switch
    {
        null => false,
        string or byte or FileInfo => true,
        var other => NativeErrorLine.TextOf(other) is not null || UnrolledMembers.IsMember(other.GetType()),
    };

    /// <param name="isPiped">A piped list is a document. As an argument it may be lines, bytes or files.</param>
    /// <param name="keepsNull">Whether $null is a document, instead of no input.</param>
    public void Sort(object? input, bool isPiped, bool keepsNull)
    {
        object? value = LiveValue.Unwrap(input);
        if (value is string text && !IsGathering)
            sink.AddText(text);
        else if (NativeErrorLine.TextOf(value) is { } line)
            AddErrorLine(line);
        else if (value is not null || keepsNull)
            SortObject(input, value, isPiped);
    }

    public void Flush()
    {
        _members?.Flush();
        if (_bytes is not { } bytes)
            return;
        _bytes = null;
        bytes.Close();
        Add(ByteSource.Decode(bytes, encoding, options.Cancellation));
    }

    private void SortObject(object? input, object? value, bool isPiped)
    {
        if (value is byte or byte[])
        {
            _members?.Flush();
            _bytes ??= new Spool();
            _bytes.Append(value as byte[] ?? [(byte)value]);
            return;
        }

        if (isPiped && _bytes is null && value is not null && UnrolledMembers.IsMember(value.GetType()))
        {
            _members ??= new UnrolledMembers(root => sink.AddNode(root, null));
            _members.Add(value);
            return;
        }

        if (value is IList { Count: > 0 } list && (!isPiped || IsFromGetContent(input)) && HoldsPieces(list))
        {
            foreach (object? piece in list)
                Sort(piece, isPiped: true, keepsNull: false);
            return;
        }

        Flush();
        switch (value)
        {
            case string text: sink.AddText(text); break;
            case FileInfo file: sink.AddFile(file.FullName); break;
            case PathInfo path: sink.AddFile(path.ProviderPath); break;
            case DirectoryInfo: break; // Get-ChildItem lists folders among the files.
            case Stream stream: AddStream(stream, encoding); break;
            case not null when TypeNames.IsA(value, WebResponse): AddBody(PSObject.AsPSObject(value)); break;
            default: AddObject(input, (value as IDocumentHolder)?.Path); break;
        }
    }

    // Get-Content -ReadCount pipes lines in batches.
    private static bool IsFromGetContent(object? input) =>
        input is PSObject wrapper && wrapper.Properties["ReadCount"] is PSNoteProperty;

    // All are lines, all bytes or all files, apart from a native command's error lines.
    private static bool HoldsPieces(IList list)
    {
        Type? kind = null;
        foreach (object? item in list)
        {
            object? bare = LiveValue.Unwrap(item);
            if (NativeErrorLine.TextOf(bare) is not null)
                continue;
            kind ??= bare?.GetType();
            if (bare is not (string or byte or FileInfo) || bare.GetType() != kind)
                return false;
        }

        return true;
    }

    private void AddErrorLine(string line)
    {
        if (!string.IsNullOrWhiteSpace(line))
            sink.AddErrorLine(Printable.Of(line));
    }

    private void AddObject(object? input, string? path) =>
        sink.AddNode(LiveValue.From(input, options.MaxDepth, options.Cancellation), path);

    private void AddBody(PSObject response)
    {
        var body = (MemoryStream)response.Properties["RawContentStream"].Value;
        var declared = response.Properties["Encoding"]?.Value as Encoding;
        AddStream(new MemoryStream(body.ToArray()), encoding ?? declared);
    }

    private void AddStream(Stream stream, Encoding? streamEncoding)
    {
        if (!stream.CanRead)
            throw new IOException("The stream cannot be read: it is closed, or open for writing only.");
        Add(ByteSource.FromStream(stream, streamEncoding, options.Cancellation));
    }

    private void Add(ByteSource source)
    {
        using (source)
            sink.AddBytes(source);
    }
}

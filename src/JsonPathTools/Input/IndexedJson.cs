using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools;

/// <summary>
/// A document that is read and checked once, for many queries. It never changes, and any thread may query it.
/// </summary>
public sealed class IndexedJson : IDocumentHolder, IFormattable
{
    private readonly Node _root;

    internal IndexedJson(InputDocument document, ReadOptions options)
    {
        Path = document.Path;
        _root = document.Root.Source switch
        {
            JsonText { Options.KeepsPages: true } => document.Root,
            JsonText text => JsonText.Parse(text.CopyBytes(document.Root), options),
            _ => JsonText.Parse(document.Root.GetRawText(), options),
        };
    }

    /// <summary>The file that was read, if any.</summary>
    public string? Path { get; }

    /// <summary>The type of the document's root.</summary>
    public JsonType Type => _root.Type;

    /// <summary>The size of the document, in bytes of UTF-8.</summary>
    public long Size => Text.EndOf(_root) - Text.StartOf(_root);

    Node IDocumentHolder.Root => _root;

    private JsonText Text => (JsonText)_root.Source;

    /// <summary>The document's text, as it was written.</summary>
    public override string ToString() => _root.GetRawText();

    /// <summary>Gives the views a file name that is safe to show.</summary>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        format == nameof(Path) ? Printable.Of(Path) : ToString();
}

using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>
/// Turns the changes to one document into splices. An edit walks down from <see cref="Root"/> in the order of the text,
/// changing a <see cref="EditSite"/> or opening its <see cref="ContainerPlan"/>; so splices come in order and never overlap.
/// </summary>
internal sealed class Planner(DocumentText document, SpliceWriter output, ChangeLog? log, CancellationToken cancellation)
{
    private const int ExcerptBytes = 1024;

    private Utf8Buffer? _json;

    public DocumentText Document => document;

    public SpliceWriter Output => output;

    public CancellationToken Cancellation => cancellation;

    public EditSite Root => field ??= new EditSite(this, owner: null, new Child(0, document.Root), previous: default);

    /// <summary>The file that the document comes from, if any.</summary>
    public string? File => document.Text.Bytes.Path;

    /// <summary>Text whose values are written as they stand there, not in the document's style.</summary>
    public JsonText? Verbatim { get; set; }

    /// <summary>Counts one change, and gives the log if that is to be named in it.</summary>
    public ChangeLog? LogChange() => log is not null && log.CountChange() ? log : null;

    /// <summary>Whether writing a value takes a style, which is worth reading only then.</summary>
    public bool NeedsStyle(Node value) => value.IsContainer && (value.Source == Verbatim || value.WrittenChildren.MoveNext());

    public string Render(Node value, Style style)
    {
        _json ??= new Utf8Buffer();
        _json.Length = 0;
        new NewValueWriter(_json, style, Verbatim).Write(value);
        return _json.ToString();
    }

    public string Excerpt(Node value)
    {
        long start = document.StartOf(value);
        return ChangeLog.Excerpt(document.Window.GetString(start, Math.Min(document.EndOf(value), start + ExcerptBytes)));
    }

    /// <summary>An error about a value of the document, with its file and line.</summary>
    public EditFailedException Failure(Node value, string message, Exception? cause = null) =>
        new(File is null ? message : $"{Printable.Of(File)}, line {document.Text.PositionOf(value).Line}: {message}", cause);
}

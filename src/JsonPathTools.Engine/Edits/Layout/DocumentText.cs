using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>A document together with the text between its values.</summary>
/// <param name="reader">What reads the documents around it; null if it stands alone.</param>
internal sealed class DocumentText(Node root, TextWindow window, DocumentReader? reader)
{
    private const int SmallWindow = 8 << 10;

    private readonly JsonText _text = (JsonText)root.Source;
    private bool? _isRecord;

    public Node Root => root;

    public JsonText Text => _text;

    public TextWindow Window => window;

    /// <summary>Whether this is a record of JSON Lines, which must stay on its line.</summary>
    public bool IsRecord => _isRecord ??= reader is not null && (reader.IsJsonLines || IsFollowed()) && IsOnOneLine();

    /// <summary>The text of a value that is kept in memory, such as one of a patch.</summary>
    public static DocumentText Around(Node value) =>
        new(value, new TextWindow(((JsonText)value.Source).Bytes, SmallWindow), reader: null);

    public long StartOf(Node node) => _text.StartOf(node);

    public long StartOf(Child child) => _text.StartOf(child.IsMember ? child.Name : child.Value);

    public long EndOf(Node node) => _text.EndOf(node);

    public Gap GapAt(long offset) => Gap.Read(window, ref offset);

    public Gap GapAfter(Node node) => GapAt(EndOf(node));

    /// <summary>The gap before the child that follows another, or before the first if there is no other.</summary>
    public Gap GapBefore(Node container, Node previous) =>
        previous.Exists ? GapAfter(previous) : GapAt(StartOf(container) + 1);

    public bool HasCommentIn(Node value) => value.IsContainer && HasSlashIn(value) && HasCommentInGapsOf(value);

    // Far quicker than a walk, and most text has no slash.
    private bool HasSlashIn(Node value)
    {
        long start = StartOf(value), end = EndOf(value);
        while (window.Slice(start, end) is { IsEmpty: false } bytes)
        {
            if (bytes.Contains((byte)'/'))
                return true;
            start += bytes.Length;
        }

        return false;
    }

    private bool HasCommentInGapsOf(Node value)
    {
        if (!value.IsContainer)
            return false;
        Limits.EnsureStack();
        foreach (Child child in value.WrittenChildren)
        {
            bool isAtColon = child.IsMember && window.HasCommentInGap(EndOf(child.Name));
            if (isAtColon || window.HasCommentInGap(EndOf(child.Value)) || HasCommentInGapsOf(child.Value))
                return true;
        }

        return window.HasCommentInGap(StartOf(value) + 1);
    }

    private bool IsOnOneLine() => window.EndOfLine(StartOf(root), EndOf(root)) == EndOf(root);

    private bool IsFollowed() => _text.Tape.FindNext(_text.Tape.Last(root.Id)) >= 0;
}

using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>
/// Spells the values that an edit brings into a document: from their own text where they keep it, and otherwise in the
/// style of their new place.
/// </summary>
internal sealed class NewText(Planner planner)
{
    private DocumentText? _otherDocument;

    /// <summary>Whether writing a value takes a style, which is worth reading only then.</summary>
    public static bool NeedsStyle(NewValue value) =>
        value.Node.IsContainer && (value.IsRaw || value.BringsComments || value.Node.WrittenChildren.MoveNext());

    /// <summary>Whether a value is written from its own text.</summary>
    public bool KeepsText(NewValue value)
    {
        Node original = OriginalOf(value);
        if (!(value.IsRaw || value.BringsComments) || !original.IsText)
            return false;
        if (!value.IsRaw)
            return TakesComments(original) && DocumentOf(original).HasCommentIn(original);

        // Text of several lines would break a record of JSON Lines.
        return !original.IsContainer || IsOwn(original) || !planner.Document.IsRecord
            || !original.GetRawText().AsSpan().ContainsAny('\n', '\r');
    }

    public string Of(NewValue value, Style style)
    {
        if (KeepsText(value))
        {
            string text = value.Children is null ? value.Node.GetRawText() : Revised(value.Origin!, value);
            return Indentation.Shift(text, style, changesUnit: value.Origin is { } origin && !IsOwn(origin.Value));
        }

        if (value.Children is { Count: > 0 } children)
            return Compose(value.Node.Type, children, style);
        if (value.Node.IsContainer)
            return WriteContainer(value.Node, style);
        return value.ScalarText;
    }

    /// <summary>A new member's name. One that has moved keeps its quotes and escapes.</summary>
    public string NameOf(NewChild member) =>
        member.Value.Origin is { Child: { IsMember: true, Name: var old } } && IsOwn(old)
        && old.GetString() == member.Name
            ? old.GetRawText()
            : JsonString.Quote(member.Name!);

    /// <summary>The text of an old value, with the changes that make it another.</summary>
    public string Revised(Origin old, NewValue value)
    {
        DocumentText document = DocumentOf(old.Value);
        var splices = new SpliceList(document.Window);
        ChangeLog? log = IsOwn(old.Value) ? planner.Log : null;
        var apart = new Planner(document, splices, log, planner.Cancellation)
        {
            Host = planner.Host,
            Revision = IsOwn(old.Value) ? planner.Revision : Revision.WithoutMoves,
        };
        apart.Revision.Write(TextSite.At(old, apart), value);
        return splices.ApplyTo(document.StartOf(old.Value), document.EndOf(old.Value));
    }

    /// <summary>The comments that a new child brings from around its old place.</summary>
    public ChildComments? CommentsOf(NewChild child)
    {
        bool isMoved = child.Value.Origin is { } origin && IsOwn(origin.Value) && planner.Revision.Moves(origin.Value);
        return isMoved || child.Value.BringsComments ? CommentsAround(child.Value, child.Name is not null) : null;
    }

    /// <summary>The same for a value that takes the place of an old child's.</summary>
    public ChildComments? CommentsOfReplacement(NewValue value, Child old) =>
        value is { BringsComments: true, IsRaw: true } ? CommentsAround(value, old.IsMember) : null;

    private static Node OriginalOf(NewValue value) =>
        value.Children is null ? value.Node : value.Origin?.Value ?? default;

    private static void EnsureWritable(long length)
    {
        if (length > Limits.TokenBytes)
        {
            throw new LimitExceededException(
                "One new value comes to more than 256 MiB of JSON text. Write it in parts.");
        }
    }

    private bool IsOwn(Node value) => value.Source == planner.Document.Text;

    // Programs read JSON Lines, and a line comment would split a record.
    private bool TakesComments(Node original) => IsOwn(original) || !planner.Document.IsRecord;

    private ChildComments? CommentsAround(NewValue value, bool isMember)
    {
        if (value.Origin is not { Parent: { } parent, Value.IsText: true } origin || !TakesComments(origin.Value))
            return null;
        var comments = ChildComments.Read(DocumentOf(origin.Value), parent.Value, origin.Previous, origin.Child);
        if (!isMember)
            comments?.LiftColonComments();
        return comments;
    }

    private DocumentText DocumentOf(Node value)
    {
        if (IsOwn(value))
            return planner.Document;
        if (_otherDocument?.Text != value.Source)
            _otherDocument = DocumentText.Around(value);
        return _otherDocument;
    }

    private string WriteContainer(Node value, Style style)
    {
        var text = new StringBuilder();
        var json = new Utf8Buffer(part =>
        {
            text.Append(part.ToString());
            EnsureWritable(text.Length);
        });
        new JsonWriter(json, style) { Cancellation = planner.Cancellation }.Write(value);
        return text.Length == 0 ? json.ToString() : text.Append(json.ToString()).ToString();
    }

    // A new container around values that may have text and comments of their own.
    private string Compose(JsonType type, IReadOnlyList<NewChild> children, Style style)
    {
        Limits.EnsureStack();
        Style inner = style.LineBreak is null ? style : style with { Margin = style.Margin + style.Unit };
        Gap newLine = Gap.NewLine(style.LineBreak ?? planner.LineBreak, style.Margin + style.Unit);
        Gap closingLine = Gap.NewLine(newLine[0].Text, style.Margin);
        var text = new StringBuilder(type == JsonType.Object ? "{" : "[");
        ChildComments? comments = null;
        for (int i = 0; i < children.Count; i++)
        {
            planner.Cancellation.ThrowIfCancellationRequested();
            Gap before = i == 0 && style.LineBreak is null ? Gap.Blank(style.PaddingOf(type)) : style.ToSeparator();
            before.SetComma(i > 0);
            comments?.PutTrailing(before, newLine);
            comments = CommentsOf(children[i]);
            comments?.PutLeading(before, newLine);
            text.Append(before);
            if (children[i].Name is not null)
                text.Append(NameOf(children[i])).Append(comments?.AroundColon?.ToString() ?? style.Colon);
            text.Append(Of(children[i].Value, inner));
            EnsureWritable(text.Length);
        }

        Gap closing = style.LineBreak is null ? Gap.Blank(style.PaddingOf(type)) : closingLine[..];
        closing.SetComma(style.LineBreak is not null && style.HasTrailingComma);
        comments?.PutTrailing(closing, closingLine);
        return text.Append(closing).Append(type == JsonType.Object ? '}' : ']').ToString();
    }
}

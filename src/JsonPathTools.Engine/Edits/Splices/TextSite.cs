using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>A site in a text, whose changes become splices as they are made.</summary>
/// <param name="planner">The planner of the document.</param>
/// <param name="parent">The site of its container; null at the root.</param>
/// <param name="owner">The plan of its container, if that is being walked.</param>
/// <param name="child">The value, with its name or index.</param>
/// <param name="previous">The value before it in the container, if any.</param>
internal sealed class TextSite(Planner planner, TextSite? parent, ContainerPlan? owner, Child child, Node previous)
    : EditSite(parent, child)
{
    private const int ExcerptBytes = 1024;

    private long? _end;

    public Planner Planner => planner;

    public override CancellationToken Cancellation => planner.Cancellation;

    public override ChangeLog? Log => planner.Log;

    public override string? File => Document.Text.Bytes.Path;

    public override Origin Origin
    {
        get
        {
            Limits.EnsureStack();
            return field ??= new Origin(Parent?.Origin, Child, previous);
        }
    }

    /// <summary>The style of the container that stands here. An empty one has that of a new one in its place.</summary>
    public Style Style
    {
        get
        {
            Limits.EnsureStack();
            return field ??= StyleReader.Read(Document, Value, OuterStyle());
        }
    }

    /// <summary>Where the value ends. It is kept, since finding it may visit every page of a large value.</summary>
    public long End => _end ??= Document.EndOf(Value);

    /// <summary>The indent of the line on which the value starts.</summary>
    public string LineIndent => field ??= Document.Window.IndentAt(Document.StartOf(Value));

    protected override NormalizedPath RootPath => planner.Host?.Path.AppendVerbatim(".json()") ?? NormalizedPath.Root;

    private TextSite? Container => (TextSite?)Parent;

    private DocumentText Document => planner.Document;

    /// <summary>The site of a value that is changed apart from its container.</summary>
    public static TextSite At(Origin origin, Planner planner)
    {
        Limits.EnsureStack();
        TextSite? container = origin.Parent is null ? null : At(origin.Parent, planner);
        return new TextSite(planner, container, owner: null, origin.Child, origin.Previous);
    }

    public override void Replace(NewValue value)
    {
        long start = Document.StartOf(Value), end = End;
        ChildComments? comments = owner is null ? null : planner.NewText.CommentsOfReplacement(value, Child);
        if (comments is null && IsSameAs(value, start, end))
            return;

        string text = planner.NewText.Of(value, NewText.NeedsStyle(value) ? StyleOfReplacement(value) : Style.Compact);
        Log?.CountChange()?.Add($"set {Path} to {ChangeLog.Excerpt(text)} (was {Excerpt(Value)})");
        if (comments is not null)
            owner!.RewriteCurrent(TextOfName(comments) + text, comments, keepsComments: true);
        else
            Splice(start, end, Parent is null && !value.Node.IsContainer ? SetApart(text, start, end) : text);
    }

    public override void Update(NewValue value)
    {
        bool isAlike = Value.IsContainer && Value.Type == value.Node.Type && !planner.NewText.KeepsText(value);
        if (isAlike && Document.HasCommentIn(Value) && !NodeEquality.Ordered.Equals(Value, value.Node))
            Revise(value.InParts());
        else
            Replace(value);
    }

    public override void Revise(NewValue value)
    {
        planner.Revision = value.Children is null ? Revision.WithoutMoves : Revision.Survey(this, value);
        planner.Revision.Write(this, value);
    }

    public override void ReplaceWithin(List<Splice> splices)
    {
        var content = new StringContent(Document.Window, Document.StartOf(Value));
        foreach (Splice splice in splices)
        {
            long start = content.OffsetOf(splice.Start), end = content.OffsetOf(splice.End);
            Splice(start, end, content.Escape(splice.Text));
        }
    }

    public override void Rename(string name)
    {
        LogRenaming(name);
        Splice(Document.StartOf(Child.Name), Document.EndOf(Child.Name), JsonString.Quote(name));
    }

    public override void Remove(bool isMoved = false)
    {
        LogRemoval();
        if (owner is null)
            planner.Remover!.Remove(Document.StartOf(Value), End);
        else
            owner.RemoveCurrent(isMoved);
    }

    public override ContainerPlan Open()
    {
        Limits.EnsureStack();
        Keep();
        return new ContainerPlan(this);
    }

    public override string Excerpt(Node value)
    {
        if (value.Source != Document.Text)
            return base.Excerpt(value);
        long start = Document.StartOf(value), end = Math.Min(Document.EndOf(value), start + ExcerptBytes);
        return ChangeLog.Excerpt(Document.Window.GetString(start, end));
    }

    public override string Locate(string message)
    {
        if (planner.Host is { } host)
            return host.Locate(message);
        return File is null ? message : $"{Printable.Of(File)}, line {Value.FindLine()}: {message}";
    }

    /// <summary>
    /// The style for a new child of this container: many lines if it starts a line, unless a neighbour of its kind
    /// shows otherwise. Among the members of an object, a neighbour speaks only for values with nothing nested in them.
    /// </summary>
    public Style StyleOfChild(NewValue value, Gap before, Node neighbour)
    {
        Style style = before.HasBreak
            ? Style with { LineBreak = before[before.LastBreak].Text, Margin = before.Indent }
            : Style with { LineBreak = null };
        bool isAlike = neighbour.Exists && neighbour.Type == value.Node.Type && HasChildren(neighbour);
        bool isModel = isAlike && !planner.NewText.KeepsText(value)
            && (Value.Type == JsonType.Array || IsFlat(value.Node));
        return isModel ? StyleReader.Read(Document, neighbour, style) : style;
    }

    private static bool HasChildren(Node node) => node.WrittenChildren.MoveNext();

    private static bool IsFlat(Node container)
    {
        foreach (Child each in container.WrittenChildren)
        {
            if (each.Value.IsContainer)
                return false;
        }

        return HasChildren(container);
    }

    // Raw text and numbers are written as they are given, so only their spelling counts.
    private bool IsSameAs(NewValue value, long start, long end)
    {
        if (!planner.NewText.KeepsText(value) && value.Node.Type != JsonType.Number)
            return NodeEquality.Ordered.Equals(Value, value.Node);
        if (value.Children is not null)
            return false;
        string text = value.Node.GetRawText();
        bool mayFit = end - start >= text.Length && end - start <= 3L * text.Length;
        return mayFit && Document.Window.GetString(start, end) == text;
    }

    private string TextOfName(ChildComments comments)
    {
        if (!Child.IsMember)
            return "";
        return Child.Name.GetRawText() + (comments.AroundColon ?? Document.GapAfter(Child.Name));
    }

    // Documents may stand back to back, where two numbers would become one.
    private string SetApart(string scalar, long start, long end)
    {
        bool touchesBefore = start > 0 && Document.Window[start - 1] is > ' ' and not '/';
        bool touchesAfter = Document.Window[end] is > ' ' and not '/';
        return (touchesBefore ? " " : "") + scalar + (touchesAfter ? " " : "");
    }

    private Style OuterStyle()
    {
        if (Container is null)
            return Style.Compact;
        return HasChildren(Value) ? Container.Style : StyleOfNew(new NewValue(Value));
    }

    private Style StyleOfReplacement(NewValue value)
    {
        if (Container is null)
            return Value.IsContainer ? Style : Style.Compact;
        bool isModel = HasChildren(Value) && (Style.LineBreak is not null || !planner.NewText.KeepsText(value));
        return isModel ? Style : StyleOfNew(value);
    }

    private Style StyleOfNew(NewValue value) =>
        Container!.StyleOfChild(value, Document.GapBefore(Container.Value, previous), previous);

    // Settles that this value stays, which lets the removals before it be written.
    private void Keep()
    {
        planner.Remover?.Flush();
        owner?.KeepCurrent();
    }

    private void Splice(long start, long end, string text)
    {
        Keep();
        planner.Output.Cut(start, end);
        planner.Output.Write(text);
    }
}

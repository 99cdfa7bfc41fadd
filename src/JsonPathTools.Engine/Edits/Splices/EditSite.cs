using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>A value of the document that an edit has walked to, and the changes that can be made to it there.</summary>
/// <param name="planner">The planner of the document.</param>
/// <param name="owner">The plan of its container; null at the root.</param>
/// <param name="child">The value, with its name or index.</param>
/// <param name="previous">The value before it in the container, if any.</param>
internal sealed class EditSite(Planner planner, ContainerPlan? owner, Child child, Node previous)
{
    public Planner Planner => planner;

    public EditSite? Parent => owner?.Container;

    public int Depth { get; } = owner is null ? 0 : owner.Container.Depth + 1;

    public Child Child => child;

    public Node Value => child.Value;

    public NormalizedPath Path
    {
        get
        {
            Limits.EnsureStack();
            return field ??= Parent is null ? NormalizedPath.Root : child.IsMember ? Parent.Path.Append(child.Name.GetString()) : Parent.Path.Append(child.Index);
        }
    }

    /// <summary>The path as a message may show it.</summary>
    public string ShownPath => Printable.Of(Path.ToString());

    public string ShownValue => $"{TypePhrase.Of(Value.Type)} ({planner.Excerpt(Value)})";

    /// <summary>The style of the container that stands here. An empty one has that of a new one in its place.</summary>
    public Style Style
    {
        get
        {
            Limits.EnsureStack();
            return field ??= StyleReader.Read(Document, Value, Parent is null ? Style.Compact : HasChildren(Value) ? Parent.Style : StyleOfNew(Value));
        }
    }

    private DocumentText Document => planner.Document;

    /// <summary>Puts another value here. One that says what the old one says leaves its spelling and comments alone.</summary>
    public void Replace(Node value)
    {
        long start = Document.StartOf(Value), end = Document.EndOf(Value);
        if (value.Source == planner.Verbatim ? IsSpelledAs(value.GetRawText(), start, end) : IsSameAs(value, start, end))
            return;

        string text = planner.Render(value, planner.NeedsStyle(value) ? StyleOfReplacement(value) : Style.Compact);
        planner.LogChange()?.Add($"set {Path} to {ChangeLog.Excerpt(text)} (was {planner.Excerpt(Value)})");
        Splice(start, end, Parent is null && !value.IsContainer ? SetApart(text, start, end) : text);
    }

    public void Rename(string name)
    {
        string quoted = JsonString.Quote(name);
        planner.LogChange()?.Add($"rename {Path} to {quoted}");
        Splice(Document.StartOf(child.Name), Document.EndOf(child.Name), quoted);
    }

    public void Remove()
    {
        planner.LogChange()?.Add($"remove {Path} (was {planner.Excerpt(Value)})");
        owner!.RemoveCurrent();
    }

    /// <summary>Starts on the children of the container that stands here.</summary>
    public ContainerPlan Open()
    {
        Limits.EnsureStack();
        owner?.KeepCurrent();
        return new ContainerPlan(this);
    }

    /// <summary>
    /// The style for a new child of this container: many lines if it starts a line, unless a neighbour of its kind shows otherwise.
    /// Among the members of an object, a neighbour speaks only for values with nothing nested in them.
    /// </summary>
    public Style StyleOfChild(Node value, Gap before, Node neighbour)
    {
        Style style = before.HasBreak ? Style with { LineBreak = before[before.LastBreak].Text, Margin = before.Indent } : Style with { LineBreak = null };
        bool isModel = neighbour.Exists && neighbour.Type == value.Type && HasChildren(neighbour) && value.Source != planner.Verbatim
            && (Value.Type == JsonType.Array || IsFlat(value));
        return isModel ? StyleReader.Read(Document, neighbour, style) : style;
    }

    public EditFailedException Failure(string message, Exception? cause = null) => planner.Failure(Value, message, cause);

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

    // A number is written as it was given, so only its spelling counts.
    private bool IsSameAs(Node value, long start, long end) =>
        value.Type == JsonType.Number ? IsSpelledAs(value.GetRawText(), start, end) : NodeEquality.Ordered.Equals(Value, value);

    private bool IsSpelledAs(string text, long start, long end) =>
        end - start >= text.Length && end - start <= 3L * text.Length && Document.Window.GetString(start, end) == text;

    // Documents may stand back to back, where two numbers would become one.
    private string SetApart(string scalar, long start, long end) =>
        (start > 0 && Document.Window[start - 1] is > ' ' and not '/' ? " " : "") + scalar + (Document.Window[end] is > ' ' and not '/' ? " " : "");

    private Style StyleOfReplacement(Node value) =>
        Parent is null ? (Value.IsContainer ? Style : Style.Compact)
        : HasChildren(Value) && (Style.LineBreak is not null || value.Source != planner.Verbatim) ? Style
        : StyleOfNew(value);

    private Style StyleOfNew(Node value)
    {
        Gap before = previous.Exists ? Document.GapAfter(previous) : Document.GapAt(Document.StartOf(Parent!.Value) + 1);
        return Parent!.StyleOfChild(value, before, previous);
    }

    private void Splice(long start, long end, string text)
    {
        owner?.KeepCurrent();
        planner.Output.Cut(start, end);
        planner.Output.Write(text);
    }
}

using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// A site in a value that has no text, such as a live object. The value is only read: each site notes its own change,
/// and the sites that an edit has reached form a tree, from which the caller makes the edited copy.
/// </summary>
internal sealed class TreeSite : EditSite
{
    private Dictionary<(string? Name, long Index), TreeSite>? _children;
    private List<(long Ordinal, NewChild Child)>? _insertions;

    private TreeSite(Node root, ChangeLog? log, CancellationToken cancellation)
        : base(parent: null, new Child(0, root)) => (Log, Cancellation) = (log, cancellation);

    private TreeSite(TreeSite parent, Child child)
        : base(parent, child) => (Log, Cancellation) = (parent.Log, parent.Cancellation);

    public override Origin Origin => new(parent: null, Child);

    public override CancellationToken Cancellation { get; }

    public override ChangeLog? Log { get; }

    public NewValue? Replacement { get; private set; }

    public string? NewName { get; private set; }

    public bool IsRemoved { get; private set; }

    /// <summary>Whether anything inside the value has changed.</summary>
    public bool HasChanges { get; private set; }

    /// <summary>The new children in order, each with the position of the old child that it goes in front of.</summary>
    public IReadOnlyList<(long Ordinal, NewChild Child)> Insertions => _insertions ?? [];

    public IEnumerable<TreeSite> Entered => _children?.Values ?? Enumerable.Empty<TreeSite>();

    /// <summary>Runs an edit on a whole document, and gives the site of its root.</summary>
    public static TreeSite Edit(JsonEdit edit, Node root, ChangeLog? log, CancellationToken cancellation)
    {
        var site = new TreeSite(root, log, cancellation);
        try
        {
            if (edit.Wants(root, file: null))
                edit.Apply(site);

            // Records that arrive one by one are no whole input to judge.
            if (root.Type == JsonType.Array)
                edit.EndInput();
            return site;
        }
        catch
        {
            edit.ForgetInput();
            throw;
        }
    }

    /// <summary>The site of a member, or of an element if there is no name; null if no edit has reached it.</summary>
    public TreeSite? Find(string? name, long index) => _children?.GetValueOrDefault(KeyOf(name, index));

    /// <inheritdoc cref="Find(string, long)"/>
    public TreeSite? Find(Child child) => Find(NameOf(child), child.Index);

    public TreeSite Enter(Child child)
    {
        if (Find(child) is { } known)
            return known;
        var site = new TreeSite(this, child);
        _children ??= [];
        _children.Add(KeyOf(NameOf(child), child.Index), site);
        return site;
    }

    /// <summary>The value with its changes made. What has not changed is the very node that it was.</summary>
    public Node ToNode()
    {
        if (Replacement is not null || !HasChanges)
            return Replacement?.Node ?? Value;

        Limits.EnsureStack();
        List<NewChild> children = [];
        int inserted = 0;
        for (ChildCursor old = Value.Children; old.MoveNext();)
        {
            for (; inserted < Insertions.Count && Insertions[inserted].Ordinal <= old.Ordinal; inserted++)
                children.Add(Insertions[inserted].Child);
            TreeSite? site = Find(old.Current);
            var value = new NewValue(site?.ToNode() ?? old.Current.Value);
            if (site is not { IsRemoved: true })
                children.Add(new NewChild(site?.NewName ?? NameOf(old.Current), value));
        }

        children.AddRange(Insertions.Skip(inserted).Select(insertion => insertion.Child));
        return NewValue.Container(Value.Type, children).Node;
    }

    public override void Replace(NewValue value)
    {
        if ((value.Children is null && value.Origin?.IsOf(Value) == true) || IsSameScalar(value.Node))
            return;
        Log?.CountChange()?.Add($"set {Path} to {Excerpt(value.Node)} (was {Excerpt(Value)})");
        Replacement = value;
        NoteChangeIn(Parent);
    }

    public override void ReplaceWithin(List<Splice> splices)
    {
        using var window = new TextWindow(MemorySource.Of(Value.GetString()), TextEditor.WindowSize);
        var text = new StringBuilder();
        long copied = 0;
        foreach (Splice splice in splices)
        {
            text.Append(window.GetString(copied, splice.Start)).Append(splice.Text);
            copied = splice.End;
        }

        long end = copied;
        while (window.Slice(end, long.MaxValue).Length is > 0 and int length)
            end += length;
        Replacement = new NewValue(ComputedValue.Of(text.Append(window.GetString(copied, end)).ToString()));
        NoteChangeIn(Parent);
    }

    public override void Rename(string name)
    {
        LogRenaming(name);
        NewName = name;
        NoteChangeIn(Parent);
    }

    public override void Remove(bool isMoved = false)
    {
        LogRemoval();
        IsRemoved = true;
        NoteChangeIn(Parent);
    }

    public override ChildWalk Open()
    {
        Limits.EnsureStack();
        return new Walk(this);
    }

    private static string? NameOf(Child child) => child.IsMember ? child.Name.GetString() : null;

    private static (string?, long) KeyOf(string? name, long index) => (name, name is null ? index : 0);

    private static void NoteChangeIn(EditSite? container)
    {
        for (; container is TreeSite { HasChanges: false } site; container = container.Parent)
            site.HasChanges = true;
    }

    // The old value then keeps its .NET type. Containers are not compared, since that would walk them.
    private bool IsSameScalar(Node value)
    {
        if (value.IsContainer || !NodeEquality.Ordered.Equals(value, Value))
            return false;
        return value.Type != JsonType.Number || value.GetRawText() == Value.GetRawText();
    }

    private sealed class Walk(TreeSite container) : ChildWalk
    {
        private ChildCursor _children = container.Value.Children;
        private bool _isAtEnd;

        public override Child Current => _children.Current;

        public override long Ordinal => _children.Ordinal;

        public override EditSite CurrentSite => container.Enter(Current);

        public override bool MoveNext()
        {
            container.Cancellation.ThrowIfCancellationRequested();
            _isAtEnd = _isAtEnd || !_children.MoveNext();
            return !_isAtEnd;
        }

        public override void Insert(NewChild child)
        {
            container._insertions ??= [];
            long index = Ordinal + container._insertions.Count;
            container.Log?.CountChange()?.Add(
                $"add {container.PathOf(child.Name, index)} as {ChangeLog.Excerpt(child.Value.Node)}");
            container._insertions.Add((Ordinal, child));
            NoteChangeIn(container);
        }

        public override void Close()
        {
        }
    }
}

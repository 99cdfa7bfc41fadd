using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>New text for a range of UTF-8 bytes.</summary>
internal readonly record struct Splice(long Start, long End, string Text);

/// <summary>
/// A value that an edit has walked to, and the changes that can be made to it there. An edit walks down from the root
/// in the order of the document, and knows only sites. So the same edit changes text and live objects.
/// </summary>
/// <param name="parent">The site of its container; null at the root.</param>
/// <param name="child">The value, with its name or index.</param>
internal abstract class EditSite(EditSite? parent, Child child)
{
    public EditSite? Parent => parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public Child Child => child;

    public Node Value => child.Value;

    public abstract Origin Origin { get; }

    public abstract CancellationToken Cancellation { get; }

    /// <summary>Where the changes are named, if anyone asks.</summary>
    public abstract ChangeLog? Log { get; }

    /// <summary>The file that the document comes from, if any.</summary>
    public virtual string? File => null;

    public NormalizedPath Path
    {
        get
        {
            Limits.EnsureStack();
            return field ??= parent?.PathOf(child.IsMember ? child.Name.GetString() : null, child.Index) ?? RootPath;
        }
    }

    /// <summary>The path as a message may show it.</summary>
    public string ShownPath => Printable.Of(Path.ToString());

    public string ShownValue =>
        Value.Type == JsonType.Null ? "null" : $"{TypePhrase.Of(Value.Type)} ({Excerpt(Value)})";

    protected virtual NormalizedPath RootPath => NormalizedPath.Root;

    /// <summary>The path of a member, or of an element if there is no name.</summary>
    public NormalizedPath PathOf(string? name, long index) => name is null ? Path.Append(index) : Path.Append(name);

    /// <summary>Puts another value here. One that says what the old one says changes nothing.</summary>
    public abstract void Replace(NewValue value);

    /// <summary>As <see cref="Replace"/>, but the parts that both values have keep their comments.</summary>
    public virtual void Update(NewValue value) => Replace(value);

    /// <summary>Puts a value here that was made from the old one, and changes only what differs.</summary>
    public virtual void Revise(NewValue value) => Replace(value);

    /// <summary>Changes parts of a string. The splices are in order, and count the bytes of its content.</summary>
    public abstract void ReplaceWithin(List<Splice> splices);

    public abstract void Rename(string name);

    /// <param name="isMoved">Whether the value goes elsewhere, and takes the comment lines above it along.</param>
    public abstract void Remove(bool isMoved = false);

    /// <summary>Starts on the children of the container that stands here.</summary>
    public abstract ChildWalk Open();

    /// <summary>The start of a value, for a message.</summary>
    public virtual string Excerpt(Node value) => ChangeLog.Excerpt(value);

    /// <summary>An error about this value, with its file and line.</summary>
    public EditFailedException Failure(
        string message, JsonPathMissReason? reason = null, int? segmentIndex = null, Exception? cause = null) =>
        new(Locate(message), cause) { Reason = reason, SegmentIndex = segmentIndex };

    /// <summary>Puts the file and line of this value before a message.</summary>
    public virtual string Locate(string message) => message;

    protected void LogRemoval() => Log?.CountChange()?.Add($"remove {Path} (was {Excerpt(Value)})");

    protected void LogRenaming(string name) => Log?.CountChange()?.Add($"rename {Path} to {JsonString.Quote(name)}");
}

/// <summary>Walks the children of a container once, in order, and inserts new ones on the way.</summary>
internal abstract class ChildWalk
{
    public abstract Child Current { get; }

    /// <summary>The position of the current child among those written, from 0.</summary>
    public abstract long Ordinal { get; }

    public abstract EditSite CurrentSite { get; }

    public abstract bool MoveNext();

    /// <summary>Adds a child in front of the current one, or at the end once the walk has passed them all.</summary>
    public abstract void Insert(NewChild child);

    /// <summary>Ends the walk. The children not yet reached stay as they are.</summary>
    public abstract void Close();
}

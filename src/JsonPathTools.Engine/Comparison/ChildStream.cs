using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

internal readonly record struct UnreadMember(string Name, Child Child, long Index);

/// <summary>
/// The children of a value of any size, from the front. A child is read only when it is looked at, so those that have
/// the same bytes on both sides cost one comparison of memory.
/// </summary>
internal sealed class ChildStream(ComparedValue parent)
{
    // How many bytes of two values that lie on several pages are compared before they count as large.
    private const int SameTextReach = 4 << 20;

    private readonly List<ComparedValue> _ahead = [];
    private int _taken;
    private ChildCursor _cursor = parent.Node.Children;
    private bool _isAtUnread;
    private bool _isEnded;

    public bool HasNext => _taken < _ahead.Count || MoveToUnread();

    /// <summary>One more than the index of the last child that was reached.</summary>
    public long EndIndex { get; private set; }

    private CompareOptions Options => parent.Side.Options;

    private Child Next => _taken < _ahead.Count ? new Child(0, _ahead[_taken].Node) : _cursor.Current;

    /// <summary>Passes the children at the front of both streams that are written alike.</summary>
    public static void SkipSameText(ChildStream reference, ChildStream input)
    {
        while (reference.HasNext && input.HasNext && reference.IsSameText(reference.Next, input.Next))
        {
            reference.Skip();
            input.Skip();
        }
    }

    /// <summary>Whether two members that were taken from this stream and from the other are written alike.</summary>
    public bool IsSameText(UnreadMember own, UnreadMember other) => IsSameText(own.Child, other.Child);

    public ComparedValue Read(UnreadMember member) => parent.Side.Read(parent, member.Child, member.Index);

    /// <summary>For a stream of members, none of which is peeked at.</summary>
    public UnreadMember TakeMember()
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        _isAtUnread = false;
        return new UnreadMember(_cursor.Current.Name.GetString(), _cursor.Current, _cursor.Ordinal);
    }

    public ComparedValue Peek() => Peek(1)[0];

    /// <summary>The next children, fewer only at the end.</summary>
    public ComparedValue[] Peek(int count)
    {
        if (_taken > _ahead.Count / 2)
        {
            _ahead.RemoveRange(0, _taken);
            _taken = 0;
        }

        while (_ahead.Count - _taken < count && MoveToUnread())
        {
            _ahead.Add(parent.Side.Read(parent, _cursor.Current, _cursor.Ordinal));
            _isAtUnread = false;
        }

        var children = new ComparedValue[Math.Min(count, _ahead.Count - _taken)];
        _ahead.CopyTo(_taken, children, 0, children.Length);
        return children;
    }

    public ComparedValue Take()
    {
        ComparedValue child = Peek();
        _taken++;
        return child;
    }

    /// <summary>Passes children that have been peeked at.</summary>
    public void Skip(int count) => _taken += count;

    public IEnumerable<ComparedValue> ReadRest()
    {
        while (HasNext)
            yield return Take();
    }

    // A placeholder does not accept its own text.
    private bool IsSameText(in Child own, in Child other)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        int reach = SameTextReach;
        return !Options.Placeholders && IsSameText(own, other, ref reach);
    }

    private static bool IsSameText(in Child x, in Child y, ref int reach) =>
        x.IsMember == y.IsMember
        && (!x.IsMember || IsSameText(x.Name, y.Name, ref reach))
        && IsSameText(x.Value, y.Value, ref reach);

    // False also where it cannot tell: at a live scalar, and beyond the reach.
    private static bool IsSameText(Node x, Node y, ref int reach)
    {
        if (x.TryGetText(out ReadOnlySpan<byte> own) && y.TryGetText(out ReadOnlySpan<byte> other))
        {
            reach -= own.Length;
            return own.SequenceEqual(other);
        }

        if (!x.IsContainer || x.Type != y.Type)
            return false;

        Limits.EnsureStack();
        reach--;
        ChildCursor others = y.WrittenChildren;
        foreach (Child child in x.WrittenChildren)
        {
            if (reach < 0 || !others.MoveNext() || !IsSameText(child, others.Current, ref reach))
                return false;
        }

        return !others.MoveNext();
    }

    private void Skip()
    {
        if (_taken < _ahead.Count)
            _taken++;
        else
            _isAtUnread = false;
    }

    private bool MoveToUnread()
    {
        while (!_isAtUnread && !_isEnded)
        {
            _isEnded = !_cursor.MoveNext();
            _isAtUnread = !_isEnded && (_cursor.Current.IsMember || !parent.Side.Excludes(parent, _cursor.Ordinal));
            if (_isAtUnread)
                EndIndex = _cursor.Ordinal + 1;
        }

        return _isAtUnread;
    }
}

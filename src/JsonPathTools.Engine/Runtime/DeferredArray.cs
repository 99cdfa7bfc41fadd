using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>Hands each element of an array to a handler. Returns false if the handler stopped it.</summary>
internal delegate bool ElementWalk(MatchHandler onElement);

/// <summary>
/// An array whose elements are computed from another value's children when they are asked for, as a JMESPath
/// projection's are. One walk over it holds nothing, so it streams. Any further use lists the elements once.
/// </summary>
/// <param name="source">The value that <paramref name="walk"/> reads.</param>
internal sealed class DeferredArray(Node source, ElementWalk walk) : NodeSource
{
    private List<Match>? _listed;
    private bool _wasWalked;

    public static Node Of(Node source, ElementWalk walk) => new(new DeferredArray(source, walk), 0);

    /// <summary>Walks the elements of any array, without listing those of a deferred one.</summary>
    public static bool ForEachElement(in Match array, MatchHandler onElement, CancellationToken cancellation)
    {
        if (array.Node.Source is DeferredArray deferred && deferred.CanStream)
            return deferred.Walk(onElement);

        foreach (Child element in array.Node.Children)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!onElement(array.Enter(element)))
                return false;
        }

        return true;
    }

    private bool CanStream => !_wasWalked;

    private List<Match> Listed => _listed ??= List();

    public override JsonType TypeOf(long id) => JsonType.Array;

    public override bool GetBoolean(long id) => throw new InvalidOperationException();

    public override JsonNumber GetNumber(long id) => throw new InvalidOperationException();

    public override string GetString(long id) => throw new InvalidOperationException();

    public override Node Detach(long id) => MatchList.Of(Listed).Detach();

    public override bool PassOnce(long id) => CanStream && source.Type == JsonType.Array && source.PassOnce();

    public override long CountChildren(long id)
    {
        if (!CanStream)
            return Listed.Count;

        long count = 0;
        Walk((in _) =>
        {
            count++;
            return true;
        });
        return count;
    }

    public override bool TryGetElement(long id, long index, out Node element)
    {
        if (CanStream)
            element = Find(index);
        else
            element = index < Listed.Count ? Listed[(int)index].Node : default;
        return element.Exists;
    }

    public override bool MoveNext(ref ChildCursor cursor)
    {
        if (cursor.Ordinal >= Listed.Count)
            return false;
        cursor.Current = new Child(cursor.Ordinal, Listed[(int)cursor.Ordinal].Node);
        return true;
    }

    private bool Walk(MatchHandler onElement)
    {
        Limits.EnsureStack();
        _wasWalked = true;
        return walk(onElement);
    }

    private Node Find(long index)
    {
        Node found = default;
        long seen = 0;
        Walk((in element) =>
        {
            if (seen == index)
                found = element.Node;
            seen++;
            return !found.Exists;
        });
        return found;
    }

    private List<Match> List()
    {
        List<Match> elements = [];
        Walk((in element) =>
        {
            elements.Add(element);
            return true;
        });
        return elements;
    }
}

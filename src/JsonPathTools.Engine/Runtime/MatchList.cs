using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>An array of matches, as sort() gives. They keep their locations, so they can be edited.</summary>
internal sealed class MatchList(List<Match> matches) : NodeSource
{
    public Match this[long index] => matches[(int)index];

    public static Node Of(List<Match> matches) => new(new MatchList(matches), 0);

    public override JsonType TypeOf(long id) => JsonType.Array;

    public override bool GetBoolean(long id) => throw new InvalidOperationException();

    public override JsonNumber GetNumber(long id) => throw new InvalidOperationException();

    public override string GetString(long id) => throw new InvalidOperationException();

    public override Node Detach(long id) => ComputedValue.ArrayOf(matches.ConvertAll(match => match.Node.Detach()));

    public override long CountChildren(long id) => matches.Count;

    public override bool TryGetElement(long id, long index, out Node element)
    {
        element = index < matches.Count ? this[index].Node : default;
        return element.Exists;
    }

    public override bool MoveNext(ref ChildCursor cursor)
    {
        bool hasMore = TryGetElement(0, cursor.Ordinal, out Node element);
        cursor.Current = new Child(cursor.Ordinal, element);
        return hasMore;
    }
}

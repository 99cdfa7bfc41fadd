using JsonPathTools.Values;

namespace JsonPathTools.Tests.Queries;

/// <summary>A document that counts the steps taken through its children: a measure of work that needs no clock.</summary>
internal sealed class CountedReads(Node document) : NodeSource
{
    private readonly NodeSource _source = document.Source;

    public Node Root => new(this, document.Id);

    public long Steps { get; private set; }

    public override JsonType TypeOf(long id) => _source.TypeOf(id);

    public override bool GetBoolean(long id) => _source.GetBoolean(id);

    public override JsonNumber GetNumber(long id) => _source.GetNumber(id);

    public override string GetString(long id) => _source.GetString(id);

    public override bool MoveNext(ref ChildCursor cursor)
    {
        Steps++;
        var inner = (ChildCursor?)cursor.State ?? new Node(_source, cursor.Parent.Id).Children;
        if (!inner.MoveNext())
            return false;

        var value = new Node(this, inner.Current.Value.Id);
        cursor.Current = inner.Current.IsMember ? new Child(inner.Current.Name, value) : new Child(inner.Current.Index, value);
        cursor.State = inner;
        return true;
    }
}

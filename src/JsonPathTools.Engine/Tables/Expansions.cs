using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Marks the fields whose arrays are to be joined.</summary>
internal sealed class Expansions
{
    private readonly Field _root;
    private readonly Query[] _paths;
    private readonly List<Field> _matched = [];

    public Expansions(Field root, Query[] paths)
    {
        _root = root;
        _paths = paths;
        foreach (Query path in paths)
            FieldNamedBy(path.Path.Syntax).Request();
    }

    /// <summary>
    /// A match counts for its own row only. Otherwise a later row would change how an earlier one is walked, after it
    /// was scanned.
    /// </summary>
    public void RequestFor(Node row, ITableListener listener)
    {
        _matched.ForEach(field => field.WithdrawRequest());
        _matched.Clear();
        foreach (Query path in _paths)
        {
            List<Match> matches = path.FindAll(row, withLocations: true);
            if (matches.Count == 0)
                listener.OnMiss(path, row);
            else
                path.NoteMatch();
            foreach (Match match in matches)
            {
                if (match.Location is not { IsInDocument: true } location || match.Node.Type != JsonType.Array)
                    continue;
                _matched.Add(FieldAt(location));
                _matched[^1].Request();
            }
        }
    }

    // Reading the names off the path lets orders.lines mean orders[*].lines, as the column names suggest.
    // It also holds for rows that lack the array.
    private Field FieldNamedBy(PathSyntax path)
    {
        Field field = _root;
        foreach (Segment segment in path.Segments)
        {
            if (segment is not SelectorSegment { IsDescendant: false, Selectors: [Selector only] })
                break;
            if (only is NameSelector selector)
                field = field.Child(selector.Name);
            else if (field == _root || only is not WildcardSelector)
                break;
        }

        return field;
    }

    private Field FieldAt(Location location)
    {
        if (location.Parent is null)
            return _root;

        Limits.EnsureStack();
        Field parent = FieldAt(location.Parent);
        if (location.Child.IsMember)
            return parent.Child(location.Child.Name.GetString());

        // Only the elements of the row itself have fields of their own.
        return parent == _root ? parent.Child(location.Child.Index) : parent;
    }
}

using System.Globalization;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tables;

/// <summary>Names for the elements of rows that are arrays.</summary>
internal sealed class Header
{
    private readonly List<Node> _names = [];
    private readonly HashSet<string> _taken = [];
    private int _width;

    /// <summary>Gives null if the path finds no names in this document.</summary>
    public static Header? Find(Query path, Node document)
    {
        var header = new Header();
        path.Run(document, (in Match match) => path.ForEachItem(match, header.AddName));
        header._width = header._names.Count;
        return header._width > 0 ? header : null;
    }

    /// <summary>Makes an object of an array. A short row gets nulls, and a long one indexes for names.</summary>
    public Node Name(Node row)
    {
        if (row.Type != JsonType.Array)
            return row;

        var members = new List<Child>(_width);
        foreach (Child element in row.Children)
        {
            if (members.Count == _names.Count)
                Add(members.Count.ToString(CultureInfo.InvariantCulture));
            members.Add(new Child(_names[members.Count], element.Value));
        }

        while (members.Count < _width)
            members.Add(new Child(_names[members.Count], ComputedValue.Null));
        return ComputedValue.ObjectOf(members);
    }

    private bool AddName(in Match name)
    {
        Add(name.Node.Type == JsonType.String ? name.Node.GetString() : JsonWriter.ToText(name.Node));
        return true;
    }

    private void Add(string name)
    {
        string distinct = name;
        for (int number = 2; _taken.Contains(distinct); number++)
            distinct = ColumnNames.Numbered(name, number);
        _taken.Add(distinct);
        _names.Add(ComputedValue.Of(distinct));
    }
}

using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// For a text that is kept: look-up tables for its wide containers, each built when it is first asked for,
/// so that a repeated query costs its depth and not the document's size.
/// </summary>
internal sealed class ChildIndex
{
    // Below this many tokens, a walk along the tape is as quick as a table.
    private const int WideTokens = 128;

    private Dictionary<long, Table>? _tables;

    /// <summary>The table of a wide container; otherwise null.</summary>
    public Table? Of(JsonText text, long id)
    {
        long last = text.Tape.Last(id);
        long pagesApart = Tape.PageNumberOf(last) - Tape.PageNumberOf(id);
        if ((pagesApart * text.Tape.PageOf(id).TokenCount) + Tape.TokenOf(last) - Tape.TokenOf(id) < WideTokens)
            return null;

        lock (this)
        {
            _tables ??= [];
            if (!_tables.TryGetValue(id, out Table? table))
            {
                table = new Table(text, new Node(text, id));
                _tables.Add(id, table);
            }

            return table;
        }
    }

    internal sealed class Table
    {
        private readonly JsonText _text;
        private readonly List<long> _elements = [];
        private readonly Dictionary<string, long> _names = [];

        public Table(JsonText text, Node container)
        {
            _text = text;
            foreach (Child child in container.Children)
            {
                if (child.IsMember)
                    _names.Add(child.Name.GetString(), child.Value.Id - 1);
                else
                    _elements.Add(child.Value.Id);
            }
        }

        public long Count => _elements.Count + _names.Count;

        public bool TryGetElement(long index, out Node element)
        {
            element = index < _elements.Count ? new Node(_text, _elements[(int)index]) : default;
            return element.Exists;
        }

        public bool TryGetMember(EncodedString name, out Child member)
        {
            bool isFound = _names.TryGetValue(name.Text, out long id);
            member = isFound ? _text.MemberAt(id) : default;
            return isFound;
        }
    }
}

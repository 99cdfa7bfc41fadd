using System.Globalization;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// A place inside rows, such as address.zip, and what has been seen there. Any field may become a column.
/// The elements of a joined array share the array's field.
/// </summary>
internal sealed class Field(Field? parent, string name)
{
    public const int NoColumn = -1;

    private readonly List<Field> _children = [];
    private int _requests;

    /// <summary>Null for the row itself.</summary>
    public Field? Parent { get; } = parent;

    public string Name { get; } = name;

    /// <summary>Whether -Expand asks for this field, or for one inside it, in the row at hand.</summary>
    public bool IsRequested => _requests > 0;

    /// <summary>Whether an array was joined here.</summary>
    public bool IsJoined { get; private set; }

    /// <summary>Whether a join is here or further in. An object here is then flattened in any case.</summary>
    public bool LeadsToJoin { get; private set; }

    /// <summary>Whether a container here was flattened into columns.</summary>
    public bool IsFlattened { get; set; }

    public bool HasCell { get; set; }

    /// <summary>Whether some cell held what the columns further in cannot show.</summary>
    public bool HasContent { get; set; }

    /// <summary>Whether there are columns further in, which stand for a null or an empty container here.</summary>
    public bool IsSpread => LeadsToJoin || IsFlattened;

    public int Column { get; set; } = NoColumn;

    private NameIndex Names => field ??= new NameIndex();

    /// <param name="number">That of the member before, or <see cref="NameIndex.Start"/>. It becomes this one's.</param>
    public Field Child(Node name, ref int number)
    {
        number = Names.NumberOf(name, number);
        return ChildAt(number);
    }

    public Field Child(string name) => ChildAt(Names.NumberOf(name));

    public Field Child(long index) => Child(index.ToString(CultureInfo.InvariantCulture));

    /// <summary>The same fields for another thread, where none is requested or joined.</summary>
    public Field Copy()
    {
        var root = new Field(null, Name);
        var pending = new Stack<(Field From, Field To)>([(this, root)]);
        while (pending.TryPop(out (Field From, Field To) next))
        {
            (Field from, Field to) = next;
            (to.Column, to.HasContent, to.IsFlattened) = (from.Column, from.HasContent, from.IsFlattened);
            foreach (Field child in from._children)
                pending.Push((child, to.Child(child.Name)));
        }

        return root;
    }

    public void Request()
    {
        for (Field field = this; field.Parent is not null; field = field.Parent)
        {
            field._requests++;
            field.LeadsToJoin = true;
        }
    }

    public void WithdrawRequest()
    {
        for (Field field = this; field.Parent is not null; field = field.Parent)
            field._requests--;
    }

    public void MarkJoined()
    {
        IsJoined = true;
        for (Field field = this; field is { Parent: not null, LeadsToJoin: false }; field = field.Parent)
            field.LeadsToJoin = true;
    }

    /// <summary>The names from the row down to here, as far as the qualifier keeps them.</summary>
    public string Title(ColumnQualifier qualifier, string separator)
    {
        var names = new Stack<string>();
        for (Field field = this; field.Parent is not null; field = field.Parent)
        {
            if (field.IsJoined && qualifier == ColumnQualifier.None && field != this)
                break;
            names.Push(field.Name);
            if (field.IsJoined && qualifier != ColumnQualifier.Full)
                break;
        }

        return string.Join(separator, names);
    }

    private Field ChildAt(int number)
    {
        if (number == _children.Count)
            _children.Add(new Field(this, Names[number]));
        return _children[number];
    }
}

using System.Collections;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.LiveObjects;

/// <summary>A PowerShell or .NET object, read in place as a JSON value. Each value that a walk reaches gets one of these.</summary>
internal sealed class LiveValue : NodeSource
{
    private readonly JsonType _type;
    private readonly int _levelsLeft;

    // The container whose children were being listed when this was reached. A step by name starts a new chain, as it cannot loop.
    private readonly LiveValue? _listedBy;
    private LiveElements? _elements;

    private LiveValue(object? value, int levelsLeft, LiveValue? listedBy)
    {
        Value = value;
        _levelsLeft = levelsLeft;
        _listedBy = listedBy;
        _type = LiveScalars.TypeOf(Bare) ?? (ItemsOf(Bare!) is not null ? JsonType.Array : JsonType.Object);
    }

    /// <summary>The user's own object.</summary>
    public object? Value { get; }

    private object? Bare => Unwrap(Value);

    private LiveElements Elements => _elements ??= new LiveElements(ItemsOf(Bare!)!);

    /// <summary>Any value as a node. A string is always a string.</summary>
    public static Node From(object? value, int maxDepth = Limits.DefaultMaxDepth) => Wrap(value, maxDepth, null);

    /// <summary>The object inside PowerShell's wrapper. A PSCustomObject is its wrapper.</summary>
    public static object? Unwrap(object? value) =>
        value is not PSObject wrapper ? value
        : wrapper.BaseObject is not PSCustomObject ? wrapper.BaseObject
        : ReferenceEquals(wrapper, System.Management.Automation.Internal.AutomationNull.Value) ? null
        : wrapper;

    public static bool IsDate(Node node) => node.StringKind == StringKind.Date;

    public override JsonType TypeOf(long id) => _type;

    public override bool GetBoolean(long id) => Bare is true or SwitchParameter { IsPresent: true };

    public override JsonNumber GetNumber(long id) => LiveScalars.NumberOf(Bare!);

    public override string GetString(long id) => LiveScalars.TextOf(Bare!);

    public override StringKind StringKindOf(long id) => Bare switch
    {
        DateTime or DateTimeOffset or DateOnly => StringKind.Date,
        Version => StringKind.Version,
        null or string => StringKind.Text,
        var other => TypeNames.IsA(other, LiveScalars.SemanticVersionType) ? StringKind.Version : StringKind.Text,
    };

    public override string? GetRawText(long id) => _type == JsonType.Number ? LiveScalars.TextOf(Bare!) : base.GetRawText(id);

    public override long CountChildren(long id) => _type == JsonType.Array ? Elements.Count() : base.CountChildren(id);

    public override bool TryGetElement(long id, long index, out Node element)
    {
        element = _type == JsonType.Array && Elements.Has(index) ? Wrap(Elements[index], _levelsLeft - 1, null) : default;
        return element.Exists;
    }

    public override bool TryGetMember(long id, EncodedString name, out Child member)
    {
        object? value = null;
        bool isFound = _type == JsonType.Object && LiveMembers.TryGet(Value!, name.Text, out value);
        member = isFound ? new Child(ComputedValue.Of(name.Text), Wrap(value, _levelsLeft - 1, null)) : default;
        return isFound;
    }

    public override bool MoveNext(ref ChildCursor cursor)
    {
        if (_type < JsonType.Array)
            return false;
        if (cursor.Ordinal == 0)
            EnsureFinite();
        if (_type == JsonType.Array)
        {
            if (!Elements.Has(cursor.Ordinal))
                return false;
            cursor.Current = new Child(cursor.Ordinal, Wrap(Elements[cursor.Ordinal], _levelsLeft - 1, this));
            return true;
        }

        // A copy of the members, so that the pipeline may change the object while its matches flow.
        var members = (List<KeyValuePair<string, object?>>)(cursor.State ??= LiveMembers.Of(Value!));
        if (cursor.Ordinal >= members.Count)
            return false;
        (string name, object? value) = members[(int)cursor.Ordinal];
        cursor.Current = new Child(ComputedValue.Of(name), Wrap(value, _levelsLeft - 1, this));
        return true;
    }

    // Null for an object.
    private static IEnumerable? ItemsOf(object bare) => bare switch
    {
        IEnumerable items => LiveMembers.HasNamedItems(bare) ? null : items,
        IDisposable when DataMembers.IsTable(bare) => DataMembers.RowsOf(bare),
        _ => null,
    };

    private static Node Wrap(object? value, int levelsLeft, LiveValue? listedBy) => Unwrap(value) switch
    {
        IDocumentHolder holder => holder.Root,
        { } bare and not (string or PSObject) when ForeignJson.TryRead(bare, out Node parsed) => parsed,
        _ => new Node(new LiveValue(value, levelsLeft, listedBy), 0),
    };

    private void EnsureFinite()
    {
        object bare = Bare!;
        for (LiveValue? outer = _listedBy; outer is not null; outer = outer._listedBy)
        {
            if (ReferenceEquals(outer.Bare, bare))
                throw new LimitExceededException($"The object is cyclic: a {TypeName} contains itself, which JSON cannot. Leave out the property that leads back.");
        }

        if (_levelsLeft <= 0)
            throw new LimitExceededException($"The object nests too deeply at a {TypeName}; its properties may form a cycle. If not, raise -MaxDepth.");
    }

    private string TypeName => Bare is PSObject ? nameof(PSCustomObject) : Bare!.GetType().Name;
}

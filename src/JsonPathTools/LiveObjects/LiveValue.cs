using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Internal;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.LiveObjects;

/// <summary>
/// A PowerShell or .NET object, read in place as a JSON value. Each value that a walk reaches gets one of these.
/// A few objects can stand for endless JSON, so each step to a child checks for Ctrl+C, whoever is walking.
/// </summary>
internal sealed class LiveValue : NodeSource
{
    private readonly JsonType _type;
    private readonly int _levelsLeft;
    private readonly CancellationToken _cancellation;

    // The container that listed this value, for finding cycles. A step by name cannot loop, and starts a new chain.
    private readonly LiveValue? _listedBy;
    private LiveElements? _elements;

    private LiveValue(object? value, int levelsLeft, LiveValue? listedBy, CancellationToken cancellation)
    {
        Value = value;
        _levelsLeft = levelsLeft;
        _listedBy = listedBy;
        _cancellation = cancellation;
        _type = LiveScalars.TypeOf(Bare) ?? (ItemsOf(Bare!) is not null ? JsonType.Array : JsonType.Object);
    }

    /// <summary>The user's own object.</summary>
    public object? Value { get; }

    private object? Bare => Unwrap(Value);

    private LiveElements Elements => _elements ??= new LiveElements(ItemsOf(Bare!)!);

    /// <summary>Any value as a node. A string is always a string.</summary>
    public static Node From(
        object? value, int maxDepth = Limits.DefaultMaxDepth, CancellationToken cancellation = default) =>
        Wrap(value, maxDepth, null, cancellation);

    /// <summary>The object inside PowerShell's wrapper. A PSCustomObject is its wrapper.</summary>
    public static object? Unwrap(object? value)
    {
        if (value is not PSObject wrapper)
            return value;
        if (wrapper.BaseObject is not PSCustomObject)
            return wrapper.BaseObject;
        return ReferenceEquals(wrapper, AutomationNull.Value) ? null : wrapper;
    }

    /// <summary>The same value for use after its own call, whose Ctrl+C must no longer stop it.</summary>
    public Node HandOver(CancellationToken cancellation) =>
        new(new LiveValue(Value, _levelsLeft, _listedBy, cancellation) { _elements = _elements }, 0);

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

    public override string? GetRawText(long id) => _type == JsonType.Number ? LiveScalars.TextOf(Bare!) : null;

    public override long CountChildren(long id)
    {
        try
        {
            return _type == JsonType.Array ? Elements.Count(_cancellation) : base.CountChildren(id);
        }
        catch (Exception error) when (IsFromUsersCode(error))
        {
            throw Unreadable(Bare!, error);
        }
    }

    public override bool TryGetElement(long id, long index, out Node element)
    {
        element = _type == JsonType.Array ? ElementAt(index, listedBy: null) : default;
        return element.Exists;
    }

    public override bool TryGetMember(long id, EncodedString name, out Child member)
    {
        member = default;
        try
        {
            if (_type != JsonType.Object || !LiveMembers.TryGet(Value!, name.Text, out object? value))
                return false;
            member = new Child(ComputedValue.Of(name.Text), WrapChild(value, listedBy: null));
            return true;
        }
        catch (Exception error) when (IsFromUsersCode(error))
        {
            throw Unreadable(Bare!, error);
        }
    }

    public override bool MoveNext(ref ChildCursor cursor)
    {
        if (_type < JsonType.Array)
            return false;
        if (cursor.Ordinal == 0)
            EnsureFinite();
        if (_type == JsonType.Array)
        {
            Node element = ElementAt(cursor.Ordinal, this);
            if (element.Exists)
                cursor.Current = new Child(cursor.Ordinal, element);
            return element.Exists;
        }

        // A copy of the members, so that the pipeline may change the object while its matches flow.
        cursor.State ??= ListMembers();
        var members = (List<KeyValuePair<string, object?>>)cursor.State;
        if (cursor.Ordinal >= members.Count)
            return false;
        (string name, object? value) = members[(int)cursor.Ordinal];
        cursor.Current = new Child(ComputedValue.Of(name), WrapChild(value, this));
        return true;
    }

    // Null for an object.
    private static IEnumerable? ItemsOf(object bare) => bare switch
    {
        IEnumerable items => LiveMembers.HasNamedItems(bare) ? null : items,
        IDisposable when DataMembers.IsTable(bare) => DataMembers.RowsOf(bare),
        _ => null,
    };

    private static Node Wrap(object? value, int levelsLeft, LiveValue? listedBy, CancellationToken cancellation)
    {
        object? bare = Unwrap(value);
        if (bare is IDocumentHolder holder)
        {
            Node root = holder.Root;
            return root.Source is LiveValue live ? live.HandOver(cancellation) : root;
        }

        if (bare is not (null or string or PSObject) && TryParseForeign(bare, out Node parsed))
            return parsed;
        return new Node(new LiveValue(value, levelsLeft, listedBy, cancellation), 0);
    }

    private static bool TryParseForeign(object bare, out Node parsed)
    {
        try
        {
            return ForeignJson.TryRead(bare, out parsed);
        }
        catch (Exception error) when (IsFromUsersCode(error))
        {
            throw Unreadable(bare, error);
        }
    }

    // An enumerator or an indexer may throw anything: its source may be closed, or changing under it.
    private static bool IsFromUsersCode(Exception error) => error is not (JsonPathToolsException
        or OperationCanceledException or OutOfMemoryException or PipelineStoppedException or FlowControlException);

    private static ConversionFailedException Unreadable(object bare, Exception error) =>
        new($"A {NameOfType(bare)} cannot be read as JSON: {Printable.Of(error.Message, 300)}", error);

    private static string NameOfType(object bare) => bare is PSObject ? nameof(PSCustomObject) : bare.GetType().Name;

    private Node WrapChild(object? value, LiveValue? listedBy)
    {
        _cancellation.ThrowIfCancellationRequested();
        return Wrap(value, _levelsLeft - 1, listedBy, _cancellation);
    }

    private Node ElementAt(long index, LiveValue? listedBy)
    {
        try
        {
            return Elements.TryGet(index, out object? item, _cancellation) ? WrapChild(item, listedBy) : default;
        }
        catch (Exception error) when (IsFromUsersCode(error))
        {
            throw Unreadable(Bare!, error);
        }
    }

    private List<KeyValuePair<string, object?>> ListMembers()
    {
        try
        {
            return LiveMembers.Of(Value!);
        }
        catch (Exception error) when (IsFromUsersCode(error))
        {
            throw Unreadable(Bare!, error);
        }
    }

    private void EnsureFinite()
    {
        object bare = Bare!;
        for (LiveValue? outer = _listedBy; outer is not null; outer = outer._listedBy)
        {
            if (ReferenceEquals(outer.Bare, bare))
            {
                throw new LimitExceededException(
                    $"The object is cyclic: a {NameOfType(bare)} contains itself, which JSON cannot. "
                    + "Leave out the property that leads back.");
            }
        }

        if (_levelsLeft <= 0)
        {
            throw new LimitExceededException(
                $"The object nests too deeply at a {NameOfType(bare)}; its properties may form a cycle. "
                + "If not, raise -MaxDepth.");
        }
    }
}

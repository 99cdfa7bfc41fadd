using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Schema;

/// <summary>What has been seen at one place in the data, and at the places inside it.</summary>
/// <param name="nameLimit">Objects that come to more names than this have one place for all their members.</param>
internal sealed class Profile(int nameLimit, CancellationToken cancellation)
{
    private List<Profile> _members = [];
    private NameIndex? _names;
    private int _typeBits;

    /// <summary>How many values were seen.</summary>
    public long Count { get; private set; }

    public long ObjectCount { get; private set; }

    /// <summary>Whether some number was not spelled as an integer.</summary>
    public bool HasFraction { get; private set; }

    /// <summary>The first scalar that was not null, if there was one.</summary>
    public Node Example { get; private set; }

    public Profile? Elements { get; private set; }

    /// <summary>The members that are not told apart by name, since there were too many names.</summary>
    public Profile? AnyMember { get; private set; }

    public int NameCount => _members.Count;

    /// <summary>In the order first seen.</summary>
    public IEnumerable<(string Name, Profile Value)> Members => _members.Select((member, i) => (_names![i], member));

    /// <summary>Objects first, and null last.</summary>
    public IEnumerable<JsonType> Types =>
        Enum.GetValues<JsonType>().Where(type => (_typeBits & (1 << (int)type)) != 0).OrderDescending();

    /// <summary>Adds all of a document, or nothing if it turns out to be broken.</summary>
    public void AddDocument(Node document)
    {
        // Text that lies on one page has been read to its end.
        if (document.TryGetText(out _))
        {
            Add(document);
            return;
        }

        Profile own = NewPlace();
        own.Add(document);
        Merge(own);
    }

    /// <summary>One place for the values of all the members.</summary>
    public Profile MergeMembers()
    {
        Profile merged = NewPlace();
        _members.ForEach(merged.Merge);
        return merged;
    }

    // 5.0 is an integer to a validator, but its writer meant a field that can hold 5.5.
    // Past decimal's range, Test-Json fails on "integer".
    private static bool IsSpelledAsInteger(JsonNumber number) =>
        number.IsInt64
        || (Math.Abs(number.ToDouble()) is > 1e18 and < 1e28 && !number.ToString().AsSpan().ContainsAny(".eE"));

    private Profile NewPlace() => new(nameLimit, cancellation);

    private void Add(Node value)
    {
        cancellation.ThrowIfCancellationRequested();
        JsonType type = value.Type;
        _typeBits |= 1 << (int)type;
        Count++;
        if (type == JsonType.Array)
            AddElements(value);
        else if (type == JsonType.Object)
            AddMembers(value);
        else if (type != JsonType.Null && !Example.Exists)
            Example = value.Detach();
        if (type == JsonType.Number && !HasFraction)
            HasFraction = !IsSpelledAsInteger(value.GetNumber());
    }

    private void AddElements(Node array)
    {
        Limits.EnsureStack();
        foreach (Child element in array.Children)
        {
            Elements ??= NewPlace();
            Elements.Add(element.Value);
        }
    }

    private void AddMembers(Node value)
    {
        Limits.EnsureStack();
        ObjectCount++;
        _names ??= new NameIndex();
        int number = NameIndex.Start;
        foreach (Child member in value.Children)
        {
            if (AnyMember is null)
                number = _names.NumberOf(member.Name, number);
            MemberNumbered(number).Add(member.Value);
        }
    }

    private Profile MemberNumbered(int number)
    {
        if (number == nameLimit)
            GiveUpNames();
        if (AnyMember is not null)
            return AnyMember;
        if (number == _members.Count)
            _members.Add(NewPlace());
        return _members[number];
    }

    private void GiveUpNames()
    {
        if (AnyMember is not null)
            return;
        AnyMember = MergeMembers();
        _members = [];
    }

    private void Merge(Profile later)
    {
        Limits.EnsureStack();
        cancellation.ThrowIfCancellationRequested();
        _typeBits |= later._typeBits;
        Count += later.Count;
        ObjectCount += later.ObjectCount;
        HasFraction |= later.HasFraction;
        Example = Example.Exists ? Example : later.Example;
        if (later.Elements is not null)
        {
            Elements ??= NewPlace();
            Elements.Merge(later.Elements);
        }

        if (later.AnyMember is not null)
        {
            GiveUpNames();
            AnyMember!.Merge(later.AnyMember);
        }

        for (int i = 0; i < later._members.Count; i++)
        {
            _names ??= new NameIndex();
            Profile member = AnyMember ?? MemberNumbered(_names.NumberOf(later._names![i]));
            member.Merge(later._members[i]);
        }
    }
}

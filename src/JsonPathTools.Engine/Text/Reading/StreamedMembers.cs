using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// The members of an object too large to see whole before it is answered. Of duplicate names the last wins, but the
/// last is not known yet, so each member is given as it comes. If a duplicate turns up after it has led to a result,
/// that is a fault.
/// </summary>
internal static class StreamedMembers
{
    /// <summary>Whether this is an object whose end lies too far ahead to wait for.</summary>
    [MethodImpl(Hot.Path)]
    public static bool AreNeeded(Node node) =>
        node.Source is JsonText { Options.SkipValidation: false, Tape.WaitsForObjects: false } text
        && text.Tape.FirstByteOf(node.Id) == '{'
        && !text.TryGetText(node.Id, out _)
        && text.Tape.FindLast(node.Id, HorizonOf(node)) < 0;

    /// <summary>Whether such an object has a member of this name in the part that has been looked ahead at.</summary>
    public static bool IsInSight(Node container, EncodedString name)
    {
        Tape tape = ((JsonText)container.Source).Tape;
        long horizon = HorizonOf(container);
        foreach (Child member in container.WrittenChildren)
        {
            if (member.Name.StringEquals(name))
                return true;
            if (!tape.IsFollowedWithin(member.Value.Id, horizon))
                break;
        }

        return false;
    }

    /// <summary>How such an object's text is read.</summary>
    public static ReadOptions OptionsOf(Node container) => ((JsonText)container.Source).Options;

    /// <summary>Whether such an object, read to its end, may hold a name twice.</summary>
    public static bool MayHaveDuplicates(Node container) =>
        DistinctMembers.IfNeeded((JsonText)container.Source, container) is not null;

    /// <param name="results">Counts the results so far.</param>
    public static IEnumerable<Child> All(Node container, Func<long> results)
    {
        var text = (JsonText)container.Source;
        var answered = new HashSet<ulong>();
        foreach (Child member in container.WrittenChildren)
        {
            ulong name = text.Tape.HashOfName(member.Name.Id);
            if (answered.Contains(name))
                throw LateDuplicate(member);
            long before = results();
            yield return member;
            if (results() != before)
                answered.Add(name);
        }
    }

    /// <inheritdoc cref="All"/>
    public static IEnumerable<Child> Named(Node container, EncodedString name, Func<long> results)
    {
        var text = (JsonText)container.Source;
        long horizon = HorizonOf(container), before = results();
        long next = text.Tape.Next(container.Id);
        while (MemberSearch.Find(text.Tape, next, name, stopsAtFirst: false, horizon) is >= 0 and long found)
        {
            Child member = text.MemberAt(found);
            if (results() != before)
                throw LateDuplicate(member);
            yield return member;
            next = text.Tape.After(member.Value.Id);
        }
    }

    /// <summary>
    /// Whether the fault just thrown was such a duplicate, in a document that can still be read again.
    /// </summary>
    public static bool CanStartOver(Node root) =>
        root.Source is JsonText { Tape.Pages.Fault.Kind: FaultKind.LateDuplicate } && !root.IsPassed;

    /// <summary>
    /// Takes that fault back. From now on each object of the text is seen whole before it is answered.
    /// </summary>
    public static void StartOver(Node root)
    {
        Tape tape = ((JsonText)root.Source).Tape;
        tape.Pages.TakeBackFault();
        tape.HasThrown = false;
        tape.WaitsForObjects = true;
    }

    private static long HorizonOf(Node node) => ((JsonText)node.Source).StartOf(node) + OptionsOf(node).CheckedBytes;

    private static JsonPathToolsException LateDuplicate(Child member) =>
        ((JsonText)member.Name.Source).Tape.Abort(FaultKind.LateDuplicate, member.Name.Id);
}

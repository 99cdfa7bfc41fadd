using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// The members of an object too large to see whole before it is answered. Of duplicate names the last wins, but the last is not
/// known yet, so each member is given as it comes. If its twin turns up after it has led to a result, that is a fault.
/// </summary>
internal static class StreamedMembers
{
    /// <summary>Whether this is an object whose end lies too far ahead to wait for.</summary>
    public static bool AreNeeded(Node node) =>
        node.Source is JsonText { Options.SkipValidation: false } text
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
                throw Twin(member);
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
        for (long next = text.Tape.Next(container.Id); (next = MemberSearch.Find(text.Tape, next, name, stopsAtFirst: false, horizon)) >= 0; next = text.Tape.After(next + 1))
            yield return results() == before ? text.MemberAt(next) : throw Twin(text.MemberAt(next));
    }

    private static long HorizonOf(Node node) => ((JsonText)node.Source).StartOf(node) + ((JsonText)node.Source).Options.CheckedBytes;

    private static JsonPathToolsException Twin(Child member) => ((JsonText)member.Name.Source).Tape.Abort(FaultKind.LateDuplicate, member.Name.Id);
}

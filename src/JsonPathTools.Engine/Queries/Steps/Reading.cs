using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Whether the text of an array's elements may be let go once a step has passed them.</summary>
internal enum Release
{
    Never,

    /// <summary>A list function holds some matches. It can hold copies instead, but a copy has no location.</summary>
    WithoutLocations,

    Always,
}

/// <summary>How one step may read its text, as the planner has decided.</summary>
/// <param name="Streams">Whether a huge object is answered as it is read, before its end has been seen.</param>
internal readonly record struct Reading(bool Streams, Release Release = Release.Never)
{
    [MethodImpl(Hot.Inline)]
    public bool MustStream(Node node) => Streams && StreamedMembers.AreNeeded(node);

    [MethodImpl(Hot.Inline)]
    public ChildCursor ChildrenOf(Node node, Evaluation run, ChildMode mode = ChildMode.Distinct) =>
        MustStream(node) ? StreamedChildrenOf(node, run) : new ChildCursor(node, mode);

    /// <summary>Called before the one pass over an array.</summary>
    public void StartPass(in Match array, Evaluation run)
    {
        bool mayRelease = Release == Release.Always || (Release == Release.WithoutLocations && array.Location is null);
        if (mayRelease)
            run.KeepsCopies |= array.Node.PassOnce();
    }

    [MethodImpl(Hot.Rare)]
    private static ChildCursor StreamedChildrenOf(Node node, Evaluation run) =>
        node.Children with { State = StreamedMembers.All(node, () => run.Results).GetEnumerator() };
}

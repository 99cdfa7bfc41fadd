using System.Buffers;
using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Answers <c>..name</c> on a huge object in one read. The object's own member of that name must come first, but may
/// stand at its very end, so the plain walk reads the object twice. This one goes down at once, and holds copies of
/// what it finds until the end. If they grow too many, or a duplicate name voids some, the plain walk takes over.
/// </summary>
internal sealed class HeldDescendantStep(ChildKey key, Reading reading, Step next) : Step
{
    private readonly DescendantStep _plainWalk = new(new KeyStep(key, reading, next), reading, key.Name);

    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        // A copy has no place in the document; and a member that is in sight should not be kept waiting.
        bool isWorthHolding = match.Location is null
            && reading.MustStream(match.Node)
            && !StreamedMembers.IsInSight(match.Node, key.Name!);
        if (!isWorthHolding)
            return _plainWalk.Apply(match, run);

        var held = new Holder(key, StreamedMembers.OptionsOf(match.Node));
        bool holdsAll = new DescendantStep(held, reading, key.Name).Apply(match, run);
        if (!holdsAll || held.MayHoldShadowed())
            return _plainWalk.Apply(match, run);

        foreach (Node value in held.Values())
        {
            if (!run.Continues() || !next.Apply(new Match(value), run))
                return false;
        }

        return true;
    }

    private sealed class Holder(ChildKey key, ReadOptions options) : Step
    {
        // The copies, as the elements of an array.
        private readonly ArrayBufferWriter<byte> _copies = new();

        // Objects whose member is looked up at the end, with the number of copies before each.
        private readonly List<(Node Parent, int CopiesBefore, bool HasStreamed)> _postponed = [];
        private int _count;

        [MethodImpl(Hot.Path)]
        public override bool Apply(in Match match, Evaluation run)
        {
            if (StreamedMembers.AreNeeded(match.Node))
            {
                _postponed.Add((match.Node, _count, true));
            }
            else if (key.TryFind(match.Node, out Child member))
            {
                if (member.Value.TryGetText(out ReadOnlySpan<byte> value) && value.Length <= options.PageSize)
                    Copy(value);
                else
                    _postponed.Add((match.Node, _count, false));
            }

            return _copies.WrittenCount <= options.CheckedBytes / 2;
        }

        public bool MayHoldShadowed() =>
            _postponed.Exists(each => each.HasStreamed && StreamedMembers.MayHaveDuplicates(each.Parent));

        public IEnumerable<Node> Values()
        {
            _copies.Write(_count == 0 ? "[]"u8 : "]"u8);
            ChildCursor copies = JsonText.Parse(_copies.WrittenMemory, options).Children;
            foreach ((Node parent, int copiesBefore, _) in _postponed)
            {
                while (copies.Ordinal + 1 < copiesBefore && copies.MoveNext())
                    yield return copies.Current.Value;
                if (key.TryFind(parent, out Child member))
                    yield return member.Value;
            }

            while (copies.MoveNext())
                yield return copies.Current.Value;
        }

        private void Copy(ReadOnlySpan<byte> value)
        {
            _copies.Write(_count == 0 ? "["u8 : ","u8);
            _copies.Write(value);
            _count++;
        }
    }
}

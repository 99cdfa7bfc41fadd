using System.Buffers;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Answers <c>..name</c> on a huge object in one read. The object's own member of that name comes first, and may stand at its very
/// end, so the plain walk reads it once to know that and again to go down. This goes down at once, and holds copies of what it finds
/// until the end is reached. If they grow too many, or a duplicate name voids some, the plain walk takes over.
/// </summary>
internal sealed class HeldDescendantStep(ChildKey key, Step next) : Step
{
    private readonly DescendantStep _plainWalk = new(new KeyStep(key, next), new NameScout(key.Name!));

    public override bool Apply(in Match match, Evaluation run)
    {
        // A copy has no place in the document; and a member that is in sight should not be kept waiting.
        if (match.Location is not null || !run.MustStream(match.Node) || StreamedMembers.IsInSight(match.Node, key.Name!))
            return _plainWalk.Apply(match, run);

        var held = new Holder(key, (JsonText)match.Node.Source);
        if (!new DescendantStep(held, new NameScout(key.Name!)).Apply(match, run) || held.MayHoldShadowed())
            return _plainWalk.Apply(match, run);

        foreach (Node value in held.Values())
        {
            if (!run.Continues() || !next.Apply(new Match(value), run))
                return false;
        }

        return true;
    }

    private sealed class Holder(ChildKey key, JsonText text) : Step
    {
        // The copies, as the elements of an array.
        private readonly ArrayBufferWriter<byte> _copies = new();

        // Objects whose member is looked up at the end, with the number of copies before each.
        private readonly List<(Node Parent, int Place, bool HasStreamed)> _postponed = [];
        private int _count;

        public override bool Apply(in Match match, Evaluation run)
        {
            if (run.MustStream(match.Node))
            {
                _postponed.Add((match.Node, _count, true));
            }
            else if (key.TryFind(match.Node, out Child member))
            {
                if (text.TryGetText(member.Value.Id, out ReadOnlySpan<byte> value) && value.Length <= Sizes.Page)
                    Copy(value);
                else
                    _postponed.Add((match.Node, _count, false));
            }

            return _copies.WrittenCount <= text.Options.CheckedBytes / 2;
        }

        public bool MayHoldShadowed() => _postponed.Exists(each => each.HasStreamed && DistinctMembers.IfNeeded(text, each.Parent) is not null);

        public IEnumerable<Node> Values()
        {
            _copies.Write(_count == 0 ? "[]"u8 : "]"u8);
            ChildCursor copies = JsonText.Parse(_copies.WrittenMemory, text.Options).Children;
            foreach ((Node parent, int place, _) in _postponed)
            {
                while (copies.Ordinal + 1 < place && copies.MoveNext())
                    yield return copies.Current.Value;
                if (key.TryFind(parent, out Child member))
                    yield return member.Value;
            }

            while (copies.MoveNext())
                yield return copies.Current.Value;
        }

        private void Copy(ReadOnlySpan<byte> value)
        {
            _copies.Write(_count++ == 0 ? "["u8 : ","u8);
            _copies.Write(value);
        }
    }
}

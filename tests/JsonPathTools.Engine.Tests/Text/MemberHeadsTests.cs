using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Text;

public class MemberHeadsTests
{
    private static readonly (string Name, string Spelled)[] Names =
    [
        ("", ""), ("a", "a"), ("a", "\\u0061"), ("ab", "ab"), ("abcdef", "abcdef"), ("abcdefg", "abcdefg"),
        ("abcdefgh", "abcdefgh"), ("abcdefgi", "abcdefgi"), ("abcdefgh", "abcdefg\\u0068"), ("é", "é"), ("\"", "\\\""),
    ];

    [Fact]
    public void Any_order_of_look_ups_finds_the_last_member_of_each_name()
    {
        foreach (int seed in FuzzSeeds.Take(300))
        {
            var random = new Random(seed);
            (string Name, string Spelled)[] pool = random.GetItems(Names, random.Next(1, 8));
            (string Name, string Spelled)[][] records =
                [.. Enumerable.Range(0, 4).Select(_ => random.GetItems(pool, random.Next(random.Next(4) == 0 ? 60 : 8)))];
            string text = $"[{string.Join(',', records.Select(Spell))}]";
            using var reader = new DocumentReader(MemorySource.Of(text), new ReadOptions { VectorsAfter = 0 });
            Assert.True(reader.TryRead(out Node root));
            List<Node> objects = root.ToElements();
            for (int round = 0; round < 40; round++)
            {
                int record = random.Next(records.Length);
                string name = Names[random.Next(Names.Length)].Name;
                int last = Array.FindLastIndex(records[record], member => member.Name == name);
                Node found = objects[record].MemberValue(new EncodedString(name));
                Assert.Equal(last < 0 ? null : ValueOf(last), found.Exists ? found.GetRawText() : null);
            }
        }
    }

    private static string ValueOf(int index) => index % 3 == 0 ? $"{{\"a\":{index}}}" : $"{index}";

    private static string Spell((string Name, string Spelled)[] members) =>
        $"{{{string.Join(',', members.Select((member, index) => $"\"{member.Spelled}\":{ValueOf(index)}"))}}}";
}

using System.Text.Json.Nodes;
using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Tables;

// A table is written as its lines with " | " between them, and an absent cell as nothing.
public class TableTests
{
    private static TableOptions Plain => new() { Paths = [Compile("$")] };

    [Theory]
    [InlineData("[{a:1},{b:2,a:3},{}]", "a b | 1  | 3 2 |  ")]
    [InlineData("[{a:{b:1},c:[]}]", "a c | {b:1} []")]
    [InlineData("[1,null,'x']", "Value | 1 |  | x")]
    [InlineData("[[1,2],[3]]", "0 1 | 1 2 | 3 ")]
    [InlineData("[{id:1,ID:2,id_2:3,'':4}]", "id ID_3 id_2 _2 | 1 2 3 4")]
    public void Every_row_has_every_column(string rows, string expected) => Assert.Equal(expected, Tabulate(rows, Plain));

    [Theory]
    [InlineData("[{a:{b:{c:1},d:[1, {e:2}]},f:{}}]", 0, "a.b.c a.d f | 1 [1,{e:2}] {}")]
    [InlineData("[{a:null},{a:{}},{a:{b:1}}]", 0, "a.b |  |  | 1")]
    [InlineData("[{a:5},{a:{b:1}}]", 0, "a a.b | 5  |  1")]
    [InlineData("[{'a.b':1,a:{b:2}}]", 0, "a.b a.b_2 | 1 2")]
    [InlineData("[{g:[3,{x:4}]},{g:[]},{g:[[5]]}]", 2, "g.0 g.1.x g.0.0 | 3 4  |    |   5")]
    [InlineData("[{g:[1,2,3]}]", 2, "g.0 g.1 g | 1 2 [1,2,3]")]
    public void Flattening_gives_a_column_to_each_place(string rows, int elements, string expected) =>
        Assert.Equal(expected, Tabulate(rows, Plain with { Flatten = true, FlattenArray = elements }));

    [Theory]
    [InlineData("d", "[{h:1,d:[]},{h:2,d:[{g:3},{g:4}],z:5},{h:6,d:null}]", "h d.g z | 1   | 2 3 5 | 2 4 5 | 6  ")]
    [InlineData("d", "[{h:1,d:[2,[3]],e:[{f:4}]}]", "h d e | 1 2 [{f:4}] | 1 [3] [{f:4}]")]
    [InlineData("d", "[{d:{g:1}},{d:[{g:2,o:{p:3}}]}]", "d.g d.o | 1  | 2 {p:3}")]
    [InlineData("u o", "[{k:0,u:[{i:1}],o:[{n:7},{n:8}]}]", "k u.i o.n | 0 1  | 0  7 | 0  8")]
    [InlineData("o.p", "[{o:[{n:1,p:[2,3]},{n:4}]}]", "o.n o.p | 1 2 | 1 3 | 4 ")]
    [InlineData("o[*].p[*]", "[{o:[{n:4}]},{o:[{n:1,p:[2,3]}]}]", "o.n o.p | 4  | 1 2 | 1 3")]
    [InlineData("..p", "[{a:{k:0}},{a:{k:1,p:[2,3]}}]", "a.k a.p | 0  | 1 2 | 1 3")]
    [InlineData("[1]", "[[0,[1,2]]]", "0 1 | 0 1 | 0 2")]
    [InlineData("*", "[{t:[1],o:[{n:1,p:[{s:2},{s:3}]}]},{t:[],o:[]}]", "t o.n o.p.s | [1] 1 2 | [1] 1 3 | []  ")]
    [InlineData("*", "[{at:{z:0},a:{k:1,d:[]}},{a:{k:2,d:[{x:3}]}}]", "at a.k a.d.x | {z:0} 1  |  2 3")]
    public void Expanding_joins_arrays_to_their_row(string paths, string rows, string expected)
    {
        Query[] expansions = paths == "*" ? [] : [.. paths.Split(' ').Select(Compile)];
        Assert.Equal(expected, Tabulate(rows, Plain with { Expand = expansions, ExpandAll = paths == "*" }));
    }

    [Theory]
    [InlineData(ColumnQualifier.Full, "o.id o.p.id o.p.s o.p.at.z id")]
    [InlineData(ColumnQualifier.Parent, "o.id p.id p.s p.at.z id")]
    [InlineData(ColumnQualifier.None, "o.id p.id s at.z id")]
    public void A_name_that_clashes_is_qualified(ColumnQualifier qualifier, string expected) => Assert.Equal(
        expected + " | 1 2 3 4 5",
        Tabulate("[{o:[{id:1,p:[{id:2,s:3,at:{z:4}}]}],id:5}]", Plain with { ExpandAll = true, Flatten = true, Qualify = qualifier }));

    [Theory]
    [InlineData(3, "d | 1 | 2 | 3 | 4")]
    [InlineData(2, "d | LimitExceeded | 4")]
    public void A_row_past_the_limit_fails_alone(int limit, string expected) =>
        Assert.Equal(expected, Tabulate("[{d:[1,2,3]},{d:[4]}]", Plain with { Expand = [Compile("d")], RowLimit = limit }));

    [Fact]
    public void A_column_that_the_scan_missed_is_warned_of_once() =>
        Assert.Equal("a | 1 | late b | 2 | 4", Tabulate("[{a:1},{a:2,b:3},{a:4,b:5}]", Plain with { ScanRows = 1 }, canBeReread: false));

    [Theory]
    [InlineData("['x','y']", "[[1],[2,3,4],{y:5}]", "x y 2 | 1 null  | 2 3 4 |  5 ")]
    [InlineData("['x','x',7]", "[[1,2,3]]", "x x_2 7 | 1 2 3")]
    public void A_header_names_the_elements_of_rows(string header, string rows, string expected) =>
        Assert.Equal(expected, Tabulate($"{{header:{header},rows:{rows}}}", new() { Paths = [Compile("rows")], Header = Compile("header") }));

    [Theory]
    [InlineData("A:.a,B C:.b[*],N:.nothing", "A B C N | 1 [2,3] null")]
    [InlineData("A:a, B:{.b[0]} ,S:$.b.sum()", "A B S | 1 2 5")]
    [InlineData("U:.b[1,0],J:.b.join(','),F:.b[?(@>2)]", "U J F | [3,2] 2,3 3")]
    [InlineData("Size (a, b):.a,(:.a", "Size (a, b) ( | 1 1")]
    [InlineData("K:.k\\.io/n,Q:['x,y:z']", "K Q | 4 5")]
    [InlineData("a, b[1] ,b[0:1],b[*].sum(),Bob's:a", "a b[1] b[0:1] b[*].sum() Bob's | 1 3 2 5 1")]
    [InlineData("['x,y:z'],No Such,X:$['k.io/n'],I:@~,P:^.length()", "['x,y:z'] No Such X I P | 5 null 4 0 1")]
    [InlineData("K:k\\.io/n,O:.{a, c: b[0]},F:b[?@ -gt 2]", "K O F | 4 {a:1,c:2} 3")]
    public void Columns_are_paths_or_are_spelled_as_for_kubectl(string columns, string expected) =>
        Assert.Equal(expected, Tabulate("[{a:1,b:[2,3],'k.io/n':4,'x,y:z':5}]", Plain with { Columns = ParseColumns(columns) }));

    [Theory]
    [InlineData("a=$..x;b=$..y", 1, "a colon")]
    [InlineData("A:.a,B:ms / n", 12, "@.n")]
    [InlineData("A:.a,", 5, "NAME:.path")]
    [InlineData(":.a", 0, "NAME:.path")]
    [InlineData("A:", 2, "NAME:.path")]
    [InlineData("A:.a,a:.b", 5, "another name")]
    [InlineData("A:.a,B:.b[0", 11, "]")]
    [InlineData("A:.a B:.b", 5, "comma")]
    public void A_bad_column_gets_its_position_and_a_fix(string columns, int position, string fix)
    {
        var error = Assert.Throws<InvalidJsonPathException>(() => ParseColumns(columns));
        Assert.Equal(position, error.Position);
        Assert.Contains(fix, error.Message.Replace(columns, ""));
    }

    [Fact]
    public void No_shape_of_table_loses_a_value()
    {
        for (int seed = 0; seed < 1_000; seed++)
        {
            var random = new RandomJson(seed);
            JsonArray rows = random.Array(5);
            int values = Number(rows, 0);
            bool flatten = random.OneIn(2);
            var options = Plain with
            {
                Flatten = flatten,
                FlattenArray = flatten ? random.Random.Next(3) : 0,
                ExpandAll = random.OneIn(2),
                Expand = random.OneIn(2) ? [] : [Compile(random.Pick(["a", "a.b", "..c"]))],
                Qualify = random.Pick(Enum.GetValues<ColumnQualifier>()),
            };

            string table = Tabulate(random.Text(rows), options);
            Assert.DoesNotContain("late ", table);
            Assert.All(Enumerable.Range(0, values), value => Assert.Contains($"<{value}>", table));
        }
    }

    // Makes each scalar but null recognizable.
    private static int Number(JsonNode? node, int next)
    {
        if (node is JsonValue)
            node.ReplaceWith($"<{next++}>");
        foreach (JsonNode? child in (JsonNode?[])[.. (node as JsonObject)?.Select(member => member.Value) ?? node as JsonArray ?? []])
            next = Number(child, next);
        return next;
    }

    private static Query Compile(string path) => new(JsonPath.Parse(path), QueryOptions.Default);

    private static ColumnList ParseColumns(string text) => new(LineWriter.Columns(text));

    // Input that can be read again and input that cannot must give the same table.
    private static string Tabulate(string json, TableOptions options)
    {
        string table = Tabulate(json, options, canBeReread: true);
        Assert.Equal(table, Tabulate(json, options, canBeReread: false));
        return table;
    }

    private static string Tabulate(string json, TableOptions options, bool canBeReread)
    {
        var writer = new LineWriter();
        var feed = new TableFeed(options, writer, writer, wantsMore => wantsMore(JsonText.Parse(json), null));
        feed.Add(JsonText.Parse(json), null, canBeReread);
        feed.Finish();
        return string.Join(" | ", writer.Lines).Replace("\\\"", "").Replace("\"", "");
    }
}

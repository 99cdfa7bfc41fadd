using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class RemoveEditTests
{
    [Theory]
    [InlineData("[1,2,3]", "$[-1]", "[1,2]")]
    [InlineData("[1,2,3]", "$[0]", "[2,3]")]
    [InlineData("[ 1, 2, 3 ]", "$[1]", "[ 1, 3 ]")]
    [InlineData("[ 1, 2, 3 ]", "$[0,2]", "[ 2 ]")]
    [InlineData("[ 1 , 2 , 3 ]", "$[2]", "[ 1 , 2 ]")]
    [InlineData("[1, 2, 2, 3, 2]", "$[?@ == 2]", "[1, 3]")]
    [InlineData("[1, 2, 3, 4]", "$[3,2,2]", "[1, 2]")]
    [InlineData("[1, 2, ]", "$[1]", "[1, ]")]
    [InlineData("{~  `a`: 1,~  `b`: 2,~}", "b", "{~  `a`: 1,~}")]
    [InlineData("{~  `a`: 1,~  `b`: {~    `c`: 2~  }~}~", "b", "{~  `a`: 1~}~")]
    [InlineData("[1,~ 2,~ 3]", "$[0]", "[2,~ 3]")]
    [InlineData("[1,~ 2,~ 3]", "$[2]", "[1,~ 2]")]
    [InlineData("[~  1, 2,~  3, 4~]", "$[1,2]", "[~  1,~  4~]")]
    [InlineData("[~  1, 2,~  3, 4~]", "$[0,3]", "[~  2,~  3~]")]
    [InlineData("[ 1~, 2~, 3~]", "$[0]", "[ 2~, 3~]")]
    [InlineData("[ 1~, 2~, 3~]", "$[1]", "[ 1~, 3~]")]
    [InlineData("[ 1~, 2~, 3~]", "$[2]", "[ 1~, 2~]")]
    [InlineData("[~    1~  , 2~]", "$[0]", "[~    2~]")]
    public void TakesOneCommaWithEachChild(string before, string path, string after) => Remove(path).Turns(before, after);

    [Theory]
    [InlineData("{`a`:1,}", "a", "{}")]
    [InlineData("{ `a`: 1 }", "a", "{}")]
    [InlineData("{~  `a`: [~    1,~    2,~  ]~}", "a[*]", "{~  `a`: []~}")]
    [InlineData("{~  // why~  `a`: 1, // own~}", "a", "{~  // why~}")]
    [InlineData("{ // why~  `a`: 1~}", "a", "{ // why~}")]
    public void LeavesAnEmptiedContainerOnlyItsComments(string before, string path, string after) => Remove(path).Turns(before, after);

    [Theory]
    [InlineData("{~  `a`: 1, // one~  `b`: 2 // two~}", "b", "{~  `a`: 1 // one~}")]
    [InlineData("{~  `a`: 1, // one~  `b`: 2, // two~  `c`: 3~}", "b", "{~  `a`: 1, // one~  `c`: 3~}")]
    [InlineData("{~  `a`: 1,~  // about b~  `b`: 2~}", "a", "{~  // about b~  `b`: 2~}")]
    [InlineData("{~  `a`: 1,~~  // section~  `b`: 2,~  `c`: 3~}", "b", "{~  `a`: 1,~~  // section~  `c`: 3~}")]
    [InlineData("{~  /* x */ `a`: /* y */ 1, /* z */~  /* own */ `b`: 2~}", "a", "{~  /* own */ `b`: 2~}")]
    [InlineData("[1 /* one */, 2 /* two */, 3 /* three */]", "$[1]", "[1 /* one */, 3 /* three */]")]
    [InlineData("[1 /* one */, 2 /* two */]", "$[1]", "[1 /* one */]")]
    [InlineData("[/* one */ 1, /* two */ 2]", "$[0]", "[/* two */ 2]")]
    [InlineData("[1, // one~ 2]", "$[1]", "[1 // one~ ]")]
    [InlineData("{~  `a`: 1 /* , */, // ], {~  `b`: 2 /* } */~}", "b", "{~  `a`: 1 /* , */ // ], {~}")]
    [InlineData("{~  `a`: `//`,~  `b`: `/*`~}", "b", "{~  `a`: `//`~}")]
    public void TakesTheCommentsOnAChildsLineAndNoOthers(string before, string path, string after) => Remove(path).Turns(before, after);

    [Theory]
    [InlineData("{`x`:{`x`:1},`y`:{`x`:2,`z`:3}}", "..x", "{`y`:{`z`:3}}")]
    [InlineData("{`a`:[1,[2]],`b`:{`c`:3}}", "..*", "{}")]
    [InlineData("{`a`:1,`b`:2,`a`:3}", "a", "{`b`:2}")]
    [InlineData("{`a`:1,`b`:2,`\\u0061`:3}", "$[?@ == 3]", "{`b`:2}")]
    [InlineData("[{`k`:1},{`j`:2},{`k`:3}]", "..k^", "[{`j`:2}]")]
    [InlineData("{`a`:1}", "b", "{`a`:1}")]
    public void ReachesEachMatchOnce(string before, string path, string after) => Remove(path).Turns(before, after);

    [Fact]
    public void ReachesDuplicatesFarApartInALargeObject()
    {
        string others = string.Join(',', Enumerable.Range(0, 200).Select(i => $"`k{i}`:0"));
        Remove("a", "b").Turns($"{{`a`:1,`b`:1,{others},`a`:2,`b`:2,`a`:3}}", $"{{{others}}}");
    }

    [Fact]
    public void PlansSeveralPathsTogether() => Remove("c", "b").Turns("{ `a`: 1, `b`: 2, `c`: 3 }", "{ `a`: 1 }");

    [Theory]
    [InlineData("$", "document itself")]
    [InlineData("a.length()", "computed value")]
    [InlineData("$.*~", "Rename-JsonProperty")]
    public void RefusesWhatHasNoPlace(string path, string saying) => Remove(path).Refuses("{`a`:[1]}", saying);
}

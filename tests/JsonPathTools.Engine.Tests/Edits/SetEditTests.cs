using JsonPathTools.Edits;
using JsonPathTools.Text;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class SetEditTests
{
    [Theory]
    [InlineData("{`a`:1}", "{`a`:1,`n`:2}")]
    [InlineData("{`a`: 1}", "{`a`: 1, `n`: 2}")]
    [InlineData("{ `a` : 1 }", "{ `a` : 1, `n` : 2 }")]
    [InlineData("{`a`:1, `b`:1}", "{`a`:1, `b`:1, `n`:2}")]
    [InlineData("{~\t`a`: 1~}~", "{~\t`a`: 1,~\t`n`: 2~}~")]
    [InlineData("{~  `a`: 1,~}", "{~  `a`: 1,~  `n`: 2,~}")]
    [InlineData("{ `a`: 1, }", "{ `a`: 1, `n`: 2, }")]
    [InlineData("{~    `a`:  1~}", "{~    `a`:  1,~    `n`:  2~}")]
    [InlineData("{~  `long`: 1,~  `a`:    1~}", "{~  `long`: 1,~  `a`:    1,~  `n`: 2~}")]
    [InlineData("{ `a`: 1~, `b`: 1~}", "{ `a`: 1~, `b`: 1~, `n`: 2~}")]
    [InlineData("{`a`: 1,~ `b`: 1}", "{`a`: 1,~ `b`: 1,~ `n`: 2}")]
    [InlineData("{~  `a`: 1,~~  `b`: 1~~}", "{~  `a`: 1,~~  `b`: 1,~  `n`: 2~~}")]
    [InlineData("// head~{}~// foot~", "// head~{`n`:2}~// foot~")]
    [InlineData("{~}~", "{~  `n`: 2~}~")]
    [InlineData("{ }", "{ `n`: 2 }")]
    public void ANewMemberCopiesItsNeighbours(string before, string after) => Set("n", "2").Turns(before, after);

    [Theory]
    [InlineData("{~  `a`: 1 // why~}", "{~  `a`: 1, // why~  `n`: 2~}")]
    [InlineData("{~  `a`: 1, // why~}", "{~  `a`: 1, // why~  `n`: 2,~}")]
    [InlineData("{~  `a`: 1 // a, b,~}", "{~  `a`: 1, // a, b,~  `n`: 2~}")]
    [InlineData("{~  `a`: 1~  // `b`: 2~}", "{~  `a`: 1,~  `n`: 2~  // `b`: 2~}")]
    [InlineData("{ `a`: 1 /* } */ }", "{ `a`: 1 /* } */, `n`: 2 }")]
    [InlineData("{ `a`: 1 // why~}", "{ `a`: 1, // why~  `n`: 2~}")]
    [InlineData("{~    // `a`: 1,~}", "{~    // `a`: 1,~    `n`: 2~}")]
    [InlineData("{ // none yet~}", "{ // none yet~  `n`: 2~}")]
    [InlineData("{ /* none */ }", "{ /* none */ `n`: 2 }")]
    public void ANewMemberLeavesCommentsWhereTheyWere(string before, string after) => Set("n", "2").Turns(before, after);

    [Theory]
    [InlineData("{~    `a`: 1~}", "b.c", "{~    `a`: 1,~    `b`: {~        `c`: 2~    }~}")]
    [InlineData("{~\t`a`: {}~}", "a.b.c", "{~\t`a`: {~\t\t`b`: {~\t\t\t`c`: 2~\t\t}~\t}~}")]
    [InlineData("{~  `a`: {},~}", "a.b", "{~  `a`: {~    `b`: 2,~  },~}")]
    [InlineData("{ `a`: {} }", "a.b", "{ `a`: { `b`: 2 } }")]
    [InlineData("{~  `a`: null~}", "a.b", "{~  `a`: {~    `b`: 2~  }~}")]
    [InlineData("null", "a", "{`a`:2}")]
    [InlineData("{}", "a[0].b", "{`a`:[{`b`:2}]}")]
    [InlineData("{}", "a.0", "{`a`:[2]}")]
    [InlineData("{}", "a.80", "{`a`:{`80`:2}}")]
    [InlineData("{`a`:{}}", "a.0", "{`a`:{`0`:2}}")]
    [InlineData("[0, 1]", "$[2]", "[0, 1, 2]")]
    [InlineData("{`a`:[1]}", "/a/-", "{`a`:[1,2]}")]
    [InlineData("[{},{`a`:1}]", "$[*].a", "[{`a`:2},{`a`:2}]")]
    [InlineData("{`a`:{`a`:{}}}", "..a.b", "{`a`:{`a`:{`b`:2},`b`:2}}")]
    [InlineData("{`a`:{`b`:1},`c`:{}}", "..b", "{`a`:{`b`:2},`c`:{}}")]
    [InlineData("{`a`:1}~{`a`:1}~", "b.c", "{`a`:1,`b`:{`c`:2}}~{`a`:1,`b`:{`c`:2}}~")]
    public void CreatesMissingSteps(string before, string path, string after) => Set(path, "2").Turns(before, after);

    [Fact]
    public void PathsThatLackTheSameParentShareIt() =>
        new SetEdit(QueriesOf("a.x", "b[1]", "a.y", "b[0]"), new NewValue(JsonText.Parse("1"))).Turns("{}", "{`a`:{`x`:1,`y`:1},`b`:[1,1]}");

    [Theory]
    [InlineData("{`v`:0}", "{`v`:{`x`:[1,2]}}")]
    [InlineData("{`v`: 0}", "{`v`: {`x`: [1, 2]}}")]
    [InlineData("{ `v`: 0 }", "{ `v`: { `x`: [1, 2] } }")]
    [InlineData("{~ `v`: 0 // why~}", "{~ `v`: {~  `x`: [~   1,~   2~  ]~ } // why~}")]
    [InlineData("{~  `v`: { `old`: 0 }~}", "{~  `v`: { `x`: [1, 2] }~}")]
    [InlineData("{~  `v`:~  {~    `old`: 0~  }~}", "{~  `v`:~  {~    `x`: [~      1,~      2~    ]~  }~}")]
    public void ANewValueIsLaidOutLikeWhatItReplaces(string before, string after) => Set("v", "{\"x\":[1,2]}").Turns(before, after);

    [Theory]
    [InlineData("{`v`: `\\u00e9`}", "`é`")]
    [InlineData("{`v`: 'a'}", "`a`")]
    [InlineData("{`v`: { `a`: 1.0, /* why */ `b`: 2 }}", "{`a`:1,`b`:2}")]
    public void AnEqualValueKeepsItsSpelling(string text, string value) => Set("v", Spelled(value)).Turns(text, text);

    [Theory]
    [InlineData("{`v`:0}", "[1.50,  'a']", "{`v`:[1.50,  'a']}")]
    [InlineData("{`v`:0}", " 1 // why", "{`v`:1}")]
    [InlineData("{~  `v`: 0~}", "[~  1 // one~]", "{~  `v`: [~    1 // one~  ]~}")]
    [InlineData("{`v`:0}~{`v`:0}", "[~  1 // one~]", "{`v`:[1]}~{`v`:[1]}")]
    public void RawTextKeepsItsSpellingAndFitsItsLine(string before, string raw, string after) => Set("v", Spelled(raw), isRaw: true).Turns(before, after);

    [Theory]
    [InlineData("{`a`:1,`b`:0,`a`:3}", "a", "{`a`:2,`b`:0,`a`:2}")]
    [InlineData("{`a`:{`a`:1}}", "..a", "{`a`:2}")]
    [InlineData("[0,0,0]", "$[2,0]", "[2,0,2]")]
    [InlineData("{}{}", "$", "2  2")]
    [InlineData(" [1] // why", "$", " 2 // why")]
    public void ReachesEachMatchOnce(string before, string path, string after) => Set(path, "2").Turns(before, after);

    [Theory]
    [InlineData("[1]", "$[3]", "-Coerce to pad", "[1,null,null,2]")]
    [InlineData("{}", "a[1]", "next index is 0", "{`a`:[null,2]}")]
    [InlineData("{`a`:1}", "a.b", "is a number", "{`a`:{`b`:2}}")]
    [InlineData("{`Port`:1}", "port", "-KeyMatch", "{`Port`:1,`port`:2}")]
    [InlineData("{`a.b`:1}", "a.b", "['a.b']", "{`a.b`:1,`a`:{`b`:2}}")]
    [InlineData("{`a`:{},`a.b`:1}", "a.b", "['a.b']", "{`a`:{`b`:2},`a.b`:1}")]
    public void OnlyCoerceGetsPastWhatIsInTheWay(string before, string path, string saying, string after)
    {
        Set(path, "2").Refuses(before, saying);
        Set(path, "2").Coerced().Turns(before, after);
    }

    [Theory]
    [InlineData("{}", "$[0]", "object has no index")]
    [InlineData("[1]", "a", "array has no names")]
    [InlineData("[1]", "$[-2]", "before its start")]
    public void NeverReplacesAContainerInTheWay(string text, string path, string saying) => Set(path, "2").Coerced().Refuses(text, saying);

    [Fact]
    public void PaddingHasALimit() => Assert.Throws<LimitExceededException>(() => Set("$[9000000000]", "2").Coerced().On("[]"));
}

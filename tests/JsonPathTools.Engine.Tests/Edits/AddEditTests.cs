using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class AddEditTests
{
    [Theory]
    [InlineData("{~  `a`: [1, 2]~}", "8", "{~  `a`: [1, 2, 8]~}")]
    [InlineData("{~  `a`: [1]~}", "[8,9]", "{~  `a`: [1, 8, 9]~}")]
    [InlineData("{~  `a`: []~}", "[8,9]", "{~  `a`: [~    8,~    9~  ]~}")]
    [InlineData("{`a`: []}", "[8,9]", "{`a`: [8, 9]}")]
    [InlineData("{`a`: [~  1, 2,~  3, 4~]}", "8", "{`a`: [~  1, 2,~  3, 4, 8~]}")]
    [InlineData("{`a`: [~  1, // one~]}", "[8,9]", "{`a`: [~  1, // one~  8,~  9,~]}")]
    [InlineData("{`a`: [~  { `k`: 1 }~]}", "{`k`:8}", "{`a`: [~  { `k`: 1 },~  { `k`: 8 }~]}")]
    [InlineData("{`a`: [{~  `k`: 1~}]}", "{`k`:8}", "{`a`: [{~  `k`: 1~}, {~  `k`: 8~}]}")]
    [InlineData("{`a`:[1]}", "[[8]]", "{`a`:[1,[8]]}")]
    [InlineData("{`a`:[1]}", "[]", "{`a`:[1]}")]
    [InlineData("{`a`:null}", "8", "{`a`:[8]}")]
    [InlineData("{}", "[8,9]", "{`a`:[8,9]}")]
    public void AppendsEachItemInTheArraysStyle(string before, string value, string after) => Add("a", Spelled(value)).Turns(before, after);

    [Theory]
    [InlineData("[1, 2]", 0, "[8, 9, 1, 2]")]
    [InlineData("[ 1 ]", 0, "[ 8, 9, 1 ]")]
    [InlineData("[1, 2]", -1, "[1, 8, 9, 2]")]
    [InlineData("[1, 2]", 2, "[1, 2, 8, 9]")]
    [InlineData("[1 /* one */, /* two */ 2]", 1, "[1 /* one */, 8, 9, /* two */ 2]")]
    [InlineData("[~  1, // one~  // about two~  2~]", 1, "[~  1, // one~  8,~  9,~  // about two~  2~]")]
    [InlineData("[ // list~  1~]", 0, "[ // list~  8,~  9,~  1~]")]
    [InlineData("[ 1~, 2~]", 1, "[ 1~, 8~, 9~, 2~]")]
    public void InsertsInFrontOfAnIndex(string before, int index, string after) => Add("$", "[8,9]", index).Turns(before, after);

    [Fact]
    public void UniqueComparesAsJson() => Add("$", Spelled("[1,{`b`:2,`a`:1},`x`,`X`,`X`]"), isUnique: true).Turns("[1.0,{`a`:1,`b`:2},`x`]", "[1.0,{`a`:1,`b`:2},`x`,`X`]");

    [Fact]
    public void AddsToArraysInsideOneAnother() => Add("..a", "8").Turns("{`a`:[{`a`:[]}]}", "{`a`:[{`a`:[8]},8]}");

    [Theory]
    [InlineData("{`a`:1}", null, "not an array", "{`a`:[8]}")]
    [InlineData("{`a`:[1]}", 2, "it has 1 element", "{`a`:[1,null,8]}")]
    public void OnlyCoerceGetsPastWhatIsInTheWay(string before, int? index, string saying, string after)
    {
        Add("a", "8", index).Refuses(before, saying);
        Add("a", "8", index).Coerced().Turns(before, after);
    }

    [Fact]
    public void RefusesAnObject() => Add("a", "8").Coerced().Refuses("{`a`:{}}", "it is an object");
}

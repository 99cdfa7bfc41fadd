using JsonPathTools.Edits;

namespace JsonPathTools.Tests.Edits;

public class FormatEditTests
{
    [Theory]
    [InlineData("{`b`:1.10,~`a`:[ ],`c`:[1e3,`\\u00e9`,],}~", "{~  `b`: 1.10,~  `a`: [],~  `c`: [~    1e3,~    `\\u00e9`~  ]~}~")]
    [InlineData("  {a:'x',~~b:NaN}  ", "{~  a: 'x',~  b: NaN~}")]
    [InlineData("// head~{ // open~// above~`a`:1, // one~/* before */ `b`:/* inside */2 /* two */~// below~} // foot", "// head~{ // open~  // above~  `a`: 1, // one~  /* before */ `b`: /* inside */ 2 /* two */~  // below~} // foot")]
    [InlineData("[{/* none */},[~// none~]]", "[~  { /* none */ },~  [~    // none~  ]~]")]
    [InlineData("{`a`: // why~1}", "{~  `a`: // why~    1~}")]
    [InlineData("[1]~[2]~", "[~  1~]~[~  2~]~")]
    public void IndentsAndKeepsEverySpelling(string before, string after) => new FormatEdit("  ", sortsKeys: false).Turns(before, after);

    [Theory]
    [InlineData("{ `a` : [ 1e3, `x y` ] }", "{`a`:[1e3,`x y`]}")]
    [InlineData("[~  1 /* one */,~  2, // two~  3~]", "[1/* one */,2,// two~3]")]
    public void CompressesAndKeepsComments(string before, string after) => new FormatEdit(null, sortsKeys: false).Turns(before, after);

    [Theory]
    [InlineData("{~// about b~`b`:1, // one~`a`:[{`z`:1,`Z`:2}] // two~}", "{~\t`a`: [~\t\t{~\t\t\t`Z`: 2,~\t\t\t`z`: 1~\t\t}~\t], // two~\t// about b~\t`b`: 1 // one~}")]
    [InlineData("{`b`:2,`a`:0,~`b`:1}", "{~\t`a`: 0,~\t`b`: 2,~\t`b`: 1~}")]
    public void SortsMembersWithTheirComments(string before, string after) => new FormatEdit("\t", sortsKeys: true).Turns(before, after);

    [Fact]
    public void CanKeepOneRecordALine() =>
        new FormatEdit("  ", sortsKeys: true) { KeepsRecords = true }.Turns("{ `b`: 1, `a`: 2 }~[ 1 ]~", "{`a`:2,`b`:1}~[1]~");
}

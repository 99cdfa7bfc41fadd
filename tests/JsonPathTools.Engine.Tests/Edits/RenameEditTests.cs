using JsonPathTools.Edits;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class RenameEditTests
{
    [Theory]
    [InlineData("{ `a` /* why */ : 1.0, `b`: 2 }", "a", "c", "{ `c` /* why */ : 1.0, `b`: 2 }")]
    [InlineData("{a: 1}", "a", "x \"y\"", "{`x \\`y\\``: 1}")]
    [InlineData("{`a`:1}", "a", "A", "{`A`:1}")]
    [InlineData("{'a':1}", "a", "a", "{'a':1}")]
    [InlineData("{`a`:1,`a`:2}", "a", "b", "{`b`:1,`b`:2}")]
    [InlineData("[{`a`:{`a`:1}},{`a`:2}]", "..a", "b", "[{`b`:{`b`:1}},{`b`:2}]")]
    public void ChangesOnlyTheName(string before, string path, string name, string after) => new RenameEdit(QueriesOf(path), name).Turns(before, after);

    [Theory]
    [InlineData("{`a`:1,`b`:2}", "a", "already has")]
    [InlineData("{`x`:{`k`:1},`y`:2}", "..*", "gets that name too")]
    [InlineData("{`a`:1,`B`:2}", "a", "-Coerce")]
    [InlineData("[1]", "$[0]", "has no name")]
    [InlineData("{}", "$", "has no name")]
    public void RefusesToHideAMember(string text, string path, string saying) => new RenameEdit(QueriesOf(path), "b").Refuses(text, saying);
}

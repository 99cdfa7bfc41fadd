using System.Text.Json;
using System.Text.Json.Nodes;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class PatchTests
{
    [SuiteFact("json-patch/tests.json")]
    public void PassesThePublicSuite() => PassesEveryEnabledCase("json-patch/tests.json");

    [SuiteFact("json-patch/spec_tests.json")]
    public void PassesTheExamplesOfRfc6902() => PassesEveryEnabledCase("json-patch/spec_tests.json");

    [Theory]
    [InlineData("{`a`:`b`}", "{`a`:`c`}", "{`a`:`c`}")]
    [InlineData("{`a`:`b`}", "{`b`:`c`}", "{`a`:`b`,`b`:`c`}")]
    [InlineData("{`a`:`b`}", "{`a`:null}", "{}")]
    [InlineData("{`a`:`b`,`b`:`c`}", "{`a`:null}", "{`b`:`c`}")]
    [InlineData("{`a`:[`b`]}", "{`a`:`c`}", "{`a`:`c`}")]
    [InlineData("{`a`:`c`}", "{`a`:[`b`]}", "{`a`:[`b`]}")]
    [InlineData("{`a`:{`b`:`c`}}", "{`a`:{`b`:`d`,`c`:null}}", "{`a`:{`b`:`d`}}")]
    [InlineData("{`a`:[{`b`:`c`}]}", "{`a`:[1]}", "{`a`:[1]}")]
    [InlineData("[`a`,`b`]", "[`c`,`d`]", "[`c`,`d`]")]
    [InlineData("{`a`:`b`}", "[`c`]", "[`c`]")]
    [InlineData("{`a`:`foo`}", "null", "null")]
    [InlineData("{`a`:`foo`}", "`bar`", "`bar`")]
    [InlineData("{`e`:null}", "{`a`:1}", "{`e`:null,`a`:1}")]
    [InlineData("[1,2]", "{`a`:`b`,`c`:null}", "{`a`:`b`}")]
    [InlineData("{}", "{`a`:{`bb`:{`ccc`:null}}}", "{`a`:{`bb`:{}}}")]
    public void MergesAsTheExamplesOfRfc7396Do(string before, string patch, string after) => Merge(Spelled(patch)).Turns(before, after);

    [Theory]
    [InlineData("{~  `a`: 1, // one~  `b`: 2 // two~}", "{`b`:null,`c`:3.50}", "{~  `a`: 1, // one~  `c`: 3.50~}")]
    [InlineData("{~    `a`: 1~}", "{`a`:null,`b`:2,`c`:3}", "{~    `b`: 2,~    `c`: 3~}")]
    [InlineData("{ `a`: 1 }", "{`a`:null,`b`:2}", "{ `b`: 2 }")]
    [InlineData("{`a`:1,`b`:1,`a`:2,`b`:2}", "{`a`:null,`b`:3}", "{`b`:3,`b`:3}")]
    [InlineData("{`a`:{`x`:1},`a`:{`y`:1}}", "{`a`:{`y`:2}}", "{`a`:{`x`:1},`a`:{`y`:2}}")]
    public void AMergePlansEachObjectsChangesTogether(string before, string patch, string after) => Merge(Spelled(patch)).Turns(before, after);

    [Theory]
    [InlineData("[~  1, // one~  2 // two~]", "[{op:'remove',path:'/0'},{op:'add',path:'/-',value:3},{op:'add',path:'/0',value:0}]", "[~  0,~  2, // two~  3~]")]
    [InlineData("{~  `a`: 1, // why~  `b`: 2~}", "[{op:'remove',path:'/a'},{op:'add',path:'/a',value:5}]", "{~  `a`: 5, // why~  `b`: 2~}")]
    [InlineData("{~  `a`: [~    1.0 // one~  ],~  `b`: {}~}", "[{op:'move',from:'/a',path:'/b/a'}]", "{~  `b`: {~    `a`: [~      1.0 // one~    ]~  }~}")]
    [InlineData("{`a`:[1]}", "[{op:'copy',from:'/a',path:'/b'},{op:'add',path:'/b/-',value:2}]", "{`a`:[1],`b`:[1,2]}")]
    [InlineData("{`a`:[1]}", "[{op:'add',path:'/a/-',value:2},{op:'copy',from:'/a',path:'/b'},{op:'remove',path:'/a/1'}]", "{`a`:[1],`b`:[1,2]}")]
    [InlineData("{`a`:1}", "{op:'replace',path:'/a',value:2}", "{`a`:2}")]
    public void APatchKeepsWhatItDoesNotTouch(string before, string patch, string after) => Patch(patch).Turns(before, after);

    [Theory]
    [InlineData("[{op:'remove',path:'/a/0'},{op:'test',path:'/a',value:[1]}]", "Operation 2 of the patch (test '/a') failed: the value is [], not [1]")]
    [InlineData("[{op:'add',path:'/a/2',value:1}]", "no index '2'")]
    [InlineData("[{op:'remove',path:'/b/c'}]", "the document has no member 'b'")]
    [InlineData("[{op:'move',from:'/a',path:'/a/0'}]", "cannot move into itself")]
    public void AFailureNamesTheOperation(string patch, string saying) => Patch(patch).Refuses("{`a`:[1]}", saying);

    private static void PassesEveryEnabledCase(string file)
    {
        using var suite = JsonDocument.Parse(File.ReadAllText(SuiteFactAttribute.PathOf(file)));
        JsonElement[] cases = [.. suite.RootElement.EnumerateArray().Where(each => !each.TryGetProperty("disabled", out _))];
        Assert.NotEmpty(cases);
        Assert.All(cases, each =>
        {
            string Patched() => Patch(each.GetProperty("patch").GetRawText()).On(each.GetProperty("doc").GetRawText());
            if (each.TryGetProperty("error", out _))
                Assert.Throws<EditFailedException>(Patched);
            else
                Assert.True(JsonNode.DeepEquals(JsonNode.Parse(each.GetProperty("expected").GetRawText()), JsonNode.Parse(Patched())), Patched());
        });
    }
}

using JsonPathTools.Schema;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Schema;

public class InferredSchemaTests
{
    [Theory]
    [InlineData("[1,12345678901234567890]", "type:integer")]
    [InlineData("[1,2.0]", "type:number")]
    [InlineData("[null,'a',true,1]", "type:[string,integer,boolean,null]")]
    [InlineData("[[],{}]", "type:[object,array]")]
    [InlineData("[[],[1],['a']]", "type:array,items:{type:[string,integer]}")]
    [InlineData("[{a:1,b:null},null,{c:[],a:1,a:2}]", "type:[object,null],properties:{a:{type:integer},b:{type:null},c:{type:array}},required:[a]")]
    [InlineData("[[{a:1,b:1}],[{b:1},{b:1}]]", "type:array,items:{type:object,properties:{a:{type:integer},b:{type:integer}},required:[b]}")]
    public void Describes_what_all_the_documents_have_in_common(string documents, string expected)
    {
        var schema = new Profile(InferredSchema.NameLimit, default);
        foreach (Child document in JsonText.Parse(documents).Children)
            schema.AddDocument(document.Value);
        Assert.Equal($"{{$schema:https://json-schema.org/draft/2020-12/schema,{expected}}}", JsonWriter.ToText(InferredSchema.Of(schema)).Replace("\"", ""));
    }
}

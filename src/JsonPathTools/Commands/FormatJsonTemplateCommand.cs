using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Templates;

namespace JsonPathTools.Commands;

/// <summary>Makes text from each document with a template in kubectl's language.</summary>
[Cmdlet(VerbsCommon.Format, "JsonTemplate")]
[OutputType(typeof(string))]
public sealed class FormatJsonTemplateCommand : JsonReadingCommand
{
    private Template _template = null!;

    [Parameter(Mandatory = true, Position = 0)]
    public string Template { get; set; } = "";

    private protected override PipelineStage Begin()
    {
        var feed = new DocumentFeed(Input, document => WriteObject(_template.Render(document.Root)));
        _template = new TemplateParser(Template, new QueryOptions { Cancellation = Cancellation }).Parse();
        return feed;
    }
}

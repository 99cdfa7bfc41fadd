using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Templates;

/// <summary>A parsed template, or the body of one of its ranges.</summary>
internal sealed class Template(List<Template.Part> parts)
{
    public string Render(Node document)
    {
        var text = new StringBuilder();
        Render(text, document);
        return text.ToString();
    }

    private static void PrintMatches(StringBuilder text, Query path, Node current)
    {
        string separator = "";
        path.Run(current, (in Match match) =>
        {
            KubectlValue.Print(text.Append(separator), match.Node, path.Options.Cancellation);
            separator = " ";
            return true;
        });
    }

    private void Render(StringBuilder text, Node current)
    {
        Limits.EnsureStack();
        foreach (Part part in parts)
        {
            if (part.Path is null)
                text.Append(part.Text);
            else if (part.Body is null)
                PrintMatches(text, part.Path, current);
            else
                part.Body.RenderEach(text, part.Path, current);
        }
    }

    private void RenderEach(StringBuilder text, Query path, Node current) => path.Run(current, (in Match match) =>
    {
        Render(text, match.Node);
        return true;
    });

    /// <summary>Text, a path to print, or a path with the body to repeat.</summary>
    internal sealed record Part(string? Text = null, Query? Path = null, Template? Body = null);
}

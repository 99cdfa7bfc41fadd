using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using JsonPathTools.LiveObjects;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Completion;

/// <summary>Completes -JsonPath from the real names in the file or the variable on the command line.</summary>
internal sealed class JsonPathCompleter : IArgumentCompleter
{
    // What has been found by then is offered, so that Tab answers on a file of any size.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.75);

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        IDictionary bound = fakeBoundParameters;
        JsonPathDialect dialect = Choice<JsonPathDialect>(bound["Dialect"]);
        string? delimiter = LiveValue.Unwrap(bound["Delimiter"]) as string;
        bool isQuoted = wordToComplete is ['\'' or '"', ..];
        string typed = isQuoted ? Unquote(wordToComplete) : wordToComplete;
        if (PartialPath.Of(typed is "" && dialect == JsonPathDialect.Rfc9535 ? "$" : typed, delimiter) is not { } partial)
            return [];

        var steps = new NextSteps(partial, isQuoted);
        using var deadline = new CancellationTokenSource();
        try
        {
            var options = new PathOptions(LiveValue.Unwrap(bound["Variable"]) as IDictionary, Choice<KeyMatch>(bound["KeyMatch"]), dialect, delimiter, deadline.Token);
            Query[] parents = Array.ConvertAll(partial.Parents, parent => options.Compile(parent is "" ? JsonPath.Parse("$") : parent));
            var engine = (EngineIntrinsics)LiveValue.Unwrap(ScriptBlock.Create("$ExecutionContext").InvokeReturnAsIs())!;
            IEnumerable<Node> documents = new CommandLineInput(engine.SessionState, deadline.Token).Documents(commandAst, bound);
            deadline.CancelAfter(Patience);
            foreach (Node root in documents.TakeWhile(_ => steps.WantsMore && !deadline.IsCancellationRequested))
                Array.ForEach(parents, parent => parent.Run(root, (in match) => steps.AddChildrenOf(match.Node)));
        }
        catch (Exception fault) when (fault is JsonPathToolsException or OperationCanceledException or IOException or UnauthorizedAccessException)
        {
            // A half-typed path and a broken file are ordinary here; the command itself will explain them.
        }

        return steps.Results;
    }

    private static T Choice<T>(object? argument)
        where T : struct, Enum => LanguagePrimitives.TryConvertTo(argument, out T choice) ? choice : default;

    // PowerShell hands over the string's value between the quotes that the user began with.
    private static string Unquote(string word) => word.Length > 1 && word[^1] == word[0] ? word[1..^1] : word[1..];
}

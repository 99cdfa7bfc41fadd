using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace JsonPathTools.Completion;

/// <summary>Completes an argument that holds paths, from the real names in the command line's input.</summary>
internal abstract class PathCompleter(Grammar grammar) : IArgumentCompleter
{
    // What has been found by then is offered, so that Tab answers on a file of any size.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.75);

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        using var deadline = new CancellationTokenSource();
        var command = new TypedCommand(commandName, commandAst, fakeBoundParameters, grammar, deadline.Token);
        bool isQuoted = wordToComplete is ['\'' or '"', ..];
        string typed = isQuoted ? Unquote(wordToComplete) : wordToComplete;
        if (PartialPath.Of(typed, grammar, command.Dialect, command.Delimiter) is not { } partial)
            return [];

        var steps = new NextSteps(partial, isQuoted);
        deadline.CancelAfter(Patience);
        try
        {
            command.Visit(partial.Parents, steps.AddChildrenOf);
        }
        catch (Exception fault) when (IsOrdinary(fault))
        {
            // The command itself will explain a half-typed path or a broken file.
        }

        return steps.Results;
    }

    private static bool IsOrdinary(Exception fault) =>
        fault is JsonPathToolsException or OperationCanceledException or IOException or UnauthorizedAccessException;

    // PowerShell hands over the string's value between the quotes that the user began with.
    private static string Unquote(string word) => word.Length > 1 && word[^1] == word[0] ? word[1..^1] : word[1..];
}

/// <summary>For -JsonPath.</summary>
internal sealed class JsonPathCompleter() : PathCompleter(Grammar.Path);

/// <summary>For -Where.</summary>
internal sealed class WhereCompleter() : PathCompleter(Grammar.Test);

/// <summary>For -Column, -GroupBy and -SortBy.</summary>
internal sealed class ColumnCompleter() : PathCompleter(Grammar.Columns);

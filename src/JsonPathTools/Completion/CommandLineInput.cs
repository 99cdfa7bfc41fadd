using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Completion;

/// <summary>Finds the documents that a half-typed command would read, from constants and variables alone.</summary>
internal sealed class CommandLineInput(SessionState session, CancellationToken cancellation)
{
    private const string WebResponse = "Microsoft.PowerShell.Commands.BasicHtmlWebResponseObject";

    // Commands that hand on the file that they are given, so that it can be read without running them.
    private static readonly HashSet<string> FileReaders = new(StringComparer.OrdinalIgnoreCase)
    {
        "Get-Content", "gc", "cat", "type", "Get-Item", "gi", "Get-ChildItem", "gci", "Import-JsonDocument",
    };

    private bool _extracts;

    public IEnumerable<Node> Documents(CommandAst command, IDictionary bound)
    {
        _extracts = LanguagePrimitives.IsTrue(bound["Extract"]);
        if ((bound["LiteralPath"] ?? bound["Path"]) is { } path)
            return OfFiles(path, isLiteral: bound.Contains("LiteralPath"));
        if (bound["InputObject"] is { } input)
            return OfValue(input, isPiped: false);

        return SourceOf(command) switch
        {
            CommandExpressionAst source => OfValue(ValueOf(source.Expression), isPiped: true),
            CommandAst reader when FileReaders.Contains(reader.GetCommandName() ?? "") =>
                OfFiles(reader.CommandElements.Skip(1).Select(ValueOf).ToArray(), isLiteral: false),
            _ => [],
        };
    }

    /// <summary>Whether the command has no input, and what is bound to -JsonPath names a file.</summary>
    public bool IsLoneFile(CommandAst command, IDictionary bound) =>
        SourceOf(command) is null
        && (bound["LiteralPath"] ?? bound["Path"] ?? bound["InputObject"]) is null
        && FilesOf(bound["JsonPath"], isLiteral: false).Any();

    /// <param name="names">One name, or a list of them.</param>
    public IEnumerable<Node> OfFiles(object? names, bool isLiteral) =>
        FilesOf(names, isLiteral)
            .SelectMany(file => OfText(() => ByteSource.OpenFile(file, encoding: null, cancellation)));

    private static CommandBaseAst? SourceOf(CommandAst command) =>
        (command.Parent as PipelineAst)?.PipelineElements.TakeWhile(element => element != command).LastOrDefault();

    private static IEnumerable<object?> ItemsOf(object? value) =>
        LiveValue.Unwrap(value) is IList list && StoredValue.IsBuiltIn(list) ? list.Cast<object?>() : [value];

    private object? ValueOf(Ast element) => element switch
    {
        StringConstantExpressionAst constant => constant.Value,
        VariableExpressionAst variable => session.PSVariable.GetValue(variable.VariablePath.UserPath),
        MemberExpressionAst { Member: StringConstantExpressionAst name } member and not InvokeMemberExpressionAst =>
            StoredValue.StoredIn(ValueOf(member.Expression), name.Value),
        _ => null,
    };

    private IEnumerable<Node> OfValue(object? value, bool isPiped)
    {
        IEnumerable<object?> items = ItemsOf(value);
        return LiveValue.Unwrap(items.FirstOrDefault()) switch
        {
            string => OfLines(items.Select(LiveValue.Unwrap).OfType<string>()),
            FileInfo => OfFiles(value, isLiteral: true),
            { } response when response.GetType().FullName == WebResponse =>
                OfValue(response.GetType().GetProperty("Content", typeof(string))?.GetValue(response), isPiped),
            _ => isPiped ? items.Select(StoredValue.From) : [StoredValue.From(value)],
        };
    }

    private IEnumerable<Node> OfLines(IEnumerable<string> lines) =>
        OfText(() => ByteSource.FromText(string.Join('\n', lines)));

    private IEnumerable<string> FilesOf(object? names, bool isLiteral) =>
        ItemsOf(names).Select(LiveValue.Unwrap).Where(name => name is string { Length: > 0 } or FileInfo)
            .SelectMany(name => Resolve(name!.ToString()!, isLiteral))
            .Where(HasContent);

    // Another argument of the command before, such as an encoding, is no file.
    private List<string> Resolve(string name, bool isLiteral)
    {
        try
        {
            return FileNames.Resolve(session, name, isLiteral);
        }
        catch (IOException)
        {
            return [];
        }
    }

    // A pipe or a device has no length. Reading one would block, or take its bytes from the real command.
    private static bool HasContent(string path)
    {
        var file = new FileInfo(path);
        return (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true, Length: > 0 };
    }

    private IEnumerable<Node> OfText(Func<ByteSource> open)
    {
        using ByteSource source = open();
        var options = new ReadOptions { SkipValidation = true, Extract = _extracts, Cancellation = cancellation };
        using var reader = new DocumentReader(source, options);
        while (reader.TryRead(out Node root))
            yield return root;
    }
}

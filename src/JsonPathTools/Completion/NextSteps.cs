using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Completion;

/// <summary>Gathers the ways in which a partial path can go on, from a sample of the values that it reaches.</summary>
/// <param name="partial">The path so far.</param>
/// <param name="isQuoted">Whether the user began the argument with a quote.</param>
internal sealed class NextSteps(PartialPath partial, bool isQuoted)
{
    private const int MostParents = 500;
    private const int MostResults = 500;
    private const int ShownLength = 80;

    private readonly HashSet<string> _offered = [];
    private int _parents;

    /// <summary>In the order of the document.</summary>
    public List<CompletionResult> Results { get; } = [];

    public bool WantsMore => _parents < MostParents && Results.Count < MostResults;

    public bool AddChildrenOf(Node parent)
    {
        if (parent.Type == JsonType.Array && partial.Prefix is "")
        {
            Offer(partial.WithIndex("*"), "[*]", "every element");
            Offer(partial.WithIndex("0"), "[0]", "the first element");
        }
        else if (parent.Type == JsonType.Object)
        {
            // As written, since finding the winner among duplicates would read the whole object first.
            for (ChildCursor members = parent.WrittenChildren; WantsMore && members.MoveNext();)
            {
                string name = members.Current.Name.GetString();
                if (name.StartsWith(partial.Prefix, StringComparison.OrdinalIgnoreCase))
                    Offer(partial.WithName(name), name, TypePhrase.Of(members.Current.Value.Type));
            }
        }

        _parents++;
        return WantsMore;
    }

    // A word that starts with a digit or a dash could bind as a number or a parameter.
    private static bool IsBareword(string path) =>
        (char.IsAsciiLetter(path[0]) || path[0] == '/')
        && path.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '/' or ':');

    private void Offer(string? path, string label, string tip)
    {
        // A control character would reach the terminal as it is.
        if (string.IsNullOrEmpty(path) || path.Any(char.IsControl) || _offered.Contains(path))
            return;

        _offered.Add(path);
        string argument = !isQuoted && IsBareword(path) ? path : Fix.Quote(path);
        string shown = label is "" ? "''" : Printable.Of(label, ShownLength);
        Results.Add(new CompletionResult(argument, shown, CompletionResultType.ParameterValue, tip));
    }
}

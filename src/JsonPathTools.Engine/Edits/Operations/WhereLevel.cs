using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Notices a -Where that was written for values inside the records, such as the elements of <c>{"users": [...]}</c>.
/// The document itself lacks their names, so it passes <c>name -ne "a"</c>, and the edit would take every user.
/// </summary>
/// <param name="names">The members of the record that the test reads.</param>
/// <param name="comparesRecord">Whether the test compares the record itself, as <c>$_ -ne 'a'</c> does.</param>
/// <param name="filter">The test as the text of a filter; null if it is a script.</param>
internal sealed class WhereLevel(ChildKey[] names, bool comparesRecord, string? filter)
{
    private const int ValuesSearched = 10_000;
    private const int ElementsSearched = 16;
    private const int LevelsSearched = 5;

    // The names that no record has had so far, each with advice once it has been found further in.
    private readonly List<(ChildKey Name, string? Advice)> _unseen = [.. names.Select(Unseen)];
    private int _valuesLeft = ValuesSearched;
    private long _records;
    private bool _isLastRecordObjectDocument;

    /// <summary>What is wrong with the test, going by the records so far; null if nothing is.</summary>
    public string? Finding => comparesRecord && _records == 1 && _isLastRecordObjectDocument
        ? "-Where tests whole records, and here that is the document, an object. To choose among the elements of an "
            + $"array in it, put a filter after the array in the path, as in [?{filter ?? "@ -eq \"x\""}]."
        : _unseen.Find(each => each.Advice is not null).Advice;

    public static WhereLevel Of(RecordFilter where)
    {
        List<ChildKey> names = [];
        bool comparesRecord = false;
        Read(where.Test, isCompared: false);

        // Alone in a filter, a path would ask for existence and not for truth.
        string filter = where.Path.Source + (where.Test is PathExpression or TruthExpression ? " == true" : "");
        return new WhereLevel([.. names], comparesRecord, Printable.Of(filter, 200));

        void Read(Expression test, bool isCompared)
        {
            Segment[]? steps = (test as PathExpression)?.Path.Segments;
            comparesRecord |= isCompared && steps is [];
            if (steps is [SelectorSegment { IsDescendant: false, Selectors: [NameSelector first] }, ..])
                names.Add(new ChildKey(first.Name, where.Options.KeyMatch));
            foreach (Expression part in test.Parts)
                Read(part, isCompared: test is ComparisonExpression or DashedExpression);
        }
    }

    public void Observe(Node record, bool isDocument)
    {
        _records++;
        _isLastRecordObjectDocument = isDocument && record.Type == JsonType.Object;
        for (int i = _unseen.Count - 1; i >= 0; i--)
        {
            (ChildKey name, string? advice) = _unseen[i];
            if (name.TryFind(record, out _) || (advice is null && _valuesLeft <= 0))
                _unseen.RemoveAt(i);
            else if (advice is null)
                _unseen[i] = (name, Search(record, name));
        }

        // The getters of a live object may be slow, so only the first one is searched.
        if (!record.IsText)
            _valuesLeft = 0;
    }

    /// <summary>Starts on another input.</summary>
    public void Reset()
    {
        (_records, _valuesLeft) = (0, ValuesSearched);
        _unseen.Clear();
        _unseen.AddRange(names.Select(Unseen));
    }

    private static (ChildKey, string?) Unseen(ChildKey name) => (name, null);

    private string? Search(Node record, ChildKey name)
    {
        try
        {
            return Find(name, record, LevelsSearched) is { } found ? AdviceFor(found.Place, found.Name) : null;
        }
        catch (Exception error) when (error is LimitExceededException or ConversionFailedException)
        {
            // A cycle or an unreadable object beside the edit's path is no obstacle to the edit.
            return null;
        }
    }

    // The steps from a value to an object inside it that has the name, and the name as that object spells it.
    private (string Place, string Name)? Find(ChildKey name, Node value, int levels)
    {
        if (name.TryFind(value, out Child member))
            return ("", member.Name.GetString());
        if (levels == 0 || !value.IsContainer)
            return null;

        foreach (Child child in value.WrittenChildren)
        {
            _valuesLeft--;
            if (_valuesLeft <= 0 || (!child.IsMember && child.Index == ElementsSearched))
                break;
            if (Find(name, child.Value, levels - 1) is not { } found)
                continue;
            string step = child.IsMember ? PathPrinter.Name(child.Name.GetString()) : "[*]";
            return (step + found.Place, found.Name);
        }

        return null;
    }

    private string AdviceFor(string place, string name)
    {
        string shown = Printable.Of(place, 200), step = Printable.Of(PathPrinter.Name(name), 200);
        string problem = $"-Where tests whole records, and none of them has '{Printable.Of(name, 200)}'.";
        if (!shown.EndsWith("[*]", StringComparison.Ordinal))
            return $"{problem} It stands further in, at ${shown}{step}.";

        string array = "$" + shown[..^"[*]".Length];
        return $"{problem} The elements of {array} do. Filter those in the path instead, "
            + $"as in {array}[?{filter ?? $"@{step} -eq \"x\""}]";
    }
}

using JsonPathTools.Paths;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>The place in one record where a path finds no member, and what the record shows about the cause.</summary>
/// <param name="parents">The values that lack the member.</param>
/// <param name="keys">The missing name, and the names that follow it in the path.</param>
/// <param name="before">The steps that lead to those values.</param>
internal sealed class DeadEnd(List<Node> parents, ChildKey[] keys, Segment[] before)
{
    private const int NamesCompared = 256, LevelsSearched = 4;

    private int _namesLeft = NamesCompared;

    private Node Parent => parents[0];

    private string Name => keys[0].Name!.Text;

    private string Before => Shown(PathPrinter.Print('@', before));

    /// <summary>A cause that leaves little doubt: a misspelling, dots in a name, or an array in the way.</summary>
    public string? FindSlip() => OfDots() ?? OfSpelling() ?? OfArray();

    /// <summary>A cause that is only likely, and that takes longer to find.</summary>
    public string? FindLikelyCause() => OfScalar() ?? OfOperator() ?? OfDeeperName();

    // Names such as id and ip, or disk1 and disk2, differ by one letter and are no typing errors.
    private static bool IsTypingError(string typed, string name)
    {
        if (ChildKey.AreSimilar(typed, name))
            return true;
        if (typed.Length <= 2 || typed.Where(char.IsLetter).SequenceEqual(name.Where(char.IsLetter)))
            return false;
        return typed.Length > 3 || typed.Length != name.Length || typed.All(name.Contains);
    }

    private string? OfDots() =>
        keys.Length > 1 ? NearName.Find(Parent, keys, leastKeys: 2, NamesCompared)?.Advice : null;

    private string? OfSpelling()
    {
        if (NearestName.In(parents, Name, NamesCompared) is not { } nearest || !IsTypingError(Name, nearest))
            return null;
        if (nearest.Equals(Name, StringComparison.OrdinalIgnoreCase))
            return new NearName(nearest, KeyCount: 1).Advice;
        string otherwise = ChildKey.AreSimilar(nearest, Name) ? ", which -KeyMatch Similar would match" : "";
        return $"The nearest is {Quoted(nearest)}{otherwise}.";
    }

    private string? OfArray()
    {
        // The records themselves may be of any kind.
        if (before is [])
            return null;
        if (Parent.Type == JsonType.Array && Parent.TryGetElement(0, out Node first) && keys[0].TryFind(first, out _))
        {
            return $"It is a name of the elements of the array {Before}: write {Before}[*]{Shown(keys[0].ToString())}, "
                + "or test them with a filter of their own.";
        }

        return StepSlips.AsksSizeOf(Parent, Name) ? $"For a size, write {Before}.length()." : null;
    }

    private string? OfScalar()
    {
        if (before is [] || parents.Exists(parent => parent.IsContainer || parent.Type == JsonType.Null))
            return null;

        string finding = $"{Before} is {Describe(Parent)}, which has no members.";
        if (StepSlips.FunctionNamed(Name) is { } function)
            return $"{finding} For the function, write {Before}.{function.Name}().";
        if (StepSlips.HoldsJson(Parent))
            return $"{finding} For the JSON in it, write {Before}.json(){Shown(keys[0].ToString())}.";
        return Parent.Type == JsonType.String && Instant.Of(Parent) is not null
            ? $"{finding} For the day, write {Before}.split(\"T\")[0]; for the year, {Before}.split(\"-\")[0]."
            : finding;
    }

    // A column may be a name with any characters, so ms/1000 and n* are read as names.
    private string? OfOperator()
    {
        if (Name is ['*', ..] or [.., '*'])
            return "A name has no wildcards. For those, pipe the rows to Select-Object.";

        int end = Name.AsSpan().IndexOfAny(" +*/");
        if (end <= 0 || !new ChildKey(Name[..end], KeyMatch.Exact).TryFind(Parent, out _))
            return null;
        return "It is read as one name. To rename or compute a column, write its name first, and a blank on each side "
            + "of an operator: 'Sec:ms / 1000'.";
    }

    private string? OfDeeperName()
    {
        if (Parent.Type != JsonType.Object || Search(Parent, LevelsSearched) is not { } steps)
            return null;

        string finding = $"It stands deeper, at {Before}{Shown(steps + keys[0])}.";
        int array = steps.LastIndexOf("[*]", StringComparison.Ordinal);
        if (array < 0 || before is not [])
            return finding;
        string records = Shown(steps[..array].TrimStart('.'));
        return $"{finding} If those elements are the records, give Get-JsonTable the path "
            + $"{Fix.Quote(records + "[*]")}, and other cmdlets a filter such as {records}[?...].";
    }

    // The steps to an object that has the name. Of an array, only the first element is searched.
    private string? Search(Node value, int levels)
    {
        if (!value.IsContainer || levels < 0)
            return null;
        if (value.Type == JsonType.Array)
        {
            string? inFirst = value.TryGetElement(0, out Node first) ? Search(first, levels - 1) : null;
            return inFirst is null ? null : "[*]" + inFirst;
        }

        for (ChildCursor members = value.WrittenChildren; _namesLeft > 0 && members.MoveNext(); _namesLeft--)
        {
            string name = members.Current.Name.GetString();
            if (name == Name)
                return "";
            if (Search(members.Current.Value, levels - 1) is { } below)
                return PathPrinter.Name(name) + below;
        }

        return null;
    }
}

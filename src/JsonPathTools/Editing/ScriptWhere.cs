using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// The -Where of an edit, where that is a script. The names that it reads from <c>$_</c> are watched as those of a
/// filter are, since with a wrong one <c>$_.levl -ne 'error'</c> passes every record.
/// </summary>
internal sealed class ScriptWhere
{
    private readonly RecordTest _test;
    private readonly RecordObserver _spelling;

    public ScriptWhere(ScriptBlock block, RecordTest test, QueryWatch watch)
    {
        if (BlockOutput.EndsInText(block))
        {
            throw new UsageException(
                "This -Where block only outputs text, which passes every record. For a filter, leave out the braces.");
        }

        string[] names = [.. BlockInput.PropertiesReadBy(block).Where(name => !IsBuiltIn(name))];
        IEnumerable<JsonPath> paths = names.Select(name => JsonPath.Parse("$" + PathPrinter.Name(name)));
        ChildKey[] keys = Array.ConvertAll(names, name => new ChildKey(name, KeyMatch.IgnoreCase));

        _test = test;
        _spelling = watch.WatchNames("-Where", paths, new QueryOptions { KeyMatch = KeyMatch.IgnoreCase });
        Level = new WhereLevel(keys, BlockInput.IsComparedBy(block), filter: null);
    }

    public WhereLevel Level { get; }

    public bool Passes(Node record)
    {
        bool passes = _test.Passes(record);
        _spelling.Observe(record, passes);
        return passes;
    }

    // PowerShell answers these for an object or a hashtable that has no such member.
    private static bool IsBuiltIn(string name) =>
        name.ToUpperInvariant() is "COUNT" or "LENGTH" or "PSOBJECT" or "KEYS" or "VALUES";
}

using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathMissReason;

namespace JsonPathTools.Edits;

/// <summary>Builds the objects and arrays between the last value that paths found and those they create.</summary>
/// <param name="site">The last value found.</param>
/// <param name="leafOf">Gives the value for the end of a path.</param>
/// <param name="coerces">Whether -Coerce was given.</param>
internal sealed class MissingParents(EditSite site, Func<EditPath, NewValue> leafOf, bool coerces)
{
    private const int LongestPadding = 1_000_000;
    private const string NoNames = "an array has no names. Use [*] for each of its elements, or an index.";

    public KeyIndex? Index { get; init; }

    /// <summary>Called for a path that ends where another one does, or goes on.</summary>
    public Action<EditPath, EditPath>? OnOverlap { get; init; }

    /// <summary>After a dot only 0 starts an array, since ports.80 is a name.</summary>
    public static bool StartsArray(ChildKey key, bool appends) => key.Name is null || key.Index == 0 || appends;

    /// <summary>Adds the nulls that take an array from its length to an index.</summary>
    public static void Pad(List<NewChild> elements, long length, long index)
    {
        if (index - length > LongestPadding)
        {
            throw new LimitExceededException(
                $"Index {index} would pad an array of {length} with more than 1,000,000 nulls.");
        }

        for (var padding = new NewChild(null, new NewValue(ComputedValue.Null)); length < index; length++)
            elements.Add(padding);
    }

    /// <summary>What the paths add to the container at the site.</summary>
    public List<NewChild> NewChildren(List<MissingSteps> paths)
    {
        RefuseTwins(paths);
        return site.Value.Type == JsonType.Object ? Members(paths) : Elements(paths, site.Value.CountChildren());
    }

    /// <summary>What takes the place of a null or a scalar that is in the paths' way.</summary>
    public NewValue Replacement(List<MissingSteps> paths)
    {
        RefuseTwins(paths);
        if (site.Value.Type == JsonType.Null || coerces)
            return Build(paths);
        string problem = $"{site.ShownPath} is {site.ShownValue}, which holds nothing.";
        throw Failure(paths[0], WrongType, $"{problem} {AdviceForScalar(paths[0])}");
    }

    // -Coerce would throw the scalar away, so it is offered only where the path shows no slip.
    private string AdviceForScalar(MissingSteps path)
    {
        string step = Printable.Of(path.Key.ToString(), 200);
        if (EmbeddedJson.IsLikelyIn(site.Value))
            return $"To edit the JSON in that string, write .json(){step}.";

        bool followsWildcard = path.Step == 0 && path.Leg.Prefix.Path.Syntax.Segments.Length > 0;
        return followsWildcard && site.Child.IsMember && path.Key.TryFind(site.Parent!.Value, out _)
            ? $"The object around it has {step} itself; for that, leave out the step before. In JSON Lines, a path "
                + "starts at each line."
            : "Use -Coerce to replace it.";
    }

    private NewValue Build(List<MissingSteps> paths)
    {
        Limits.EnsureStack();
        if (paths.Find(path => path.IsFinished) is { Leg.Path: var finished })
        {
            if (paths.Find(path => path.Leg.Path != finished) is { } other)
                OnOverlap?.Invoke(finished, other.Leg.Path);
            return leafOf(finished);
        }

        return paths.Exists(path => StartsArray(path.Key, path.Appends)) && !paths.Exists(IsOnlyName)
            ? NewValue.Container(JsonType.Array, Elements(paths, 0))
            : NewValue.Container(JsonType.Object, Members(paths));

        static bool IsOnlyName(MissingSteps path) => path.Key.Index is null && !path.Appends;
    }

    private List<NewChild> Members(List<MissingSteps> paths)
    {
        // Names that differ only by case are one member under -KeyMatch, and otherwise twins.
        bool isExact = paths[0].Leg.Path.Query.Options.KeyMatch == KeyMatch.Exact;
        var groups = new Dictionary<string, (string Name, List<MissingSteps> Rests)>(
            isExact && coerces ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        foreach (MissingSteps path in paths)
        {
            if (path.Key.Name?.Text is not { } name)
            {
                string advice = $"For a member of that name, write ['{path.Key.Index}'].";
                throw Failure(path, WrongType, $"an object has no index. {advice}");
            }

            groups.TryAdd(name, (name, []));
            (string first, List<MissingSteps> rests) = groups[name];
            if (isExact && first != name)
                throw Twin(path, new NearName(first, KeyCount: 1), "the same edit");
            rests.Add(path.Next());
        }

        List<NewChild> members = [];
        foreach ((string name, List<MissingSteps> rests) in groups.Values)
            members.Add(new NewChild(name, Build(rests)));
        return members;
    }

    private List<NewChild> Elements(List<MissingSteps> paths, long length)
    {
        var elements = new List<NewChild>();
        var groups = paths.GroupBy(path => path.Key.Index ?? (path.Appends ? long.MaxValue : long.MinValue));
        foreach (IGrouping<long, MissingSteps> group in groups.OrderBy(group => group.Key))
        {
            MissingSteps first = group.First();
            long end = length + elements.Count, index = first.Appends ? end : group.Key;
            string size = $"the array has {TypePhrase.OfElements(end)}";
            if (index == long.MinValue)
                throw Failure(first, WrongType, NoNames);
            if (index < 0)
                throw Failure(first, IndexOutOfRange, $"{size}, so {index} lies before its start.");
            if (index > end && !coerces)
            {
                const string Advice = "Use Add-JsonValue to append, or -Coerce to pad it with null.";
                throw Failure(first, IndexOutOfRange, $"{size}, so its next index is {end}. {Advice}");
            }

            Pad(elements, end, index);
            elements.Add(new NewChild(null, Build([.. group.Select(path => path.Next())])));
        }

        return elements;
    }

    // A name that holds dots may stand further up than the step that is missing: "a.b" beside an "a" that has no b.
    private void RefuseTwins(List<MissingSteps> paths)
    {
        foreach (MissingSteps path in coerces ? [] : paths)
        {
            ChildKey[] keys = path.Leg.Keys;
            EditSite? holder = site;
            for (int step = path.Step; step >= 0 && holder is not null; step--, holder = holder.Parent)
            {
                Node members = Index?.Narrow(holder.Value, keys, step) ?? holder.Value;
                if (NearName.Find(members, keys.AsSpan(step), leastKeys: path.Step - step + 1) is { } near)
                    throw Twin(path, near, holder.ShownPath);
            }
        }
    }

    private EditFailedException Twin(MissingSteps path, NearName near, string where) => Failure(
        path,
        NameNotFound,
        $"it would be a twin of '{Printable.Of(near.Name, 200)}' in {where}. {near.Advice} "
        + "To create it anyway, use -Coerce.");

    private EditFailedException Failure(MissingSteps path, JsonPathMissReason reason, string problem) => site.Failure(
        $"Cannot create {site.ShownPath}{Printable.Of(path.ToString(), 200)}: {problem}",
        reason,
        path.Leg.FirstKeySegment + path.Step);
}

using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Builds the objects and arrays that lead from the last value a path found to the one it is to create.</summary>
/// <param name="site">The last value found.</param>
/// <param name="leaf">The value at the end of each route.</param>
/// <param name="coerces">Whether -Coerce was given.</param>
internal sealed class MissingParents(EditSite site, Node leaf, bool coerces)
{
    private const int LongestPadding = 1_000_000;

    /// <summary>The nulls that take an array from its length to an index.</summary>
    public static void Pad(List<Child> elements, long length, long index)
    {
        if (index - length > LongestPadding)
            throw new LimitExceededException($"Index {index} would pad an array of {length} with more than 1,000,000 nulls.");
        for (; length < index; length++)
            elements.Add(new Child(length, ComputedValue.Null));
    }

    /// <summary>What the routes add to the container at the place.</summary>
    public List<Child> NewChildren(List<MissingSteps> routes)
    {
        RefuseTwins(routes);
        return site.Value.Type == JsonType.Object ? Members(routes) : Elements(routes, site.Value.CountChildren());
    }

    /// <summary>What takes the place of a null or a scalar that is in the routes' way.</summary>
    public Node Replacement(List<MissingSteps> routes)
    {
        RefuseTwins(routes);
        if (site.Value.Type != JsonType.Null && !coerces)
            throw Failure(routes[0], $"{site.ShownPath} is {site.ShownValue}, which holds nothing. Use -Coerce to replace it.");
        return Build(routes);
    }

    private static string? NameOf(ChildKey key) => key.Name?.Text;

    // After a dot only 0 starts an array, since ports.80 is a name.
    private static bool StartsArray(MissingSteps route) => route.Key.Name is null || route.Key.Index == 0 || route.Appends;

    private Node Build(List<MissingSteps> routes)
    {
        Limits.EnsureStack();
        if (routes.Exists(route => route.IsFinished))
            return leaf;
        return StartsArray(routes[0]) ? ComputedValue.ArrayOf(Elements(routes, 0).ConvertAll(element => element.Value)) : ComputedValue.ObjectOf(Members(routes));
    }

    private List<Child> Members(List<MissingSteps> routes)
    {
        var members = new List<Child>();
        while (routes.Count > 0)
        {
            string name = NameOf(routes[0].Key) ?? throw Failure(routes[0], $"an object has no index. For a member of that name, write ['{routes[0].Key.Index}'].");
            members.Add(new Child(ComputedValue.Of(name), Build(Take(routes, route => NameOf(route.Key) == name))));
        }

        return members;
    }

    private List<Child> Elements(List<MissingSteps> routes, long length)
    {
        var elements = new List<Child>();
        routes.Sort((x, y) => (x.Key.Index ?? long.MaxValue).CompareTo(y.Key.Index ?? long.MaxValue));
        while (routes.Count > 0)
        {
            MissingSteps first = routes[0];
            long end = length + elements.Count;
            long index = first.Appends ? end : first.Key.Index ?? throw Failure(first, "an array has no names. Use [*] for each of its elements, or an index.");
            if (index < 0)
                throw Failure(first, $"the array has {TypePhrase.OfElements(end)}, so {index} lies before its start.");
            if (index > end && !coerces)
                throw Failure(first, $"the array has {TypePhrase.OfElements(end)}, so its next index is {end}. Use Add-JsonValue to append, or -Coerce to pad it with null.");
            Pad(elements, end, index);
            elements.Add(new Child(index, Build(Take(routes, route => route.Key.Index == first.Key.Index))));
        }

        return elements;
    }

    // Removes the routes that share a step, and gives what is left of each after it.
    private static List<MissingSteps> Take(List<MissingSteps> routes, Predicate<MissingSteps> sharesStep)
    {
        List<MissingSteps> rests = routes.FindAll(sharesStep).ConvertAll(route => route.Next());
        routes.RemoveAll(sharesStep);
        return rests;
    }

    // A name that holds dots may stand further up than the step that is missing: "a.b" beside an "a" that has no b.
    private void RefuseTwins(List<MissingSteps> routes)
    {
        foreach (MissingSteps route in coerces ? [] : routes)
        {
            EditSite? holder = site;
            for (int step = route.Step; step >= 0 && holder is not null; step--, holder = holder.Parent)
            {
                if (NearName.Find(holder.Value, route.Keys.AsSpan(step), leastKeys: route.Step - step + 1) is { } near)
                    throw Failure(route, $"it would be a twin of '{Printable.Of(near.Name, 200)}' in {holder.ShownPath}. {near.Advice} To create it anyway, use -Coerce.");
            }
        }
    }

    private EditFailedException Failure(MissingSteps route, string reason) =>
        site.Failure($"Cannot create {site.ShownPath}{Printable.Of(route.ToString(), 200)}: {reason}");
}

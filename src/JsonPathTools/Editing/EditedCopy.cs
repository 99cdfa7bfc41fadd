using System.Collections;
using System.Management.Automation;
using System.Runtime.InteropServices;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// Rebuilds a live object from its edited text. Each value is paired with the one it came from, so that what the edit
/// left alone keeps its .NET type. Dictionaries, lists and custom objects are always new; the original is only read.
/// </summary>
internal sealed class EditedCopy(CancellationToken cancellation)
{
    /// <param name="edited">A value of the edited text.</param>
    /// <param name="original">The live value that stood in its place, if any.</param>
    /// <param name="asHashtable">Whether new objects become hashtables, like the one around them.</param>
    public object? Of(Node edited, Node original, bool asHashtable = false)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!original.Exists || original.Type != edited.Type || original.Source is JsonText)
            return PowerShellValue.From(edited, asHashtable, cancellation);

        object? live = (original.Source as LiveValue)?.Value;
        object? model = LiveValue.Unwrap(live);
        if (!edited.IsContainer)
            return NodeEquality.Instance.Equals(edited, original) ? live : PowerShellValue.From(edited, asHashtable, cancellation);
        if (model is not (null or PSObject or IEnumerable) && NodeEquality.Instance.Equals(edited, original))
            return live;

        Limits.EnsureStack();
        List<Child> children = ChildrenOf(edited);
        Node[] origins = Pair(children, ChildrenOf(original));
        asHashtable = model is IDictionary || (asHashtable && edited.Type == JsonType.Array);
        object?[] values = new object?[children.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = Of(children[i].Value, origins[i], asHashtable);
        if (edited.Type == JsonType.Array)
            return CollectionCopy.ListLike(model, values);

        string[] names = [.. children.ConvertAll(member => member.Name.GetString())];
        return model is IDictionary dictionary ? CollectionCopy.DictionaryLike(dictionary, names, values) : CustomObjectLike(live, names, values);
    }

    private static object CustomObjectLike(object? live, string[] names, object?[] values)
    {
        object copy = PowerShellObject.Of(names, values);
        if (copy is PSObject custom && live is PSObject { BaseObject: PSCustomObject } model && model.TypeNames.Count != custom.TypeNames.Count)
        {
            custom.TypeNames.Clear();
            foreach (string typeName in model.TypeNames)
                custom.TypeNames.Add(typeName);
        }

        return copy;
    }

    private static List<Child> ChildrenOf(Node container)
    {
        var children = new List<Child>();
        foreach (Child child in container.Children)
            children.Add(child);
        return children;
    }

    // By name; then, for what moved or was renamed, by equal value; and what is left was changed inside, and pairs in order.
    private static Node[] Pair(List<Child> children, List<Child> originals)
    {
        var origins = new Node[children.Count];
        var isTaken = new bool[originals.Count];
        PairBy(child => child.IsMember ? child.Name : default);
        PairBy(child => child.Value);
        PairBy(child => child.Value.IsContainer ? ComputedValue.Of((long)child.Value.Type) : default);
        return origins;

        void PairBy(Func<Child, Node> keyOf)
        {
            var waiting = new Dictionary<Node, Queue<int>>(NodeEquality.Instance);
            for (int i = 0; i < originals.Count; i++)
            {
                if (!isTaken[i] && keyOf(originals[i]) is { Exists: true } key)
                    (CollectionsMarshal.GetValueRefOrAddDefault(waiting, key, out _) ??= new Queue<int>()).Enqueue(i);
            }

            for (int i = 0; i < children.Count && waiting.Count > 0; i++)
            {
                if (!origins[i].Exists && keyOf(children[i]) is { Exists: true } key && waiting.TryGetValue(key, out Queue<int>? equals) && equals.TryDequeue(out int found))
                    (origins[i], isTaken[found]) = (originals[found].Value, true);
            }
        }
    }
}

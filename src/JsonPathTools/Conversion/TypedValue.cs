using System.Collections;
using System.Reflection;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>Converts nodes to the type given to -As. An instance serves one call of a cmdlet, on one thread.</summary>
internal sealed class TypedValue(Type target, CancellationToken cancellation = default)
{
    private const int ShownLength = 60;

    private readonly Dictionary<Type, TypeShape> _shapes = [];

    // The way from the match down to the value in hand, for the error message.
    private readonly List<Child> _trail = [];
    private Func<string> _matchPath = null!;

    public JsonDateKind Dates { get; init; }

    /// <summary>Whether the language mode forbids filling a class from an object's members.</summary>
    public bool IsConstrained { get; init; }

    /// <summary>Whether an array converts as a whole, and so must not be enumerated first.</summary>
    public bool TakesArray => ShapeOf(target).Kind == TypeKind.List;

    /// <summary>Converts a match. A match that is null stays null, whatever the type.</summary>
    /// <param name="node">The match.</param>
    /// <param name="path">Gives the match's path; called only for an error.</param>
    /// <exception cref="ConversionFailedException">The value, or a part of it, does not fit.</exception>
    public object? From(Node node, Func<string> path)
    {
        _trail.Clear();
        _matchPath = path;
        return node.Type == JsonType.Null ? null : Convert(node, target);
    }

    // The exceptions with which parsing, reflection or the type's own code refuse a value.
    private static bool IsMisfit(Exception fault) => fault is FormatException or OverflowException or ArgumentException
        or TargetInvocationException or MemberAccessException or NotSupportedException or InvalidCastException
        or InvalidOperationException;

    private static string StepTo(Child child) =>
        child.IsMember ? $"[{PathPrinter.Quote(child.Name.GetString())}]" : $"[{child.Index}]";

    private object? Convert(Node node, Type type)
    {
        Limits.EnsureStack();
        cancellation.ThrowIfCancellationRequested();
        TypeShape shape = ShapeOf(type);
        try
        {
            return (node.Type, shape.Kind) switch
            {
                (JsonType.Null, _) => shape.HoldsNull ? null : throw new FormatException("The type cannot hold null."),
                (_, TypeKind.Any) => PowerShellValue.From(node, asHashtable: false, Dates, cancellation),
                _ when node.Source is LiveValue live && IsOfType(live, shape.Type) => live.Value,
                (JsonType.Object, TypeKind.Hashtable) =>
                    PowerShellValue.From(node, asHashtable: true, Dates, cancellation),
                (JsonType.Object, TypeKind.Dictionary) => ToDictionary(node, shape),
                (JsonType.Object, TypeKind.Class) => ToInstance(node, shape),
                (JsonType.String, TypeKind.List) when shape.Type == typeof(byte[]) =>
                    System.Convert.FromBase64String(node.GetString()),
                (_, TypeKind.List) => ToList(node, shape),
                (JsonType.Array or JsonType.Object, _) =>
                    throw new FormatException(type == typeof(string) ? "-Raw gives its JSON text." : ""),
                _ => ToScalar(node, shape.Type),
            };
        }
        catch (Exception fault) when (IsMisfit(fault))
        {
            throw Failure(node, type, fault);
        }
    }

    private object? Convert(Child child, Node node, Type type)
    {
        _trail.Add(child);
        object? value = Convert(node, type);
        _trail.RemoveAt(_trail.Count - 1);
        return value;
    }

    private object ToList(Node node, TypeShape shape)
    {
        var items = new ArrayList();
        if (node.Type == JsonType.Array)
        {
            foreach (Child element in node.Children)
                items.Add(Convert(element, element.Value, shape.ItemType));
        }
        else
        {
            // As in a PowerShell cast, a lone value is a list of one. A list of itself would never end.
            items.Add(shape.ItemType != shape.Type ? Convert(node, shape.ItemType) : throw new FormatException(""));
        }

        var array = Array.CreateInstance(shape.ItemType, items.Count);
        for (int i = 0; i < items.Count; i++)
            array.SetValue(items[i], i);
        return shape.NewList(array);
    }

    private IDictionary ToDictionary(Node node, TypeShape shape)
    {
        IDictionary dictionary = shape.NewDictionary();
        foreach (Child member in node.Children)
        {
            object key = Convert(member, member.Name, shape.KeyType)!;
            if (dictionary.Contains(key))
            {
                string shown = Printable.Of(key.ToString(), ShownLength);
                throw new FormatException($"Two of its names give the key '{shown}'.");
            }

            dictionary.Add(key, Convert(member, member.Value, shape.ItemType));
        }

        return dictionary;
    }

    private object ToInstance(Node node, TypeShape shape)
    {
        if (IsConstrained)
            throw new FormatException("Constrained Language Mode does not let an object's members fill a class.");
        return shape.Class.Create(node, (member, type) => Convert(member, member.Value, type));
    }

    private object ToScalar(Node node, Type type)
    {
        object value = TypedScalar.From(node, type);
        return value is DateTime date ? Timestamps.InKind(date, Dates) : value;
    }

    // A value that may hold dates is copied if -DateKind is to convert them.
    private bool IsOfType(LiveValue live, Type type)
    {
        object? bare = LiveValue.Unwrap(live.Value);
        bool mayHoldDates = bare is DateTime or (IEnumerable and not string);
        return type.IsInstanceOfType(bare) && (Dates == JsonDateKind.String || !mayHoldDates);
    }

    private TypeShape ShapeOf(Type type)
    {
        if (_shapes.TryGetValue(type, out TypeShape? shape))
            return shape;
        shape = new TypeShape(type);
        _shapes.Add(type, shape);
        return shape;
    }

    private ConversionFailedException Failure(Node node, Type type, Exception fault)
    {
        string path = _matchPath() + string.Concat(_trail.Select(StepTo));
        string value = node.IsContainer ? TypePhrase.Of(node.Type) : Printable.Of(node.GetRawText(), ShownLength);
        string reason = Printable.Of(fault.GetBaseException().Message, 300);
        string message = $"Cannot convert {value} at {Printable.Of(path)} to [{type}]. {reason}";
        return new ConversionFailedException(message.TrimEnd(), fault.InnerException);
    }
}

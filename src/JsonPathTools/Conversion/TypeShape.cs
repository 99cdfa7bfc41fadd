using System.Collections;
using System.Management.Automation;

namespace JsonPathTools.Conversion;

internal enum TypeKind
{
    /// <summary>Takes any value as PowerShell's usual types.</summary>
    Any,
    Scalar,
    List,
    Hashtable,
    Dictionary,

    /// <summary>Takes an object's members as its own, or a string that PowerShell can cast to it.</summary>
    Class,
}

/// <summary>What reflection says of a type given to -As, or of one of its parts, found out once.</summary>
internal sealed class TypeShape
{
    public TypeShape(Type declared)
    {
        Type = Nullable.GetUnderlyingType(declared) ?? declared;
        HoldsNull = !declared.IsValueType || Type != declared;
        if (Type == typeof(object) || Type == typeof(PSObject) || Type == typeof(PSCustomObject))
        {
            Kind = TypeKind.Any;
        }
        else if (Type == typeof(string) || Type.IsPrimitive || Type.IsEnum)
        {
            Kind = TypeKind.Scalar;
        }
        else if (Type == typeof(Hashtable) || Type == typeof(IDictionary))
        {
            Kind = TypeKind.Hashtable;
        }
        else if (KeyAndValueTypes() is [Type key, Type value])
        {
            (Kind, KeyType, ItemType) = (TypeKind.Dictionary, key, value);
        }
        else if (Type.IsAssignableTo(typeof(IDictionary)))
        {
            Kind = TypeKind.Dictionary;
        }
        else if (IsList())
        {
            (Kind, ItemType) = (TypeKind.List, ArgumentsOf(typeof(IEnumerable<>))?[0] ?? typeof(object));
        }
        else
        {
            Kind = TypeKind.Class;
        }
    }

    /// <summary>The type, without Nullable around it.</summary>
    public Type Type { get; }

    public TypeKind Kind { get; }

    public bool HoldsNull { get; }

    public Type KeyType { get; } = typeof(string);

    public Type ItemType { get; } = typeof(object);

    public ClassShape Class => field ??= new ClassShape(Type);

    /// <summary>Wraps an array of <see cref="ItemType"/> in the list type, unless it already is one.</summary>
    public object NewList(Array items)
    {
        if (Type.IsInstanceOfType(items))
            return items;
        Type concrete = Type.IsInterface ? typeof(HashSet<>).MakeGenericType(ItemType) : Type;
        if (concrete.IsAssignableTo(Type) && concrete.GetConstructor([items.GetType()]) is { } constructor)
            return constructor.Invoke([items]);

        var list = Activator.CreateInstance(Type) as IList
            ?? throw new FormatException("Items cannot be added to this type.");
        foreach (object? item in items)
            list.Add(item);
        return list;
    }

    public IDictionary NewDictionary()
    {
        bool isGenericInterface = Type.IsInterface && Type.IsGenericType;
        Type concrete = isGenericInterface ? typeof(Dictionary<,>).MakeGenericType(KeyType, ItemType) : Type;
        return Activator.CreateInstance(concrete) as IDictionary
            ?? throw new FormatException("Entries cannot be added to this type.");
    }

    private Type[]? KeyAndValueTypes() =>
        ArgumentsOf(typeof(IDictionary<,>)) ?? ArgumentsOf(typeof(IReadOnlyDictionary<,>));

    private bool IsList() =>
        Type == typeof(IEnumerable)
        || Type.IsAssignableTo(typeof(ICollection))
        || ArgumentsOf(typeof(IEnumerable<>)) is not null;

    private Type[]? ArgumentsOf(Type genericInterface) =>
        Type.GetInterfaces().Prepend(Type)
            .FirstOrDefault(each => each.IsGenericType && each.GetGenericTypeDefinition() == genericInterface)
            ?.GetGenericArguments();
}

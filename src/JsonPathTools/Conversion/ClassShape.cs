using System.Reflection;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>
/// Makes instances of a class from JSON objects. A member goes to the constructor parameter, property or field of its
/// name, ignoring case. Members that the class lacks are left out, and what the object lacks keeps its default.
/// </summary>
internal sealed class ClassShape
{
    private const BindingFlags PublicMembers = BindingFlags.Public | BindingFlags.Instance;

    private readonly Type _type;
    private readonly ConstructorInfo? _constructor;
    private readonly ParameterInfo[] _parameters;

    // The constructor's parameters, then what can be set afterwards.
    private readonly List<Slot> _slots = [];
    private readonly Dictionary<string, int> _slotByName = new(StringComparer.OrdinalIgnoreCase);

    public ClassShape(Type type)
    {
        _type = type;
        _constructor = type.GetConstructor(Type.EmptyTypes)
            ?? type.GetConstructors().Where(NamesOnlyMembers).MinBy(each => each.GetParameters().Length);
        _parameters = _constructor?.GetParameters() ?? [];
        foreach (ParameterInfo parameter in _parameters)
            Add(new Slot(parameter.Name!, parameter.ParameterType, Set: null));
        foreach (PropertyInfo property in type.GetProperties(PublicMembers))
        {
            if (property.GetSetMethod() is not null && property.GetIndexParameters().Length == 0)
                Add(new Slot(property.Name, property.PropertyType, property.SetValue));
        }

        foreach (FieldInfo field in type.GetFields(PublicMembers).Where(field => !field.IsInitOnly))
            Add(new Slot(field.Name, field.FieldType, field.SetValue));
    }

    /// <param name="node">An object.</param>
    /// <param name="convert">Converts a member's value to a type.</param>
    public object Create(Node node, Func<Child, Type, object?> convert)
    {
        if (_slots.Count == 0 || (_constructor is null && !_type.IsValueType))
        {
            throw new FormatException(
                "An object converts to a dictionary, or to a class with properties and a constructor that takes "
                + "nothing or only those.");
        }

        var members = new Child?[_slots.Count];
        foreach (Child member in node.Children)
        {
            string name = member.Name.GetString();
            if (_slotByName.TryGetValue(name, out int slot) && (members[slot] is null || name == _slots[slot].Name))
                members[slot] = member;
        }

        object?[] arguments = Array.ConvertAll(_parameters, parameter => members[parameter.Position] is { } member
            ? convert(member, parameter.ParameterType)
            : DefaultOf(parameter));
        object instance = _constructor?.Invoke(arguments) ?? Activator.CreateInstance(_type)!;
        for (int slot = _parameters.Length; slot < _slots.Count; slot++)
        {
            if (members[slot] is { } member)
                _slots[slot].Set!(instance, convert(member, _slots[slot].Type));
        }

        return instance;
    }

    private static object? DefaultOf(ParameterInfo parameter) => parameter.HasDefaultValue
        ? parameter.DefaultValue
        : throw new FormatException($"It has no member '{parameter.Name}', which the constructor needs.");

    private bool NamesOnlyMembers(ConstructorInfo constructor) =>
        constructor.GetParameters().All(parameter =>
            _type.GetMember(parameter.Name ?? "", PublicMembers | BindingFlags.IgnoreCase).Length > 0);

    private void Add(Slot slot)
    {
        if (_slotByName.TryAdd(slot.Name, _slots.Count))
            _slots.Add(slot);
    }

    private sealed record Slot(string Name, Type Type, Action<object, object?>? Set);
}

using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation;
using JsonPathTools.Conversion;

namespace JsonPathTools.Editing;

/// <summary>Makes a collection of another's type, where that type can hold the new content; otherwise a general one.</summary>
internal static class CollectionCopy
{
    public static object ListLike(object? model, object?[] values)
    {
        Type? type = model?.GetType();
        if (model is ArrayList)
            return new ArrayList(values);
        Type? elementType = type is { IsSZArray: true } ? type.GetElementType() : IsBuiltOn(type, typeof(List<>)) ? type!.GenericTypeArguments[0] : null;
        if (elementType is null || Typed(values, elementType) is not { } typed)
            return values;
        return type!.IsArray ? typed : Activator.CreateInstance(type, [typed])!;
    }

    public static IDictionary DictionaryLike(IDictionary model, string[] names, object?[] values)
    {
        // A key need not be a string.
        var keys = new Dictionary<string, object>();
        foreach (object key in model.Keys)
            keys[LanguagePrimitives.ConvertTo<string>(key)] = key;

        IDictionary copy = EmptyLike(model, names, keys, ref values);
        for (int i = 0; i < names.Length; i++)
            copy[keys.GetValueOrDefault(names[i], names[i])] = values[i];
        return copy.Count == names.Length ? copy : PowerShellObject.AsHashtable(names, values);
    }

    private static IDictionary EmptyLike(IDictionary model, string[] names, Dictionary<string, object> keys, ref object?[] values)
    {
        if (model is Hashtable hashtable)
        {
            // Only a clone has the same comparer.
            var clone = (Hashtable)hashtable.Clone();
            clone.Clear();
            return clone;
        }

        Type type = model.GetType();
        if (IsBuiltOn(type, typeof(Dictionary<,>)) && (type.GenericTypeArguments[0] == typeof(string) || Array.TrueForAll(names, keys.ContainsKey))
            && Typed(values, type.GenericTypeArguments[1]) is { } typed)
        {
            values = [.. typed];
            return (IDictionary)Activator.CreateInstance(type, type.GetProperty("Comparer")!.GetValue(model))!;
        }

        return new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
    }

    private static bool IsBuiltOn(Type? type, Type definition) => type is { IsGenericType: true } && type.GetGenericTypeDefinition() == definition;

    // A new whole number arrives as Int64, and fits any numeric type in whose range it lies.
    private static Array? Typed(object?[] values, Type type)
    {
        var typed = Array.CreateInstance(type, values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            object? value = values[i];
            bool fits = value is null ? !type.IsValueType : type.IsInstanceOfType(value);
            bool isNumeric = !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;
            if (!fits && !(value is long && isNumeric && LanguagePrimitives.TryConvertTo(value, type, out value)))
                return null;
            typed.SetValue(value, i);
        }

        return typed;
    }
}

using System.Collections;
using System.Collections.Specialized;
using System.Management.Automation;
using JsonPathTools.Conversion;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Editing;

/// <summary>Makes a collection of another's type, if that can hold the new content; otherwise a general one.</summary>
internal static class CollectionCopy
{
    /// <summary>Whether an unwrapped value is plain data, which a copy can stand in for.</summary>
    public static bool IsCollection(object? bare) => bare is PSObject or IDictionary or IList;

    public static object ListLike(object? model, object?[] values)
    {
        if (model is ArrayList)
            return new ArrayList(values);
        Type? type = model?.GetType();
        if (type is { IsSZArray: true })
            return Typed(values, type.GetElementType()!) ?? values;
        return IsBuiltOn(type, typeof(List<>)) && Typed(values, type!.GenericTypeArguments[0]) is { } typed
            ? Activator.CreateInstance(type, [typed])!
            : values;
    }

    /// <param name="asHashtable">What to make if there is no model.</param>
    public static object ObjectLike(
        object? model, string[] names, object?[] values, bool asHashtable, CancellationToken cancellation)
    {
        if (LiveValue.Unwrap(model) is IDictionary dictionary)
            return DictionaryLike(dictionary, names, values, cancellation);
        if (model is null && asHashtable)
            return PowerShellObject.AsHashtable(names, values);

        object copy = PowerShellObject.Of(names, values);
        if (copy is PSObject custom && model is PSObject { BaseObject: PSCustomObject, TypeNames: var typeNames }
            && typeNames.Count != custom.TypeNames.Count)
        {
            custom.TypeNames.Clear();
            foreach (string typeName in typeNames)
                custom.TypeNames.Add(typeName);
        }

        return copy;
    }

    private static IDictionary DictionaryLike(
        IDictionary model, string[] names, object?[] values, CancellationToken cancellation)
    {
        // A key need not be a string.
        var otherKeys = new Dictionary<string, object>();
        foreach (object key in model.Keys)
        {
            cancellation.ThrowIfCancellationRequested();
            if (key is not string)
                otherKeys[DictionaryKeys.NameOf(key)] = key;
        }

        IDictionary copy = EmptyLike(model, Array.TrueForAll(names, otherKeys.ContainsKey), values, out IList items);
        for (int i = 0; i < names.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            copy[otherKeys.GetValueOrDefault(names[i], names[i])] = items[i];
        }

        // The model may take two names that differ by case for one.
        return copy.Count == names.Length ? copy : PowerShellObject.AsHashtable(names, values);
    }

    private static IDictionary EmptyLike(IDictionary model, bool hasOldKeys, object?[] values, out IList items)
    {
        items = values;
        if (model is Hashtable hashtable)
        {
            // Only a clone has the same comparer.
            var clone = (Hashtable)hashtable.Clone();
            clone.Clear();
            return clone;
        }

        Type type = model.GetType();
        bool takesKeys = IsBuiltOn(type, typeof(Dictionary<,>))
            && (hasOldKeys || type.GenericTypeArguments[0].IsAssignableFrom(typeof(string)));
        if (!takesKeys || Typed(values, type.GenericTypeArguments[1]) is not { } typed)
            return new OrderedDictionary(StringComparer.OrdinalIgnoreCase);
        items = typed;
        return (IDictionary)Activator.CreateInstance(type, type.GetProperty("Comparer")!.GetValue(model))!;
    }

    private static bool IsBuiltOn(Type? type, Type definition) =>
        type is { IsGenericType: true } && type.GetGenericTypeDefinition() == definition;

    // A new whole number arrives as Int64, and fits any numeric type that holds it exactly.
    private static Array? Typed(object?[] values, Type type)
    {
        if (type == typeof(object))
            return values;
        bool isNumeric = !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal;
        var typed = Array.CreateInstance(type, values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            object? value = values[i] is long whole && isNumeric ? Exactly(whole, type) : values[i];
            if (value is null ? type.IsValueType : !type.IsInstanceOfType(value))
                return null;
            typed.SetValue(value, i);
        }

        return typed;
    }

    private static object Exactly(long whole, Type type) =>
        LanguagePrimitives.TryConvertTo(whole, type, out object? converted)
        && LanguagePrimitives.TryConvertTo(converted, out long back) && back == whole
            ? converted
            : whole;
}

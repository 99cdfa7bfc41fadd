namespace JsonPathTools.LiveObjects;

/// <summary>Tells a type by its name, where its assembly is not referenced or is not worth loading.</summary>
internal static class TypeNames
{
    public static bool IsA(object value, string fullName)
    {
        for (Type? type = value.GetType(); type is not null; type = type.BaseType)
        {
            if (type.FullName == fullName)
                return true;
        }

        return false;
    }
}

using System.Management.Automation;
using System.Reflection;

namespace JsonPathTools.Conversion;

/// <summary>The types that a script may make in Constrained Language Mode.</summary>
internal static class ConstrainedTypes
{
    /// <summary>Asks PowerShell's own list, which is internal. Where that is missing, nothing is allowed.</summary>
    public static bool Allow(Type type)
    {
        MethodInfo? contains = typeof(PSObject).Assembly.GetType("System.Management.Automation.CoreTypes")
            ?.GetMethod("Contains", BindingFlags.Static | BindingFlags.NonPublic | BindingFlags.Public, [typeof(Type)]);
        return type == typeof(object) || type == typeof(object[]) || contains?.Invoke(null, [type]) is true;
    }
}

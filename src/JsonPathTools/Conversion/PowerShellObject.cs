using System.Collections;
using System.Management.Automation;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace JsonPathTools.Conversion;

/// <summary>Builds PowerShell's two forms of a JSON object from distinct names and their values.</summary>
internal static class PowerShellObject
{
    // Up to this many names, comparing each pair is cheaper than hashing them.
    private const int FewNames = 48;

    // PowerShellStandard.Library predates this type.
    private const string OrderedHashtable = "System.Management.Automation.OrderedHashtable";

    private static ConstructorInvoker? _newOrderedHashtable;

    /// <summary>A PSCustomObject, or an ordered hashtable if that cannot hold the names.</summary>
    public static object Of(ReadOnlySpan<string> names, ReadOnlySpan<object?> values) =>
        CanBeProperties(names) ? AsCustomObject(names, values) : AsHashtable(names, values);

    /// <summary>The names must have passed <see cref="CanBeProperties"/>.</summary>
    public static PSObject AsCustomObject(ReadOnlySpan<string> names, ReadOnlySpan<object?> values)
    {
        PSObject result = NewCustomObject(names.Length);
        PSMemberInfoCollection<PSPropertyInfo> properties = result.Properties;

        // PowerShell's own validation searches the type table for each name, which costs more than all the rest.
        for (int i = 0; i < names.Length; i++)
            properties.Add(new PSNoteProperty(names[i], values[i]), preValidated: true);
        return result;
    }

    /// <summary>The case-sensitive, ordered hashtable of ConvertFrom-Json -AsHashtable.</summary>
    public static Hashtable AsHashtable(ReadOnlySpan<string> names, ReadOnlySpan<object?> values)
    {
        _newOrderedHashtable ??= ConstructorInvoker.Create(
            typeof(PSObject).Assembly.GetType(OrderedHashtable, throwOnError: true)!.GetConstructor([typeof(int)])!);
        var result = (Hashtable)_newOrderedHashtable.Invoke(names.Length);
        for (int i = 0; i < names.Length; i++)
            result[names[i]] = values[i];
        return result;
    }

    /// <summary>Whether no name is empty or reserved, and no two differ only by case.</summary>
    public static bool CanBeProperties(ReadOnlySpan<string> names)
    {
        HashSet<string>? seen = names.Length > FewNames ? new(names.Length, StringComparer.OrdinalIgnoreCase) : null;
        for (int i = 0; i < names.Length; i++)
        {
            string name = names[i];
            if (name.Length == 0 || IsReserved(name) || (seen?.Contains(name) ?? Contains(names[..i], name)))
                return false;
            seen?.Add(name);
        }

        return true;
    }

    // Public, but newer than PowerShellStandard.Library. Without it, each object's members go into a global weak table.
    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    private static extern PSObject NewCustomObject(int memberCapacity);

    private static bool IsReserved(string name) =>
        name[0] is 'p' or 'P' && Contains(["PSObject", "PSBase", "PSAdapted", "PSExtended", "PSTypeNames"], name);

    private static bool Contains(ReadOnlySpan<string> names, string name)
    {
        foreach (string other in names)
        {
            if (other.Length == name.Length && other.Equals(name, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}

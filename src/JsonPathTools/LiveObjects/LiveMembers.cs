using System.Collections;
using System.Management.Automation;

namespace JsonPathTools.LiveObjects;

/// <summary>The members of a live object: a dictionary's entries, or its properties as PowerShell shows them.</summary>
internal static class LiveMembers
{
    /// <summary>Whether something that can be enumerated is still an object, and no array.</summary>
    public static bool HasNamedItems(object bare) => bare switch
    {
        IDictionary => true,
        IList => false,
        IEnumerable<KeyValuePair<string, object?>> or IEnumerable<KeyValuePair<string, string>> => true,
        _ => DataMembers.IsXml(bare) || DataMembers.IsNameValues(bare),
    };

    public static List<KeyValuePair<string, object?>> Of(object value)
    {
        var members = new List<KeyValuePair<string, object?>>();
        switch (LiveValue.Unwrap(value))
        {
            case IDictionary dictionary:
                foreach (DictionaryEntry entry in dictionary)
                    members.Add(new(DictionaryKeys.NameOf(entry.Key), entry.Value));
                break;
            case IEnumerable<KeyValuePair<string, object?>> pairs:
                foreach ((string? name, object? item) in pairs)
                    members.Add(new(name ?? "", item));
                break;
            case IEnumerable<KeyValuePair<string, string>> pairs:
                foreach ((string? name, string text) in pairs)
                    members.Add(new(name ?? "", text));
                break;
            case IEnumerable values when DataMembers.IsNameValues(values):
                return DataMembers.OfNameValues(values);
            case var bare:
                HashSet<string>? data = bare is PSObject ? null : DataMembers.NamesIn(bare!);
                foreach (PSPropertyInfo property in PSObject.AsPSObject(value).Properties)
                {
                    if (data is null || data.Contains(property.Name) || property is PSNoteProperty)
                        members.Add(new(property.Name, ValueOf(property)));
                }

                break;
        }

        return members;
    }

    /// <summary>Letter case counts, as it does in text, although PowerShell's own look-ups ignore it.</summary>
    public static bool TryGet(object value, string name, out object? found)
    {
        object bare = LiveValue.Unwrap(value)!;
        if (bare is IDictionary dictionary)
            return DictionaryKeys.TryGetValue(dictionary, name, out found);
        if (bare is IEnumerable)
        {
            KeyValuePair<string, object?> member = FindListed(value, name);
            found = member.Value;
            return member.Key is not null;
        }

        // Every object answers to pstypenames, without listing it.
        PSPropertyInfo? property = name is "" or "pstypenames" ? null : PSObject.AsPSObject(value).Properties[name];
        bool isFound = property is not null && property.Name == name;
        found = isFound ? ValueOf(property!) : null;
        return isFound;
    }

    private static KeyValuePair<string, object?> FindListed(object value, string name) =>
        Of(value).Find(each => each.Key == name);

    // A getter that throws gives $null in PowerShell, too.
    private static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.IsGettable ? property.Value : null;
        }
        catch (ExtendedTypeSystemException)
        {
            return null;
        }
    }
}

using System.Collections;
using System.Management.Automation;

namespace JsonPathTools.LiveObjects;

/// <summary>The members of a live object: a dictionary's entries, or else its properties as PowerShell shows them.</summary>
internal static class LiveMembers
{
    /// <summary>Whether something that can be enumerated is still an object, and no array.</summary>
    public static bool HasNamedItems(object bare) =>
        bare is IDictionary || (bare is not IList
            && (bare is IEnumerable<KeyValuePair<string, object?>> or IEnumerable<KeyValuePair<string, string>> || DataMembers.IsXml(bare) || DataMembers.IsNameValues(bare)));

    public static List<KeyValuePair<string, object?>> Of(object value)
    {
        var members = new List<KeyValuePair<string, object?>>();
        switch (LiveValue.Unwrap(value))
        {
            case IDictionary dictionary:
                foreach (DictionaryEntry entry in dictionary)
                    members.Add(new(NameOf(entry.Key), entry.Value));
                break;
            case IEnumerable<KeyValuePair<string, object?>> pairs:
                members.AddRange(pairs);
                break;
            case IEnumerable<KeyValuePair<string, string>> pairs:
                foreach ((string name, string text) in pairs)
                    members.Add(new(name, text));
                break;
            case IEnumerable values when DataMembers.IsNameValues(values):
                return DataMembers.OfNameValues(values);
            case var bare:
                HashSet<string>? data = bare is PSObject ? null : DataMembers.NamesIn(bare!);
                foreach (PSPropertyInfo property in PSObject.AsPSObject(value).Properties)
                {
                    if (data?.Contains(property.Name) != false || property is PSNoteProperty)
                        members.Add(new(property.Name, ValueOf(property)));
                }

                break;
        }

        return members;
    }

    /// <summary>Letter case counts, as it does in text, although PowerShell's own look-ups ignore it.</summary>
    public static bool TryGet(object value, string name, out object? found)
    {
        found = null;
        object bare = LiveValue.Unwrap(value)!;
        if (bare is not IEnumerable)
        {
            // Every object answers to pstypenames, without listing it.
            PSPropertyInfo? property = name is "" or "pstypenames" ? null : PSObject.AsPSObject(value).Properties[name];
            found = property?.Name == name ? ValueOf(property) : null;
            return property?.Name == name;
        }

        if (bare is IDictionary dictionary)
            return TryGetEntry(dictionary, name, out found);
        KeyValuePair<string, object?> member = Of(value).Find(each => each.Key == name);
        found = member.Value;
        return member.Key is not null;
    }

    private static bool TryGetEntry(IDictionary dictionary, string name, out object? found)
    {
        IDictionaryEnumerator entries = dictionary.GetEnumerator();
        while (entries.MoveNext())
        {
            if (NameOf(entries.Key) == name)
            {
                found = entries.Value;
                return true;
            }
        }

        found = null;
        return false;
    }

    private static string NameOf(object key) => key as string ?? LiveScalars.TextOf(LiveValue.Unwrap(key) ?? "");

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

using System.Collections;
using System.Collections.Specialized;
using System.Runtime.CompilerServices;

namespace JsonPathTools.LiveObjects;

/// <summary>
/// Finds a dictionary's entry by the exact name of its key. The dictionary's own look-up will not do: a hashtable
/// ignores case and does not tell how a key is spelled, and a key may be a number. So a large dictionary that is asked
/// again and again gets an index of its names, which lasts from call to call until the dictionary changes.
/// </summary>
internal sealed class DictionaryKeys
{
    private const int FewEntries = 64;
    private const int ScansBeforeIndexing = 3;

    private static readonly ConditionalWeakTable<IDictionary, DictionaryKeys> Known = [];

    // An enumerator refuses to work once its dictionary has changed, which is the only sign that there is.
    private IEnumerator? _witness;
    private int _count;
    private int _scans;
    private Dictionary<string, object>? _keyByName;

    public static string NameOf(object key) => key as string ?? LiveScalars.TextOf(LiveValue.Unwrap(key) ?? "");

    public static bool TryGetValue(IDictionary dictionary, string name, out object? value)
    {
        object? key = dictionary.Count <= FewEntries ? Scan(dictionary, name) : FindInLarge(dictionary, name);
        value = key is null ? null : dictionary[key];
        return key is not null;
    }

    private static object? FindInLarge(IDictionary dictionary, string name)
    {
        Type type = dictionary.GetType();
        if (type.GenericTypeArguments is [Type keyType, _] && keyType == typeof(string))
        {
            if (!dictionary.Contains(name))
                return null;
            if (IsOnlySpelling(dictionary, name))
                return name;
        }

        bool showsChanges = dictionary is Hashtable or OrderedDictionary or SortedList
            || type.Namespace == "System.Collections.Generic";
        if (!showsChanges)
            return Scan(dictionary, name);

        DictionaryKeys keys = Known.GetValue(dictionary, static _ => new DictionaryKeys());
        lock (keys)
            return keys.Find(dictionary, name);
    }

    // True if the name has no letters, or the dictionary minds their case.
    private static bool IsOnlySpelling(IDictionary dictionary, string name)
    {
        string upper = name.ToUpperInvariant();
        string otherCase = upper == name ? name.ToLowerInvariant() : upper;
        return otherCase == name || !dictionary.Contains(otherCase);
    }

    private static object? Scan(IDictionary dictionary, string name)
    {
        IDictionaryEnumerator entries = dictionary.GetEnumerator();
        while (entries.MoveNext())
        {
            if (NameOf(entries.Key) == name)
                return entries.Key;
        }

        return null;
    }

    private static Dictionary<string, object> Index(IDictionary dictionary)
    {
        var keyByName = new Dictionary<string, object>(dictionary.Count);
        foreach (object key in dictionary.Keys)
            keyByName.TryAdd(NameOf(key), key);
        return keyByName;
    }

    private object? Find(IDictionary dictionary, string name)
    {
        if (HasChanged(dictionary))
        {
            _witness = dictionary.GetEnumerator();
            _count = dictionary.Count;
            _scans = 0;
            _keyByName = null;
        }

        if (_scans < ScansBeforeIndexing)
        {
            _scans++;
            return Scan(dictionary, name);
        }

        _keyByName ??= Index(dictionary);
        return _keyByName.GetValueOrDefault(name);
    }

    private bool HasChanged(IDictionary dictionary)
    {
        // Some enumerators overlook a removal, but the count shows it.
        if (_witness is null || dictionary.Count != _count)
            return true;
        try
        {
            _witness.Reset();
            return false;
        }
        catch (InvalidOperationException)
        {
            return true;
        }
    }
}

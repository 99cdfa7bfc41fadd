using System.Collections;
using System.Management.Automation;
using System.Text;
using System.Text.Json.Nodes;
using JsonPathTools.LiveObjects;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>Puts a JsonObject or a JObject together again, which PowerShell pipes one member at a time.</summary>
internal sealed class UnrolledMembers(Action<Node> onObject)
{
    private readonly HashSet<string> _names = [];
    private readonly StringBuilder _text = new();

    // Not known while only nulls have come: a JsonObject has no node for them.
    private object? _owner;

    // By name, so that other objects load neither library.
    public static bool IsMember(Type type) => type.Name switch
    {
        "JProperty" => type.Namespace == ForeignJson.NewtonsoftNodes,
        "KeyValuePair`2" => type.GenericTypeArguments[0] == typeof(string)
            && type.GenericTypeArguments[1].FullName == "System.Text.Json.Nodes.JsonNode",
        _ => false,
    };

    public void Add(object member)
    {
        (string name, string text, object? owner) = member.GetType().IsValueType ? OfPair(member) : OfProperty(member);
        if (_names.Contains(name) || IsAnother(owner))
            Flush();

        _names.Add(name);
        _text.Append(_text.Length == 0 ? '{' : ',').Append(text);
        _owner = owner ?? _owner;
        if (_owner is not null && _names.Count == CountOf(_owner))
            Flush();
    }

    /// <summary>Hands over the members so far, which a filter upstream may have left incomplete.</summary>
    public void Flush()
    {
        if (_names.Count == 0)
            return;

        string text = _text.Append('}').ToString();
        _text.Clear();
        _names.Clear();
        _owner = null;
        onObject(ForeignJson.Parse(text));
    }

    private static (string Name, string Text, object? Owner) OfPair(object member)
    {
        (string name, JsonNode? value) = (KeyValuePair<string, JsonNode?>)member;
        return (name, $"{JsonString.Quote(name)}:{ForeignJson.TextOf(value)}", value?.Parent);
    }

    private static (string Name, string Text, object? Owner) OfProperty(object member)
    {
        PSMemberInfoCollection<PSPropertyInfo> properties = PSObject.AsPSObject(member).Properties;
        return ((string)properties["Name"].Value, member.ToString()!, LiveValue.Unwrap(properties["Parent"].Value));
    }

    private static int CountOf(object owner) =>
        owner is ICollection members ? members.Count : ((JsonObject)owner).Count;

    private bool IsAnother(object? owner)
    {
        if (owner is null)
            return false;
        if (_owner is not null)
            return !ReferenceEquals(owner, _owner);
        return owner is JsonObject members && !_names.All(members.ContainsKey);
    }
}

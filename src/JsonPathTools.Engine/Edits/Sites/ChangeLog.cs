using System.Globalization;
using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>An edit's changes in words, for -WhatIf and -Confirm.</summary>
internal sealed class ChangeLog
{
    private const int NamedChanges = 1000;
    private const int ShownLength = 60;

    private readonly StringBuilder _lines = new();
    private long _count;

    /// <summary>The start of a value's text, on one line.</summary>
    public static string Excerpt(string json)
    {
        string start = json[..Math.Min(json.Length, 16 * ShownLength)];
        const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        return Printable.Of(string.Join(' ', start.Split(['\r', '\n'], Trimmed)), ShownLength);
    }

    /// <summary>The start of any value as JSON. Only that is read, since a live object may have no end.</summary>
    public static string Excerpt(Node value)
    {
        var json = new StringBuilder();
        try
        {
            AppendStart(json, value);
        }
        catch (LimitExceededException)
        {
            json.Append("...");
        }

        return Excerpt(json.ToString());
    }

    /// <summary>Counts a change. Gives the log if the change is still to be named with <see cref="Add"/>.</summary>
    public ChangeLog? CountChange()
    {
        _count++;
        return _count <= NamedChanges ? this : null;
    }

    public void Add(string change) =>
        _lines.AppendLine(_lines.Length == 0 ? ":" : "").Append("  ").Append(Printable.Of(change));

    /// <summary>A colon and one indented line a change, to follow the name of what is changed.</summary>
    public override string ToString()
    {
        long unnamed = _count - NamedChanges;
        return unnamed <= 0
            ? _lines.ToString()
            : string.Create(CultureInfo.InvariantCulture, $"{_lines}{Environment.NewLine}  and {unnamed:N0} more");
    }

    private static void AppendStart(StringBuilder json, Node value)
    {
        if (!value.IsContainer)
        {
            json.Append(JsonWriter.ToText(value));
            return;
        }

        bool isObject = value.Type == JsonType.Object;
        json.Append(isObject ? '{' : '[');
        for (ChildCursor children = value.Children; json.Length <= ShownLength && children.MoveNext();)
        {
            json.Append(children.Ordinal > 0 ? "," : "");
            if (isObject)
                json.Append(JsonString.Quote(children.Current.Name.GetString())).Append(':');
            AppendStart(json, children.Current.Value);
        }

        json.Append(isObject ? '}' : ']');
    }
}

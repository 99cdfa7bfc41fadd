using System.Globalization;
using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.Edits;

/// <summary>An edit's changes in words, for -WhatIf and -Confirm.</summary>
internal sealed class ChangeLog
{
    private const int NamedChanges = 1000;
    private const int ShownLength = 60;

    private readonly StringBuilder _lines = new();
    private long _count;

    /// <summary>Counts a change, and tells whether it is still to be named with <see cref="Add"/>.</summary>
    public bool CountChange() => ++_count <= NamedChanges;

    public void Add(string change) => _lines.AppendLine(_lines.Length == 0 ? ":" : "").Append("  ").Append(Printable.Of(change));

    /// <summary>The start of a value's text, on one line.</summary>
    public static string Excerpt(string json)
    {
        string start = json[..Math.Min(json.Length, 16 * ShownLength)];
        string[] lines = start.Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return Printable.Of(string.Join(' ', lines), ShownLength);
    }

    /// <summary>A colon and one indented line a change, to follow the name of what is changed.</summary>
    public override string ToString() =>
        _count <= NamedChanges ? _lines.ToString() : string.Create(CultureInfo.InvariantCulture, $"{_lines}{Environment.NewLine}  and {_count - NamedChanges:N0} more");
}

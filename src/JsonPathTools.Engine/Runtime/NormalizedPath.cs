using System.Globalization;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>
/// The place of one value, as a chain of names and indexes that siblings share and that holds nothing of the document.
/// The place of a computed value also has the call that computed it.
/// </summary>
internal sealed class NormalizedPath
{
    private readonly NormalizedPath? _parent;
    private readonly string? _name;
    private readonly long _index;
    private readonly string? _verbatim;

    private NormalizedPath(NormalizedPath? parent, string? name, long index, string? verbatim)
    {
        _parent = parent;
        _name = name;
        _index = index;
        _verbatim = verbatim;
    }

    public static NormalizedPath Root { get; } = Verbatim("$");

    /// <summary>The last name or index; null for the root and for a computed value.</summary>
    public object? Key => _verbatim is not null ? null : _name ?? (object)_index;

    /// <summary>The place of a value that only the whole of <paramref name="path"/> describes.</summary>
    public static NormalizedPath Verbatim(string path) => new(null, null, 0, path);

    /// <summary>A string as normalized paths spell it.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder(text.Length + 2).Append('\'');
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (char.IsSurrogatePair(text, i))
                quoted.Append(c).Append(text[++i]);
            else if ("'\\\b\f\n\r\t".IndexOf(c) is >= 0 and int escape)
                quoted.Append('\\').Append("'\\bfnrt"[escape]);
            else if (c < ' ' || char.IsSurrogate(c))
                quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}");
            else
                quoted.Append(c);
        }

        return quoted.Append('\'').ToString();
    }

    public NormalizedPath Append(string name) => new(this, name, 0, null);

    public NormalizedPath Append(long index) => new(this, null, index, null);

    public NormalizedPath AppendVerbatim(string step) => new(this, null, 0, step);

    /// <summary>The normalized path of RFC 9535.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (NormalizedPath step in StepsFromRoot())
        {
            if (step._verbatim is not null)
                text.Append(step._verbatim);
            else
                text.Append('[').Append(step._name is null ? step.IndexText : Quote(step._name)).Append(']');
        }

        return text.ToString();
    }

    /// <summary>The JSON Pointer of RFC 6901; null for a computed value, which no pointer reaches.</summary>
    public string? ToPointer()
    {
        var text = new StringBuilder();
        foreach (NormalizedPath step in StepsFromRoot())
        {
            if (step._verbatim is null)
                text.Append('/').Append(JsonPointer.Escape(step._name ?? step.IndexText));
            else if (step != Root)
                return null;
        }

        return text.ToString();
    }

    private string IndexText => _index.ToString(CultureInfo.InvariantCulture);

    private Stack<NormalizedPath> StepsFromRoot()
    {
        var steps = new Stack<NormalizedPath>();
        for (NormalizedPath? step = this; step is not null; step = step._parent)
            steps.Push(step);
        return steps;
    }
}

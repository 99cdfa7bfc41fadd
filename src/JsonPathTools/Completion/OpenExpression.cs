namespace JsonPathTools.Completion;

/// <summary>What an argument's text is at its top level.</summary>
internal enum Grammar
{
    Path,

    /// <summary>The test of a filter, as in -Where.</summary>
    Test,

    /// <summary>Paths with commas between them, each perhaps after a column's name.</summary>
    Columns,
}

/// <summary>One leg of the way to the values that a half-typed path starts from.</summary>
/// <param name="Path">Runs on each value of the leg before. If empty, it is that value.</param>
/// <param name="EntersArrays">Whether an array that the path gives stands for its elements.</param>
internal readonly record struct Leg(string Path, bool EntersArrays = false);

/// <summary>
/// Finds the path in which a half-typed argument ends, and what that path starts from. In <c>a[?x > 1 -and b.c</c>
/// it is <c>b.c</c>, from the values of <c>a[*]</c>. The text does not parse yet, so this only follows its brackets.
/// </summary>
internal sealed class OpenExpression
{
    private const string Separators = " \t\r\n,;:?!&|=<>";

    private readonly string _text;
    private readonly Grammar _grammar;
    private readonly bool _isJmesPath;
    private readonly Stack<Bracket> _brackets = new();

    public OpenExpression(string text, Grammar grammar, bool isJmesPath)
    {
        _text = text;
        _grammar = grammar;
        _isJmesPath = isJmesPath;
        _brackets.Push(new Bracket(-1, leg: null));
        for (int i = 0; i < text.Length; i++)
        {
            if (OpenQuote < 0)
                Read(i);
            else if (text[i] == '\\')
                i++;
            else if (text[i] == text[OpenQuote])
                OpenQuote = -1;
        }

        // The bracket of a step, as in a['b, belongs to the path before it.
        int end = OpenQuote < 0 ? text.Length : OpenQuote;
        if (!isJmesPath && end > 0 && text[end - 1] == '[')
            _brackets.Pop();
    }

    /// <summary>The position of a quote that is not closed, or -1.</summary>
    public int OpenQuote { get; private set; } = -1;

    /// <summary>Where the last path starts.</summary>
    public int PathStart => _brackets.Peek().PathStart;

    /// <summary>Whether the last path is the whole argument.</summary>
    public bool IsWholePath => _grammar == Grammar.Path && _brackets.Count == 1;

    /// <summary>Whether a path may start with a bare name here. On the right of an operator, it may not.</summary>
    public bool TakesBareName
    {
        get
        {
            ReadOnlySpan<char> before = _text.AsSpan(0, PathStart).TrimEnd();
            if (before.IsEmpty || "?(,;:!&|{".Contains(before[^1]))
                return true;
            if (_isJmesPath)
                return "=<>[".Contains(before[^1]);
            if (_grammar == Grammar.Columns && _brackets.Count == 1 && before[^1] == '=')
                return true;
            string word = before[(before.LastIndexOfAny(" ?(") + 1)..].ToString();
            return word.ToUpperInvariant() is "-AND" or "-OR" or "-NOT";
        }
    }

    /// <summary>The way from where the argument starts to where its last path does.</summary>
    public Leg[] Legs => [.. _brackets.Reverse().SelectMany(bracket => bracket.Legs)];

    private void Read(int position)
    {
        char c = _text[position];
        if (c is '\'' or '"' or '`')
        {
            OpenQuote = position;
        }
        else if (c is '[' or '(' or '{')
        {
            _brackets.Push(new Bracket(position, LegInto(position)));
        }
        else if (c is ']' or ')' or '}')
        {
            if (_brackets.Count > 1)
                _brackets.Pop();
        }
        else if (Separators.Contains(c) && (_isJmesPath || !IsWholePath))
        {
            Separate(position);
        }
    }

    private void Separate(int position)
    {
        Bracket bracket = _brackets.Peek();
        bracket.PathStart = position + 1;
        if (!_isJmesPath)
            return;

        char c = _text[position];
        if (c is ',' or ':' or '?')
        {
            bracket.FirstItem ??= _text[bracket.ItemStart..position];
            bracket.ItemStart = position + 1;
            bracket.ItemLeg = null;
        }
        else if (c == '|' && IsSingle(position))
        {
            bracket.ItemLeg = new Leg(_text[bracket.ItemStart..position]);
        }
        else if (c == '&' && IsSingle(position) && bracket.FirstItem is { } list)
        {
            // sort_by(hosts, &name)
            bracket.ItemLeg = new Leg(list, EntersArrays: true);
        }
    }

    private bool IsSingle(int position) =>
        _text.ElementAtOrDefault(position - 1) != _text[position]
        && _text.ElementAtOrDefault(position + 1) != _text[position];

    // Where the paths inside a bracket start, if that differs from the paths outside it.
    private Leg? LegInto(int opening)
    {
        string path = _text[PathStart..opening];
        if (_text[opening] == '[' && _text.AsSpan(opening + 1).TrimStart() is ['?', ..])
            return new Leg(path + "[*]", EntersArrays: _isJmesPath);

        // A function's arguments start from the match, or from each item of the list.
        if (_text[opening] == '(')
            return path.LastIndexOf('.') is >= 0 and int dot ? new Leg(path[..dot], EntersArrays: true) : null;
        return path.EndsWith('.') ? new Leg(path[..^1], EntersArrays: _isJmesPath) : null;
    }

    private sealed class Bracket(int position, Leg? leg)
    {
        public int PathStart { get; set; } = position + 1;

        /// <summary>JMESPath: where the text after the last comma starts.</summary>
        public int ItemStart { get; set; } = position + 1;

        public string? FirstItem { get; set; }

        /// <summary>JMESPath: what stands before a pipe, or the list that an <c>&amp;</c> expression runs on.</summary>
        public Leg? ItemLeg { get; set; }

        public IEnumerable<Leg> Legs => new[] { leg, ItemLeg }.OfType<Leg>();
    }
}

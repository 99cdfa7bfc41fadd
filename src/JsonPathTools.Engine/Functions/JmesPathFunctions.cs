using System.Text;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Functions;

/// <summary>
/// JMESPath's rows of the <see cref="FunctionTable"/>. They are built only when that dialect is used.
/// </summary>
internal static class JmesPathFunctions
{
    private static readonly Parameter Value = Parameter.Value;
    private static readonly Parameter More = Parameter.Value with { Repeats = true };
    private static readonly Parameter Key = new("expression", ParameterKind.Key);
    private static readonly EncodedString Empty = new("");

    public static Function[] Rows { get; } =
    [
        Row("abs", [Value], "size", call => Absolute(NumberOf(call))),
        Row("avg", [Value], "disks[].gb", call => Total(call, averages: true)),
        Row("ceil", [Value], "size", call => Whole(NumberOf(call), MidpointRounding.ToPositiveInfinity)),
        Row("contains", [Value, Value], "name, 'web'", call => ComputedValue.Of(Contains(call))),
        Row("ends_with", [Value, Value], "name, '01'", call => ComputedValue.Of(HasAffix(call, isPrefix: false))),
        Row("floor", [Value], "size", call => Whole(NumberOf(call), MidpointRounding.ToNegativeInfinity)),
        Row("join", [Value, Value], "', ', roles", Join),
        Row("keys", [Value], "tags", call => ValueFunctions.Keys(call.Typed(0, JsonType.Object))),
        Row("length", [Value], "roles", Length),
        Row("map", [Key, Value], "&name, servers", Map),
        Row("max", [Value], "disks[].gb", call => Extreme(call, sign: 1)),
        Row("max_by", [Value, Key], "servers, &cores", call => Extreme(call, sign: 1)),
        Row("merge", [Value, More], "defaults, tags", Merge),
        Row("min", [Value], "disks[].gb", call => Extreme(call, sign: -1)),
        Row("min_by", [Value, Key], "servers, &cores", call => Extreme(call, sign: -1)),
        Row("not_null", [Value, More], "owner, 'nobody'", call => FirstThat(call, IsNotNull)),
        Row("reverse", [Value], "roles", Reverse),
        Row("sort", [Value], "roles", Sort),
        Row("sort_by", [Value, Key], "servers, &name", Sort),
        Row("starts_with", [Value, Value], "name, 'web'", call => ComputedValue.Of(HasAffix(call, isPrefix: true))),
        Row("sum", [Value], "disks[].gb", call => Total(call, averages: false)),
        Row("to_array", [Value], "roles", call => ToArray(call[0])),
        Row("to_number", [Value], "size", call => NumberFunctions.ToNumber(call[0])),
        Row("to_string", [Value], "size", call => ToText(call[0])),
        Row("type", [Value], "size", call => ComputedValue.Of(ValueFunctions.NameOf(call[0].Type))),
        Row("values", [Value], "tags", call => ComputedValue.ArrayOf(call.Typed(0, JsonType.Object).ToElements())),

        // The operators, where they give more than true or false. No expression can spell these names as calls.
        Row("||", [Value, More], "", call => FirstThat(call, IsTrue)),
        Row("&&", [Value, More], "", call => FirstThat(call, value => !IsTrue(value))),
        Row("<", [Value, Value], "", call => Ordered(call, order => order < 0)),
        Row("<=", [Value, Value], "", call => Ordered(call, order => order <= 0)),
        Row(">", [Value, Value], "", call => Ordered(call, order => order > 0)),
        Row(">=", [Value, Value], "", call => Ordered(call, order => order >= 0)),
        new("!!", Notation.JmesPath, [Value])
        {
            IsTest = true,
            Compute = (in call) => ComputedValue.Of(IsTrue(call[0])),
        },
    ];

    private static Function Row(string name, Parameter[] parameters, string example, Func<JmesPathCall, Node> code) =>
        new(name, Notation.JmesPath, parameters)
        {
            Example = example,
            Compute = (in call) => JmesPathCall.OrNull(code(new JmesPathCall(name, call))),
        };

    private static bool IsTrue(Node value) => value.Exists && value.Type switch
    {
        JsonType.Null => false,
        JsonType.Boolean => value.GetBoolean(),
        JsonType.Number => true,
        JsonType.String => !value.StringEquals(Empty),
        JsonType.Array => value.TryGetElement(0, out _),
        _ => value.WrittenChildren.MoveNext(),
    };

    private static bool IsNotNull(Node value) => value.Type != JsonType.Null;

    // The first argument that qualifies, or else the last. Later ones are not evaluated.
    private static Node FirstThat(JmesPathCall call, Predicate<Node> qualifies)
    {
        Node value = call[0];
        for (int i = 1; i < call.Arguments.Length && !qualifies(value); i++)
            value = call[i];
        return value;
    }

    // The specification orders only numbers. az and aws order strings too, which is how their users compare dates.
    private static Node Ordered(JmesPathCall call, Predicate<int> holds)
    {
        Node left = call[0], right = call[1];
        if (left.Type != right.Type || left.Type is not (JsonType.Number or JsonType.String))
            return default;
        return ComputedValue.Of(holds(SortKey.Of(left).CompareTo(SortKey.Of(right))));
    }

    private static JsonNumber NumberOf(JmesPathCall call) => call.Typed(0, JsonType.Number).GetNumber();

    private static string TextOf(JmesPathCall call, int index) => call.Typed(index, JsonType.String).GetString();

    private static Node Absolute(JsonNumber number) =>
        ComputedValue.Of(number.ToDouble() < 0 ? JsonNumber.Parse(number.ToString()[1..]) : number);

    private static Node Whole(JsonNumber number, MidpointRounding direction) => number.TryGetDecimal(out decimal exact)
        ? new Quantity(decimal.Round(exact, direction)).ToNode()
        : Quantity.Of(new JsonNumber(Math.Round(number.ToDouble(), direction))).ToNode();

    private static Node Total(JmesPathCall call, bool averages)
    {
        var total = new SumAccumulator(averages);
        call.ForEachElement(0, JsonType.Number, number => total.Add(number, call.Run));
        return total.Finish(call.Run).Node;
    }

    private static bool Contains(JmesPathCall call)
    {
        Node whole = call.Typed(0, JsonType.Array, JsonType.String);
        if (whole.Type == JsonType.String)
            return ContainsText(whole, TextOf(call, 1));

        Node item = call[1];
        foreach (Child element in whole.Children)
        {
            call.Run.Cancellation.ThrowIfCancellationRequested();
            if (call.Arguments[1].AreEqual(item, element.Value, call.Run))
                return true;
        }

        return false;
    }

    private static bool ContainsText(Node text, string part)
    {
        const int LongestOnStack = 256;
        if (part.Length > LongestOnStack || !Ascii.IsValid(part) || !text.TryGetUtf8(out ReadOnlySpan<byte> bytes))
            return text.GetString().Contains(part, StringComparison.Ordinal);

        Span<byte> encoded = stackalloc byte[part.Length];
        Encoding.ASCII.GetBytes(part, encoded);
        return bytes.IndexOf(encoded) >= 0;
    }

    private static bool HasAffix(JmesPathCall call, bool isPrefix)
    {
        Node text = call.Typed(0, JsonType.String);
        string affix = TextOf(call, 1);
        if (Ascii.IsValid(affix) && text.TryGetUtf8(out ReadOnlySpan<byte> bytes))
        {
            int length = Math.Min(affix.Length, bytes.Length);
            return Ascii.Equals(isPrefix ? bytes[..length] : bytes[^length..], affix);
        }

        return isPrefix
            ? text.GetString().StartsWith(affix, StringComparison.Ordinal)
            : text.GetString().EndsWith(affix, StringComparison.Ordinal);
    }

    private static Node Join(JmesPathCall call)
    {
        var joined = new JoinAccumulator(TextOf(call, 0));
        call.ForEachElement(1, JsonType.String, text => joined.Add(text, call.Run));
        return joined.Finish(call.Run).Node;
    }

    private static Node Length(JmesPathCall call)
    {
        Node value = call[0];
        return ValueFunctions.Length(value) is { Exists: true } length
            ? length
            : throw call.WrongArgument(0, "an array, an object or a string", value);
    }

    private static Node Map(JmesPathCall call)
    {
        Node array = call.Typed(1, JsonType.Array);
        Operand expression = call.Arguments[0];
        CancellationToken cancellation = call.Run.Cancellation;
        return DeferredArray.Of(array, onElement =>
        {
            var run = new Evaluation(array, cancellation);
            return DeferredArray.ForEachElement(
                new Match(array),
                (in element) => onElement(new Match(JmesPathCall.OrNull(expression.Evaluate(element, run)))),
                cancellation);
        });
    }

    private static Node Extreme(JmesPathCall call, int sign)
    {
        Node best = default;
        SortKey bestKey = default;
        call.ForEachKey((element, key) =>
        {
            SortKey sortKey = SortKey.Of(key);
            if (!best.Exists || sign * sortKey.CompareTo(bestKey) > 0)
                (best, bestKey) = (element.Node, sortKey);
        });
        return best;
    }

    private static Node Sort(JmesPathCall call)
    {
        var sorted = new SortAccumulator([]);
        call.ForEachKey((element, key) => sorted.Add(element, SortKey.Of(key), call.Run));
        return sorted.Finish(call.Run).Node;
    }

    // A later member of a name takes the place of the earlier one.
    private static Node Merge(JmesPathCall call)
    {
        List<Child> members = [];
        Dictionary<string, int> places = [];
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            foreach (Child member in call.Typed(i, JsonType.Object).Children)
            {
                string name = member.Name.GetString();
                if (places.TryGetValue(name, out int place))
                {
                    members[place] = member;
                    continue;
                }

                places[name] = members.Count;
                members.Add(member);
            }
        }

        return ComputedValue.ObjectOf(members);
    }

    private static Node Reverse(JmesPathCall call)
    {
        Node value = call.Typed(0, JsonType.Array, JsonType.String);
        if (value.Type == JsonType.String)
            return ComputedValue.Of(string.Concat(value.GetString().EnumerateRunes().Reverse()));

        List<Node> elements = value.ToElements();
        elements.Reverse();
        return ComputedValue.ArrayOf(elements);
    }

    private static Node ToArray(Node value) => value.Type == JsonType.Array ? value : ComputedValue.ArrayOf([value]);

    private static Node ToText(Node value) =>
        value.Type == JsonType.String ? value : ComputedValue.Of(JsonWriter.ToText(value));
}

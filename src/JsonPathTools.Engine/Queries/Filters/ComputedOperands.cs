using JsonPathTools.Functions;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A function of one value, with its arguments.</summary>
internal sealed class CallOperand(ValueCode compute, Operand[] arguments) : Operand
{
    public override Node Evaluate(in Match current, Evaluation run) =>
        compute(new FunctionCall(arguments, current, run));
}

/// <summary><c>a + b - c</c></summary>
internal sealed class ArithmeticOperand(Operand[] terms, string operators) : Operand
{
    public override Node Evaluate(in Match current, Evaluation run)
    {
        Node result = terms[0].Evaluate(current, run);
        for (int i = 1; i < terms.Length; i++)
            result = Arithmetic.Apply(result, operators[i - 1], terms[i].Evaluate(current, run));
        return result;
    }
}

/// <summary><c>~</c>: the name or index under which a match stands.</summary>
internal sealed class KeyOperand : Operand
{
    public override Node Evaluate(in Match current, Evaluation run) => current.Location switch
    {
        { Parent: null } or null => default,
        { Child: { IsMember: true } member } => ComputedValue.Of(member.Name.GetString()),
        var element => ComputedValue.Of(element.Child.Index),
    };
}

/// <summary><c>{name, ip: address.ip}</c></summary>
internal sealed class ObjectOperand(string[] names, Operand[] values) : Operand
{
    private readonly Node[] _names = Array.ConvertAll(names, ComputedValue.Of);

    public override Node Evaluate(in Match current, Evaluation run)
    {
        var members = new Child[_names.Length];
        for (int i = 0; i < members.Length; i++)
        {
            Node value = values[i].Evaluate(current, run);
            members[i] = new Child(_names[i], value.Exists ? value : ComputedValue.Null);
        }

        return ComputedValue.ObjectOf(members);
    }
}

/// <summary>An object of just these members of a value.</summary>
internal sealed class PickOperand(ChildKey[] names, bool needsAll) : Operand
{
    public override Node Evaluate(in Match current, Evaluation run)
    {
        if (current.Node.Type != JsonType.Object)
            return default;

        List<Child> members = [];
        HashSet<string> taken = [];
        foreach (ChildKey name in names)
        {
            bool isThere = name.TryFind(current.Node, out Child member);
            if (!isThere && needsAll)
                return default;
            if (isThere && taken.Add(member.Name.GetString()))
                members.Add(member);
        }

        return ComputedValue.ObjectOf(members);
    }
}

/// <summary>A sort key that orders from the greatest.</summary>
internal sealed class DescendingOperand(Operand key) : Operand
{
    public override bool IsDescending => true;

    public override Node Evaluate(in Match current, Evaluation run) => key.Evaluate(current, run);
}

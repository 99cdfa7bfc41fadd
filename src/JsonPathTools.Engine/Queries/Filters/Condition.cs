namespace JsonPathTools.Queries;

/// <summary>A compiled expression that is true or false.</summary>
internal abstract class Condition
{
    public abstract bool Holds(in Match current, Evaluation run);

    /// <summary><c>!</c></summary>
    public sealed class Not(Condition operand) : Condition
    {
        public override bool Holds(in Match current, Evaluation run) => !operand.Holds(current, run);
    }

    /// <summary><c>&amp;&amp;</c> or <c>||</c></summary>
    public sealed class Logical(bool needsAll, Condition[] operands) : Condition
    {
        public override bool Holds(in Match current, Evaluation run)
        {
            foreach (Condition operand in operands)
            {
                if (operand.Holds(current, run) != needsAll)
                    return !needsAll;
            }

            return needsAll;
        }
    }

    /// <summary>Whether an operand gives a value.</summary>
    public sealed class Exists(Operand operand) : Condition
    {
        public override bool Holds(in Match current, Evaluation run) => operand.Evaluate(current, run).Exists;
    }

    /// <summary>A condition that does not read <c>@</c>, and so has one answer for a whole document.</summary>
    public sealed class Constant(Condition condition) : Condition
    {
        private Evaluation? _evaluatedIn;
        private bool _holds;

        public override bool Holds(in Match current, Evaluation run)
        {
            if (_evaluatedIn != run)
                (_holds, _evaluatedIn) = (condition.Holds(current, run), run);
            return _holds;
        }
    }
}

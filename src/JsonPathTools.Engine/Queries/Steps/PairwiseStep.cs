using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// jsonpath-ng's arithmetic on whole paths. Two paths pair their matches in order, and give nothing unless they have
/// as many; a literal goes with each match.
/// </summary>
internal sealed class PairwiseStep(ArithmeticSegment segment, Func<Expression, Operand> compile, Step next) : Step
{
    private readonly Term _whole = new(segment.Arithmetic, compile);

    public override bool Apply(in Match match, Evaluation run)
    {
        foreach (Node value in _whole.Evaluate(match, run).Values)
        {
            if (!next.Apply(ComputeStep.Derive(match, value, segment), run))
                return false;
        }

        return true;
    }

    private readonly record struct Side(List<Node> Values, bool Repeats)
    {
        public Node this[int index] => Values[Repeats ? 0 : index];
    }

    private sealed class Term
    {
        private readonly Operand? _operand;
        private readonly Term[] _terms = [];
        private readonly string _operators = "";
        private readonly bool _isLiteral;

        public Term(Expression expression, Func<Expression, Operand> compile)
        {
            if (expression is ArithmeticExpression arithmetic)
            {
                _terms = Array.ConvertAll(arithmetic.Terms, term => new Term(term, compile));
                _operators = arithmetic.Operators;
            }
            else
            {
                _operand = compile(expression);
                _isLiteral = expression is not PathExpression;
            }
        }

        public Side Evaluate(in Match current, Evaluation run)
        {
            if (_operand is not null)
                return new Side(_operand.EvaluateEach(current, run), _isLiteral);

            Side result = _terms[0].Evaluate(current, run);
            for (int i = 1; i < _terms.Length; i++)
            {
                Side right = _terms[i].Evaluate(current, run);
                result = new Side(Pair(result, _operators[i - 1], right), result.Repeats && right.Repeats);
            }

            return result;
        }

        private static List<Node> Pair(Side left, char operation, Side right)
        {
            (int leftCount, int rightCount) = (left.Values.Count, right.Values.Count);
            if (leftCount == 0 || rightCount == 0 || (leftCount != rightCount && !left.Repeats && !right.Repeats))
                return [];

            List<Node> results = [];
            for (int i = 0; i < Math.Max(leftCount, rightCount); i++)
                results.Add(Arithmetic.ApplyAsPython(left[i], operation, right[i]));
            return results.TrueForAll(result => result.Exists) ? results : [];
        }
    }
}

using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// jsonpath-ng's arithmetic on whole paths. Two paths pair their matches in order, and give nothing unless they have as many;
/// a literal goes with each match.
/// </summary>
internal sealed class PairwiseStep(StepCompiler compiler, ArithmeticSegment segment, Step next) : Step
{
    private readonly Term _whole = new(compiler, segment.Arithmetic);

    public override bool Apply(in Match match, Evaluation run)
    {
        foreach (Node value in _whole.Evaluate(match, run))
        {
            if (!next.Apply(match.Derive(value, segment), run))
                return false;
        }

        return true;
    }

    private sealed class Term
    {
        private readonly Operand? _operand;
        private readonly Term[] _terms = [];
        private readonly string _operators = "";
        private readonly bool _isLiteral;

        public Term(StepCompiler compiler, Expression expression)
        {
            if (expression is ArithmeticExpression arithmetic)
            {
                _terms = Array.ConvertAll(arithmetic.Terms, term => new Term(compiler, term));
                _operators = arithmetic.Operators;
                _isLiteral = Array.TrueForAll(_terms, term => term._isLiteral);
            }
            else
            {
                _operand = compiler.Filters.CompileValue(expression);
                _isLiteral = expression is not PathExpression;
            }
        }

        public List<Node> Evaluate(in Match current, Evaluation run)
        {
            if (_operand is not null)
                return _operand.EvaluateEach(current, run);

            List<Node> results = _terms[0].Evaluate(current, run);
            bool isLiteral = _terms[0]._isLiteral;
            for (int i = 1; i < _terms.Length; i++)
            {
                results = Pair(results, isLiteral, _operators[i - 1], _terms[i].Evaluate(current, run), _terms[i]._isLiteral);
                isLiteral &= _terms[i]._isLiteral;
            }

            return results;
        }

        private static List<Node> Pair(List<Node> left, bool leftRepeats, char operation, List<Node> right, bool rightRepeats)
        {
            if (left.Count == 0 || right.Count == 0 || (left.Count != right.Count && !leftRepeats && !rightRepeats))
                return [];

            List<Node> results = [];
            for (int i = 0; i < Math.Max(left.Count, right.Count); i++)
                results.Add(Arithmetic.ApplyAsPython(left[leftRepeats ? 0 : i], operation, right[rightRepeats ? 0 : i]));
            return results.TrueForAll(result => result.Exists) ? results : [];
        }
    }
}

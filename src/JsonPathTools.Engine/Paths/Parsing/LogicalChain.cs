namespace JsonPathTools.Paths;

/// <summary>
/// Groups the operands between logical operators. <c>&amp;&amp;</c> binds tighter than <c>||</c>, while <c>-and</c> and
/// <c>-or</c> go from left to right and test a lone path for truth.
/// </summary>
internal static class LogicalChain
{
    /// <summary>Groups by RFC 9535's precedence. There is one operator between each two operands.</summary>
    public static Expression ByPrecedence(List<Expression> operands, List<LogicalOperator> operators)
    {
        List<Expression> alternatives = [];
        int first = 0;
        for (int last = 0; last < operands.Count; last++)
        {
            if (last < operators.Count && operators[last].NeedsAll)
                continue;
            alternatives.Add(Join(needsAll: true, operands[first..(last + 1)]));
            first = last + 1;
        }

        return Join(needsAll: false, alternatives);
    }

    public static Expression LeftToRight(
        List<Expression> operands, List<LogicalOperator> operators, PathScanner scanner)
    {
        bool isMixed = operators.Exists(each => !each.IsDashed);
        List<Expression> run = [operands[0], operands[1]];
        for (int i = 1; i < operators.Count; i++)
        {
            if (operators[i].NeedsAll != operators[i - 1].NeedsAll)
            {
                if (isMixed && operators[i].NeedsAll)
                    throw Ambiguous(scanner, operators[i]);

                // Each change of operator wraps all that is before it, so it counts as a level that is never closed.
                scanner.Deepen();
                run = [Join(operators[i - 1].NeedsAll, run)];
            }

            run.Add(operands[i + 1]);
        }

        return Join(operators[^1].NeedsAll, run);
    }

    /// <summary>An operand as PowerShell's logical operators read it.</summary>
    public static Expression AsTruth(Expression operand) => operand switch
    {
        // A nested filter asks whether anything passes, even a 0.
        PathExpression { Path.Segments: [.., SelectorSegment { Selectors: [FilterSelector] }] } path =>
            new ExistsExpression(path),
        ExistsExpression exists => AsTruth(exists.Operand),
        NotExpression not => new NotExpression(AsTruth(not.Operand)),
        { IsTest: true } => operand,
        _ => new TruthExpression(operand),
    };

    /// <summary>The same for each lone path of a test, whichever operators join them.</summary>
    public static Expression AsTruthThroughout(Expression test) => test switch
    {
        LogicalExpression logical => logical with { Operands = Array.ConvertAll(logical.Operands, AsTruthThroughout) },
        NotExpression not => new NotExpression(AsTruthThroughout(not.Operand)),
        _ => AsTruth(test),
    };

    private static Expression Join(bool needsAll, List<Expression> operands) =>
        operands is [Expression only] ? only : new LogicalExpression(needsAll, operands.ToArray());

    private static InvalidJsonPathException Ambiguous(PathScanner scanner, LogicalOperator and) => scanner.Error(
        and.Position,
        "-and and -or go from left to right, but && comes before ||, so this mixture can be read in two ways",
        "Add parentheses.");
}

/// <summary><c>&amp;&amp;</c>, <c>||</c>, <c>-and</c> or <c>-or</c>, and where it stands.</summary>
internal readonly record struct LogicalOperator(bool NeedsAll, bool IsDashed, int Position);

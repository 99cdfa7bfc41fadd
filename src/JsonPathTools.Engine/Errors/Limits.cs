using System.Runtime.CompilerServices;

namespace JsonPathTools.Errors;

/// <summary>The bounds that keep any input from ending the process.</summary>
internal static class Limits
{
    public const int DefaultMaxDepth = 1024;
    public const int TokenBytes = 256 << 20;
    public const int ConvertedDigits = 10_000;
    public const int PathLength = 64 << 10;
    public const int PathNesting = 128;
    public const int RegexSeconds = 2;

    /// <summary>Called by every method that recurses on the input, since -MaxDepth can exceed any stack.</summary>
    public static void EnsureStack()
    {
        const string TooDeep = "The value nests too deeply for this operation. Select a part of it with a longer path.";
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new LimitExceededException(TooDeep);
    }
}

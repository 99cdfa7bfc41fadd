using System.Runtime.CompilerServices;

namespace JsonPathTools.Values;

/// <summary>
/// How the code that runs for every record is compiled. Left alone, the runtime runs a method unoptimized, then
/// instrumented, and optimizes it about a second later; by then a user's one command is over.
/// </summary>
internal static class Hot
{
    /// <summary>Compiled fully before its first call. What it calls must be inlined, hot too, or rare.</summary>
    public const MethodImplOptions Path = MethodImplOptions.AggressiveOptimization;

    /// <summary>Compiled as part of each hot caller.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>A hot method that keeps the registers to itself.</summary>
    public const MethodImplOptions Loop = Path | MethodImplOptions.NoInlining;

    /// <summary>Kept out of its hot caller, which would otherwise take longer to compile and to run.</summary>
    public const MethodImplOptions Rare = MethodImplOptions.NoInlining;
}

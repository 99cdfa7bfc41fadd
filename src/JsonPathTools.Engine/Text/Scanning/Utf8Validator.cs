using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Unicode;

namespace JsonPathTools.Text;

/// <summary>
/// Checks UTF-8 without a branch on the text, by the method of Keiser and Lemire: three nibbles of each pair of bytes
/// each name the errors that they could be part of, and an error that all three name is real. The runtime's validator,
/// which is the portable twin, takes as long as the whole grammar on text that mixes scripts. Bounds: every load lies
/// between the span's first byte and its last whole vector.
/// </summary>
internal static class Utf8Validator
{
    private const byte Short = 1 << 0;      // a lead byte, then no continuation
    private const byte Stray = 1 << 1;      // ASCII, then a continuation
    private const byte Long2 = 1 << 2;      // C0 or C1
    private const byte Long3 = 1 << 3;      // E0, then 80 to 9F
    private const byte Surrogate = 1 << 4;  // ED, then A0 to BF
    private const byte Beyond = 1 << 5;     // F4 or more, then 90 to BF
    private const byte Edge = 1 << 6;       // F0, or F5 or more, then 80 to 8F
    private const byte Twice = 1 << 7;      // two continuations: right just where a long sequence needs them
    private const byte Any = Short | Stray | Twice;
    private const byte High = Any | Beyond | Edge;
    private const byte Follows = Stray | Long2 | Twice;

    private const int LookBack = 3;
    private const int WorthVectors = 1024;

    public static bool IsValid<T>(ReadOnlySpan<byte> text)
        where T : struct, ILanes<T>
    {
        // The runtime checks the two ends, each up to a character's start, and ASCII as fast as it can be read.
        if (text.Length < WorthVectors)
            return Utf8.IsValid(text);
        if (Ascii.IsValid(text))
            return true;

        int start = StartOfCharacter(text, 2 * LookBack);
        ReadOnlySpan<byte> middle = text.Slice(start, (text.Length - start) & -T.Count);
        return Utf8.IsValid(text[..start])
            && Utf8.IsValid(text[StartOfCharacter(text, start + middle.Length - 1)..])
            && HasValidPairs<T>(middle);
    }

    private static int StartOfCharacter(ReadOnlySpan<byte> text, int at)
    {
        for (int least = at - LookBack; at > least && (text[at] & 0xC0) == 0x80;)
            at--;
        return at;
    }

    [MethodImpl(VectorKernels.HotLoop)]
    private static bool HasValidPairs<T>(ReadOnlySpan<byte> middle)
        where T : struct, ILanes<T>
    {
        T firstHigh = T.Table(Vector128.Create(
            Stray, Stray, Stray, Stray, Stray, Stray, Stray, Stray, Twice, Twice, Twice, Twice,
            Short | Long2, Short, Short | Long3 | Surrogate, Short | Beyond | Edge));
        T firstLow = T.Table(Vector128.Create(
            Any | Long2 | Long3 | Edge, Any | Long2, Any, Any, Any | Beyond, High, High, High,
            High, High, High, High, High, High | Surrogate, High, High));
        T secondHigh = T.Table(Vector128.Create(
            Short, Short, Short, Short, Short, Short, Short, Short,
            Follows | Long3 | Edge, Follows | Long3 | Beyond,
            Follows | Surrogate | Beyond, Follows | Surrogate | Beyond,
            Short, Short, Short, Short));
        T nibble = T.All(0x0F), twice = T.All(Twice);
        T belowThreeByteLead = T.All(0xE0 - Twice), belowFourByteLead = T.All(0xF0 - Twice);

        T errors = T.All(0);
        ref byte first = ref MemoryMarshal.GetReference(middle);
        for (nint at = 0; at < middle.Length; at += T.Count)
        {
            T current = T.Load(ref Unsafe.Add(ref first, at)), previous = T.Load(ref Unsafe.Add(ref first, at - 1));
            T named = firstHigh.LookUp((previous >>> 4) & nibble) & firstLow.LookUp(previous & nibble)
                & secondHigh.LookUp((current >>> 4) & nibble);
            T needsTwice = T.Load(ref Unsafe.Add(ref first, at - 2)).MinusOrZero(belowThreeByteLead)
                | T.Load(ref Unsafe.Add(ref first, at - 3)).MinusOrZero(belowFourByteLead);
            errors |= named ^ (needsTwice & twice);
        }

        return errors.IsZero;
    }
}

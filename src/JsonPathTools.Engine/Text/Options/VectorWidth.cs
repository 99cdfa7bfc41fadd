using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace JsonPathTools.Text;

/// <summary>How many bits one instruction classifies.</summary>
internal enum VectorWidth
{
    Portable = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class VectorWidths
{
    /// <summary>The processor also runs every narrower width.</summary>
    public static VectorWidth Widest =>
        !BitConverter.IsLittleEndian ? VectorWidth.Portable
        : Vector512.IsHardwareAccelerated && Avx512BW.IsSupported ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated && Avx2.IsSupported ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Portable;
}

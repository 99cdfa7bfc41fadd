using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using JsonPathTools.Text;

namespace JsonPathTools.Tests.Text;

/// <summary>The code that loads without bounds checks, on text that lies against unreadable memory: a stray load ends the test run.</summary>
public sealed unsafe partial class BoundsTests : IDisposable
{
    private const int Size = 64 << 10;

    private readonly byte* _fenced = (byte*)NativeMemory.AlignedAlloc(3 * Size, Size);

    public BoundsTests() => SetFences(areReadable: false);

    private Span<byte> Readable => new(_fenced + Size, Size);

    public static TheoryData<int> VectorWidths => [128, .. Reading.Widths.Select(width => (int)width).Where(bits => bits > 128)];

    [Theory]
    [MemberData(nameof(VectorWidths))]
    public void The_check_of_utf8_reads_only_its_text(int bits)
    {
        VectorKernels kernels = VectorKernels.For((VectorWidth)bits);
        MemoryMarshal.Cast<byte, ushort>(Readable).Fill(Unsafe.ReadUnaligned<ushort>(in "é"u8[0]));
        for (int length = 1000; length < 1300; length += 2)
            Assert.True(kernels.IsUtf8(Readable[..length]) && kernels.IsUtf8(Readable[^length..]));
    }

    [Theory]
    [MemberData(nameof(VectorWidths))]
    public void The_classifier_reads_only_its_batch(int bits)
    {
        VectorKernels kernels = VectorKernels.For((VectorWidth)bits);
        Readable.Fill((byte)'\\');
        for (int length = Batch.Stride; length <= Batch.Size; length += Batch.Stride)
        {
            var batch = new Batch { Count = length / Batch.BlockSize };
            Assert.Equal((1UL << batch.Count) - 1, kernels.Classify(batch, Readable[^length..]));
            Assert.Throws<ArgumentOutOfRangeException>(() => kernels.Classify(batch, Readable[^(length - 1)..]));
        }
    }

    [Theory]
    [InlineData("1", true)]
    [InlineData("-", false)]
    [InlineData("1e", false)]
    [InlineData("1.", false)]
    [InlineData("1234567890123456", true)]
    [InlineData("f", false)]
    public void A_word_is_read_no_further_than_the_padding_that_a_page_has_beyond_its_last_stride(string word, bool isValue)
    {
        Span<byte> text = Readable[^(word.Length + Sizes.Padding - Batch.Stride)..];
        text.Fill((byte)' ');
        Encoding.ASCII.GetBytes(word, text);
        Assert.Equal(isValue, Words.IsStrictValue(ref text[0]));
    }

    public void Dispose()
    {
        SetFences(areReadable: true);
        NativeMemory.AlignedFree(_fenced);
    }

    private void SetFences(bool areReadable)
    {
        foreach (int offset in new[] { 0, 2 * Size })
        {
            Assert.True(OperatingSystem.IsWindows()
                ? VirtualProtect(_fenced + offset, Size, areReadable ? 0x04u : 0x01u, out _) != 0
                : mprotect(_fenced + offset, Size, areReadable ? 3 : 0) == 0);
        }
    }

    [LibraryImport("libc")]
    private static partial int mprotect(void* address, nuint length, int protection);

    [LibraryImport("kernel32")]
    private static partial int VirtualProtect(void* address, nuint length, uint protection, out uint previous);
}

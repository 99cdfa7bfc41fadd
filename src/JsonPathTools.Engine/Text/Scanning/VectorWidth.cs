namespace JsonPathTools.Text;

/// <summary>How many bits one instruction classifies.</summary>
internal enum VectorWidth
{
    Portable = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

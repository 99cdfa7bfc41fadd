namespace JsonPathTools.Text;

/// <summary>One bit for each of 64 bytes, for each class of byte that JSON gives a meaning. Strings are not yet told apart.</summary>
internal record struct BlockMasks
{
    public const int BlockSize = 64;

    public ulong Quote;
    public ulong Backslash;
    public ulong Blank;
    public ulong Control;
    public ulong Open;
    public ulong Close;
    public ulong Comma;
    public ulong Colon;
}

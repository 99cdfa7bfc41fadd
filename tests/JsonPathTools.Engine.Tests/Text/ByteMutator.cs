using System.Text;

namespace JsonPathTools.Tests.Text;

/// <summary>Damages JSON text in the ways that a scanner could overlook.</summary>
internal sealed class ByteMutator(Random random)
{
    private static readonly byte[][] Pieces =
    [
        .. new[]
        {
            "{", "}", "[", "]", ",", ":", "\"", "'", "\\", "\\\\", "\\\"", "\\u", "\\u12", "\\ud83d", "\\x", "/", "//", "/*", "*/", " ", "\n", "\r", "\t", "\f", "\0", "\u001A",
            "0", "-", "+", ".", "e", "E5", "01", "1.5", "true", "fals", "null", "NaN", "0x1F", ".5", "undefined", "\u001E", "\u001B[0m", "\n  ", "-Infinity", "a", "é", "😀", "\uFEFF", "\u00A0", "{}", "[]", "\"a\":", "\"\"",
        }.Select(Encoding.UTF8.GetBytes),
        [0x80], [0xC0, 0x80], [0xC3], [0xE0, 0x80, 0x80], [0xE2, 0x82], [0xED, 0xA0, 0x80], [0xF0, 0x80, 0x80, 0x80], [0xF4, 0x90, 0x80, 0x80], [0xFF],
    ];

    public byte[] Mutate(byte[] text)
    {
        var bytes = new List<byte>(text);
        for (int changes = random.Next(3); changes > 0; changes--)
        {
            int at = random.Next(bytes.Count + 1);
            int length = Math.Min(random.Next(4) == 0 ? random.Next(40) : 1, bytes.Count - at);
            byte[] piece = Pieces[random.Next(Pieces.Length)];
            switch (random.Next(7))
            {
                case 0: bytes.RemoveRange(at, length); break;
                case 1: bytes.InsertRange(random.Next(bytes.Count + 1), bytes.GetRange(at, length)); break;
                case 2: bytes.RemoveRange(at, length); bytes.InsertRange(at, piece); break;
                case 3: bytes.InsertRange(at, Enumerable.Repeat(piece, random.Next(140)).SelectMany(b => b)); break;
                case 4 when length > 0: bytes[at] ^= (byte)(1 << random.Next(8)); break;
                case 5 when random.Next(4) == 0: bytes.RemoveRange(at, bytes.Count - at); break;
                default: bytes.InsertRange(at, piece); break;
            }
        }

        // Moves everything against the 64-byte blocks.
        bytes.InsertRange(0, Enumerable.Repeat((byte)' ', random.Next(64)));
        return [.. bytes];
    }
}

using System.Text;
using System.Text.Unicode;

namespace RobustGeom.Formats;

/// <summary>The one place that knows how text files are encoded.</summary>
internal static class TextDecoding
{
    public const int SampleLength = 1024;
    private const int QuotedLength = 40;

    /// <summary>
    /// The text with no byte-order mark, in an encoding that agrees with ASCII. UTF-16 and UTF-32 become UTF-8, and all else is
    /// left alone: a legacy code page differs only in names and comments, which no reader interprets.
    /// </summary>
    public static ArraySegment<byte> Decode(byte[] bytes) => EncodingOf(bytes) switch
    {
        (null, int mark) => new ArraySegment<byte>(bytes, mark, bytes.Length - mark),
        var (wide, mark) => Encoding.Convert(wide, Encoding.UTF8, bytes, mark, bytes.Length - mark),
    };

    /// <summary>What the start of a file shows: its encoding, unless that agrees with ASCII, and the length of its byte-order mark.</summary>
    public static (Encoding? Wide, int Mark) EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ when IsUnmarkedUtf16(bytes, highByte: 1) => (Encoding.Unicode, 0),
        _ when IsUnmarkedUtf16(bytes, highByte: 0) => (Encoding.BigEndianUnicode, 0),
        _ => (null, 0),
    };

    /// <summary>Whether decoded bytes start like text. Every binary mesh format has a zero byte early on.</summary>
    public static bool IsText(ReadOnlySpan<byte> decoded) => !decoded[..Math.Min(decoded.Length, SampleLength)].Contains((byte)0);

    /// <summary>Decoded bytes as a string. What is not UTF-8 is taken for Latin-1.</summary>
    public static string ToText(ReadOnlySpan<byte> decoded) => (Utf8.IsValid(decoded) ? Encoding.UTF8 : Encoding.Latin1).GetString(decoded);

    /// <summary>A token as a message shows it: in quotes, and cut if it is long.</summary>
    public static string Quote(ReadOnlySpan<byte> token) =>
        token.Length <= QuotedLength ? $"'{ToText(token)}'" : $"'{ToText(token[..QuotedLength])}...'";

    private static bool IsUnmarkedUtf16(ReadOnlySpan<byte> bytes, int highByte)
    {
        int units = Math.Min(bytes.Length, SampleLength) / 2, narrow = 0;
        for (int unit = 0; unit < units; unit++)
        {
            if (bytes[2 * unit] == 0 && bytes[(2 * unit) + 1] == 0) return false;
            if (bytes[(2 * unit) + highByte] == 0) narrow++;
        }

        return 2 * narrow > units;
    }
}

using System.Text;
using System.Text.Json;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Formats;

/// <summary>Cuts, overwrites and splices a file.</summary>
internal static class Damage
{
    private static readonly string[] Splices =
    [
        "2147483647", "4294967296", "9223372036854775807", "-9223372036854775808", "99999999", "-1", "1e999", "nan", "1/0", "/", "0", ",",
        "\n", "\r", "\\\n", "\\", "#", " ", "\0", "\u00FF\u00FF\u00FF\u007F", "\u00FF\u00FF\u00FF\u00FF", "\nelement face 99999999\n", "\nend_header\n",
        "(", ")", "[", "]", "{", "\"", "\\ud800", "null", " EMPTY ", "FFFFFFFF",
    ];

    private static readonly string[] JsonValues =
    [
        "null", "true", "0", "-1", "0.5", "2147483648", "9223372036854775807", "1e999", "NaN", "\"\"", "\"1/0\"", "\"1/3\"", "\"\\ud800\"", "[]", "[[]]",
        "[null]", "[0,0]", "{}", "{\"\\ud800\":1}", $"\"1{new string('0', 400)}\"",
    ];

    /// <summary>A copy with one to three edits.</summary>
    public static byte[] Of(byte[] original, Dice dice)
    {
        List<byte> bytes = [.. original];
        for (int edits = dice.Between(1, 3); edits > 0; edits--) Apply(bytes, dice.Next());
        return [.. bytes];
    }

    /// <summary>Edits of bytes seldom get past the syntax, so half the time one value is replaced by another of any type.</summary>
    public static byte[] OfJson(byte[] original, Dice dice)
    {
        if (dice.OneIn(2)) return Of(original, dice);
        List<Range> values = [];
        for (Utf8JsonReader reader = new(original); reader.Read();)
        {
            if (reader.TokenType is JsonTokenType.PropertyName or JsonTokenType.EndArray or JsonTokenType.EndObject) continue;
            Utf8JsonReader after = reader;
            after.Skip();
            values.Add((int)reader.TokenStartIndex..(int)after.BytesConsumed);
        }

        Range old = values[dice.Below(values.Count)];
        byte[] value = dice.OneIn(4) ? original[values[dice.Below(values.Count)]] : Encoding.UTF8.GetBytes(dice.Pick(JsonValues));
        return [.. original[..old.Start], .. value, .. original[old.End..]];
    }

    /// <summary>Passes if the reader returns or refuses with a message that fits the pattern, and takes little memory either way.</summary>
    public static void AssertReadOrRefused(Action read, string pattern)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            read();
        }
        catch (InvalidInputException refusal)
        {
            Assert.Matches(pattern, refusal.Message);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4 << 20);
    }

    public static void Apply(List<byte> bytes, ulong edit)
    {
        if (bytes.Count == 0) return;

        // Half of the edits fall near the start, where the counts are.
        int at = (int)((edit >> 24) % (ulong)((edit & 1) == 0 ? bytes.Count : Math.Min(bytes.Count, 200))), value = (int)(edit >> 8) & 0xFF;
        int run = Math.Min(value % 20, bytes.Count - at);
        byte[] splice = Encoding.Latin1.GetBytes(Splices[value % Splices.Length]);
        switch ((edit >> 1) % 6)
        {
            case 0:
                bytes.RemoveRange(at, bytes.Count - at);
                break;
            case 1:
                bytes[at] = (byte)value;
                break;
            case 2:
                bytes.RemoveRange(at, run);
                break;
            case 3:
                bytes.InsertRange(at, bytes.GetRange(at, run));
                break;
            case 4:
                bytes.InsertRange(at, splice);
                break;
            default:
                bytes.RemoveRange(at, Math.Min(splice.Length, bytes.Count - at));
                bytes.InsertRange(at, splice);
                break;
        }
    }
}

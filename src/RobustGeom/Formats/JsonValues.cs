using System.Buffers;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using RobustGeom.Numbers;

namespace RobustGeom.Formats;

/// <summary>What numbers and strings mean in any JSON that is read, be it GeoJSON or an engine's answer.</summary>
internal static class JsonValues
{
    /// <summary>Reads any spelling. <paramref name="exact"/> is set only by a fraction or a quoted integer.</summary>
    public static bool TryReadNumber(JsonElement json, out double nearest, out Rational? exact)
    {
        (nearest, exact) = (double.NaN, null);
        switch (json.ValueKind)
        {
            case JsonValueKind.Number:
                return double.TryParse(JsonMarshal.GetRawUtf8Value(json), NumberStyles.Float, CultureInfo.InvariantCulture, out nearest);
            case JsonValueKind.Null:
                return true; // JSON.stringify writes null for NaN and the infinities.
            case JsonValueKind.String:
                string text = TextOf(json);
                if (!Rational.TryParse(text, out var value))
                {
                    return TryParseNonFinite(text, out nearest) || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out nearest);
                }

                (nearest, exact) = (value.ToDouble(), value);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Reads NaN and infinity as JavaScript, Python and C spell them.</summary>
    private static bool TryParseNonFinite(string word, out double value)
    {
        double? magnitude = (word is ['-' or '+', ..] ? word[1..] : word).ToUpperInvariant() switch
        {
            "NAN" => double.NaN,
            "INF" or "INFINITY" => double.PositiveInfinity,
            _ => null,
        };
        value = (word is ['-', ..] ? -magnitude : magnitude) ?? 0;
        return magnitude is not null;
    }

    /// <summary>A string's value. One that is not valid Unicode keeps its escapes and gets replacement characters.</summary>
    public static string TextOf(JsonElement json)
    {
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException) when (json.ValueKind == JsonValueKind.String)
        {
            return Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(json)[1..^1]);
        }
    }

    /// <summary>Puts bare NaN and Infinity in quotes, which makes JSON of what Python and others write.</summary>
    public static ReadOnlySpan<byte> QuoteNonFinite(ReadOnlySpan<byte> utf8)
    {
        ArrayBufferWriter<byte>? quoted = null;
        int copied = 0;
        for (int at = 0; at < utf8.Length; at++)
        {
            if (utf8[at] == '"')
            {
                for (at++; at < utf8.Length && utf8[at] != '"'; at++) at += utf8[at] == '\\' ? 1 : 0;
            }
            else if (utf8[at..] is [(byte)'/', (byte)'/' or (byte)'*', .. var comment])
            {
                // A comment may hold a lone quotation mark.
                int length = utf8[at + 1] == '/' ? comment.IndexOfAny("\r\n"u8) : comment.IndexOf("*/"u8);
                at = length < 0 ? utf8.Length - 1 : at + 2 + length + (utf8[at + 1] == '*' ? 1 : 0);
            }
            else if (char.IsAsciiLetter((char)utf8[at]))
            {
                int start = at > 0 && utf8[at - 1] == '-' ? at - 1 : at;
                while (at + 1 < utf8.Length && char.IsAsciiLetter((char)utf8[at + 1])) at++;
                var word = utf8[start..(at + 1)];
                if (word.Length is < 3 or > 9 || !TryParseNonFinite(Encoding.ASCII.GetString(word), out _)) continue;
                quoted ??= new(utf8.Length);
                quoted.Write(utf8[copied..start]);
                quoted.Write([(byte)'"', .. word, (byte)'"']);
                copied = at + 1;
            }
        }

        if (quoted is null) return utf8;
        quoted.Write(utf8[copied..]);
        return quoted.WrittenSpan;
    }
}

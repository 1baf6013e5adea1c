using System.Buffers.Text;
using System.Text;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>What numbers in text mean: a decimal is its nearest double, and <c>p/q</c> is an exact rational.</summary>
internal static class NumberTokens
{
    public static bool TryParseDecimal(ReadOnlySpan<byte> token, out double value)
    {
        if (ShortDecimal.TryParse(token, out value) || (Utf8Parser.TryParse(token, out value, out int used) && used == token.Length)) return true;
        double? special = NonFinite(token is [(byte)'+' or (byte)'-', .. var unsigned] ? unsigned : token);
        value = special * (token.StartsWith((byte)'-') ? -1 : 1) ?? 0;
        return special is not null;
    }

    public static bool TryParseInteger(ReadOnlySpan<byte> token, out long value) =>
        Utf8Parser.TryParse(token, out value, out int used) && used == token.Length;

    /// <summary>The value that text such as <c>#INF</c> or <c>#QNAN</c> starts with, if any.</summary>
    public static double? MicrosoftNonFinite(ReadOnlySpan<byte> text) =>
        text.StartsWith("#INF"u8) ? double.PositiveInfinity
        : text.StartsWith("#IND"u8) || text.StartsWith("#QNAN"u8) || text.StartsWith("#SNAN"u8) ? double.NaN
        : null;

    public static double ReadDecimal(this TextScanner scanner, string what)
    {
        ReadOnlySpan<byte> token = scanner.Token();
        return TryParseDecimal(token, out double value) ? value : throw scanner.NotANumber(what, token);
    }

    public static long ReadInteger(this TextScanner scanner, string what)
    {
        ReadOnlySpan<byte> token = scanner.Token();
        return TryParseInteger(token, out long value) ? value : throw scanner.Expected(what, token);
    }

    public static long ReadCount(this TextScanner scanner, string what) => scanner.ParseCount(scanner.Token(), what);

    public static long ParseCount(this TextScanner scanner, ReadOnlySpan<byte> token, string what) =>
        TryParseInteger(token, out long value) && value >= 0 ? value : throw scanner.Expected(what, token);

    /// <summary>Passes the rest of a line, which may hold colours, normals and the like, but only numbers.</summary>
    public static void SkipNumbers(this TextScanner scanner)
    {
        for (var token = scanner.Token(); !token.IsEmpty; token = scanner.Token())
        {
            if (!TryParseDecimal(token, out _)) throw scanner.NotANumber("a number or the end of the line", token);
        }
    }

    /// <summary>Three coordinates, each a decimal or a rational.</summary>
    public static ExactPoint ReadPoint(this TextScanner scanner) => PointOf(scanner.ReadCoordinate(), scanner.ReadCoordinate(), scanner.ReadCoordinate());

    public static ExactPoint PointOf((double Nearest, Rational? Exact) x, (double Nearest, Rational? Exact) y, (double Nearest, Rational? Exact) z = default)
    {
        // A point with a non-finite coordinate has no exact value, so its other coordinates need none.
        return (x.Exact is null && y.Exact is null && z.Exact is null) || !new ExactPoint(x.Nearest, y.Nearest, z.Nearest).IsFinite
            ? new(x.Nearest, y.Nearest, z.Nearest)
            : ExactPoint.FromRationals(
                x.Exact ?? Rational.FromDouble(x.Nearest), y.Exact ?? Rational.FromDouble(y.Nearest), z.Exact ?? Rational.FromDouble(z.Nearest));
    }

    /// <summary>A decimal or a rational. Only a rational has an exact part.</summary>
    public static (double Nearest, Rational? Exact) ReadCoordinate(this TextScanner scanner) => scanner.ParseCoordinate(scanner.Token());

    public static (double Nearest, Rational? Exact) ParseCoordinate(this TextScanner scanner, ReadOnlySpan<byte> token) =>
        TryParseDecimal(token, out double value) ? (value, null) : scanner.ParseRational(token);

    /// <summary>The token that reads back as exactly this value. A bare integer would be a decimal, and so be rounded.</summary>
    public static string RationalToken(Rational exact)
    {
        string token = exact.Denominator.IsOne ? $"{exact}/1" : exact.ToString();
        return token.Length - (exact.Sign < 0 ? 2 : 1) <= ReadLimits.Current.RationalDigits
            ? token
            : throw new IOException($"it could not be read back, as {ReadLimits.Current.RationalTooLong}");
    }

    /// <summary>What counts against <see cref="ReadLimits.RationalDigits"/>: all of a token but its sign and its slash.</summary>
    public static int DigitsOf(ReadOnlySpan<byte> rational) =>
        rational.Length - (rational is [(byte)'+' or (byte)'-', ..] ? 1 : 0) - (rational.Contains((byte)'/') ? 1 : 0);

    private static (double Nearest, Rational? Exact) ParseRational(this TextScanner scanner, ReadOnlySpan<byte> token)
    {
        int slash = token.IndexOf((byte)'/');
        if (slash < 0) throw scanner.NotANumber("a coordinate", token);
        string quoted = TextDecoding.Quote(token);
        if (DigitsOf(token) > ReadLimits.Current.RationalDigits) throw scanner.Error(ReadLimits.Current.RationalTooLong);
        if (slash + 1 < token.Length && !token[(slash + 1)..].ContainsAnyExcept((byte)'0')) throw scanner.Error($"{quoted} has a zero denominator");
        if (token.Contains((byte)0) || !Rational.TryParse(Encoding.Latin1.GetString(token), out Rational exact))
        {
            throw scanner.Expected("a rational p/q of two integers, with q positive", token);
        }

        double nearest = exact.ToDouble();
        return double.IsFinite(nearest) ? (nearest, exact) : throw scanner.Error($"the rational {quoted} is beyond the range of doubles");
    }

    private static double? NonFinite(ReadOnlySpan<byte> word) =>
        TextScanner.Is(word, "inf"u8) || TextScanner.Is(word, "infinity"u8) ? double.PositiveInfinity
        : TextScanner.Is(word, "nan"u8) || (word is [_, _, _, (byte)'(', .., (byte)')'] && TextScanner.Is(word[..3], "nan"u8)) ? double.NaN
        : word.StartsWith("1."u8) ? MicrosoftNonFinite(word[2..])
        : null;

    private static InvalidInputException NotANumber(this TextScanner scanner, string what, ReadOnlySpan<byte> token)
    {
        string quoted = TextDecoding.Quote(token);
        int comma = token.IndexOf((byte)',');
        if (comma >= 0 && token.Trim("0123456789+-.,eE"u8).IsEmpty)
        {
            return scanner.Error(comma + 1 < token.Length && token.Count((byte)',') == 1
                ? $"{quoted} has a decimal comma; write numbers with a decimal point and no thousands separator"
                : $"{quoted} has a comma; separate numbers with spaces, and write them with a decimal point, not a decimal comma");
        }

        return scanner.Expected(what, token);
    }
}

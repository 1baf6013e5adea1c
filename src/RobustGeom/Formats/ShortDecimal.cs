using System.Runtime.CompilerServices;

namespace RobustGeom.Formats;

/// <summary>
/// The quick case of Clinger's "How to Read Floating Point Numbers Accurately". When the digits and the power of ten are both doubles,
/// one product or quotient rounds correctly. Most exporters write nothing else.
/// </summary>
internal static class ShortDecimal
{
    private const int MostDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>False for every other token, be it a number or not.</summary>
    public static bool TryParse(ReadOnlySpan<byte> token, out double value)
    {
        value = 0;
        if (token.Length > MostDigits + 2) return false;
        int at = 0, exponent = 0;
        long digits = 0;
        bool isNegative = TakeSign(token, ref at);
        int count = TakeDigits(token, ref at, ref digits);
        if (at < token.Length && token[at] == '.')
        {
            at++;
            exponent = -TakeDigits(token, ref at, ref digits);
            count -= exponent;
        }

        if (at < token.Length && token[at] is (byte)'e' or (byte)'E')
        {
            at++;
            long power = 0;
            bool isSmall = TakeSign(token, ref at);
            if (TakeDigits(token, ref at, ref power) is 0 or > 3) return false;
            exponent += (int)(isSmall ? -power : power);
        }

        if (at < token.Length || count is 0 or > MostDigits || Math.Abs(exponent) >= PowersOfTen.Length) return false;
        double magnitude = exponent < 0 ? digits / PowersOfTen[-exponent] : digits * PowersOfTen[exponent];
        value = isNegative ? -magnitude : magnitude;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TakeSign(ReadOnlySpan<byte> token, ref int at) => at < token.Length && token[at] is (byte)'+' or (byte)'-' && token[at++] == '-';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TakeDigits(ReadOnlySpan<byte> token, ref int at, ref long number)
    {
        int start = at;
        for (; at < token.Length && char.IsAsciiDigit((char)token[at]); at++) number = (10 * number) + (token[at] - '0');
        return at - start;
    }
}

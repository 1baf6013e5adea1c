using System.Globalization;
using System.Text.RegularExpressions;
using RobustGeom.Formats;
using RobustGeom.Numbers;

namespace RobustGeom.Expressions;

internal enum TokenKind { Number, Name, Text, Symbol, End }

/// <summary>A piece of an expression, and the column, from 1, at which it starts.</summary>
internal sealed partial record Token(TokenKind Kind, string Text, int Column)
{
    private const int LongestQuote = 40;

    public string Quoted => Kind == TokenKind.End ? "the end" : $"'{(Text.Length > LongestQuote ? Text[..LongestQuote] + "..." : Text)}'";

    /// <summary>All the tokens, ending with one of kind <see cref="TokenKind.End"/>.</summary>
    public static List<Token> Scan(string text)
    {
        List<Token> tokens = [];
        for (int at = 0; at < text.Length;)
        {
            if (char.IsWhiteSpace(text[at]))
            {
                at++;
                continue;
            }

            // In x/2/3 the 2/3 is no fraction.
            Match match = tokens is [.., { Text: "/" }] ? Match.Empty : Fraction().Match(text, at);
            TokenKind kind = TokenKind.Number;
            if (!match.Success) match = Other().Match(text, at);
            if (!match.Success)
            {
                Token stray = new(TokenKind.Symbol, text[at..(at + 1)], at + 1);
                throw stray.Error(text[at] is '"' or '\''
                    ? "this quotation mark is never closed"
                    : $"unexpected character {stray.Quoted} (U+{(int)text[at]:X4})");
            }

            while (kind < TokenKind.Symbol && !match.Groups[kind.ToString()].Success) kind++;
            tokens.Add(new(kind, match.Value, at + 1));
            at += match.Length;
        }

        return [.. tokens, new(TokenKind.End, "", text.Length + 1)];
    }

    /// <summary>A decimal means its nearest double, and <c>p/q</c> is exact. Either may have a sign.</summary>
    /// <exception cref="FormatException">The text is neither.</exception>
    public static Rational ParseNumber(string text)
    {
        if (IsTooLong(text)) throw new FormatException($"{ReadLimits.Current.RationalTooLong}.");
        if (text.Contains('/')) return Rational.Parse(string.Join('/', text.Split('/', StringSplitOptions.TrimEntries)));
        return !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) || double.IsNaN(value)
            ? throw new FormatException($"'{text}' is neither a decimal nor a fraction p/q.")
            : double.IsFinite(value) ? Rational.FromDouble(value) : throw new FormatException($"'{text}' is beyond the range of doubles.");
    }

    public static bool IsTooLong(string text) => text.Contains('/') && text.Count(char.IsAsciiDigit) > ReadLimits.Current.RationalDigits;

    /// <summary>The value of a token of kind <see cref="TokenKind.Number"/>.</summary>
    public Rational Number()
    {
        if (IsTooLong(Text)) throw Error(ReadLimits.Current.RationalTooLong);
        try
        {
            return ParseNumber(Text);
        }
        catch (FormatException)
        {
            throw Error($"{Quoted} {(Text.Contains('/') ? "has a zero denominator" : "is beyond the range of doubles")}");
        }
    }

    /// <summary>Holds what this token computed to the limit on digits: a short product can make a number far longer than any that could be written out.</summary>
    public void RequireShort(params ReadOnlySpan<Rational> values)
    {
        foreach (Rational value in values)
        {
            double leastDigits = 0.301 * (value.Numerator.GetBitLength() + value.Denominator.GetBitLength() - 2);
            if (leastDigits > ReadLimits.Current.RationalDigits) throw Error(ReadLimits.Current.RationalTooLong);
        }
    }

    public InvalidInputException Error(string cause) => new($"column {Column} of the expression: {cause}");

    [GeneratedRegex(@"\G(?<Number>(?>[0-9]+\s*/\s*[0-9]+))(?![.eE])")]
    private static partial Regex Fraction();

    [GeneratedRegex("""\G(?:(?<Number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?<Name>[A-Za-z_]\w*)|(?<Text>"[^"]*"|'[^']*')|[<>=]=?|[-+*/(),])""")]
    private static partial Regex Other();
}

using System.Globalization;
using System.Text.RegularExpressions;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Svg;

/// <summary>The tokens of one attribute. Numbers need no separator where none is ambiguous, as in <c>1-2.5.5</c>.</summary>
internal sealed partial class SvgScanner(string attribute, string text)
{
    private int at;

    public bool IsAtEnd => Next is null;

    public bool IsAtNumber => Next is (>= '0' and <= '9') or '+' or '-' or '.';

    /// <summary>The character after any white space.</summary>
    public char? Next
    {
        get
        {
            while (at < text.Length && char.IsWhiteSpace(text[at])) at++;
            return at < text.Length ? text[at] : null;
        }
    }

    public bool Take(string word)
    {
        if (IsAtEnd || !text.AsSpan(at).StartsWith(word, StringComparison.Ordinal)) return false;
        at += word.Length;
        return true;
    }

    /// <summary>The nearest double to a decimal. Passes a comma after it.</summary>
    public Rational Number()
    {
        if (!IsAtNumber || NumberPattern().Match(text, at) is not { Success: true } match) throw Expected("a number");
        double value = double.Parse(match.ValueSpan, CultureInfo.InvariantCulture);
        if (!double.IsFinite(value)) throw Expected("a number within the range of doubles");
        at += match.Length;
        Take(",");
        return Rational.FromDouble(value);
    }

    public RationalVector2 Pair() => new(Number(), Number());

    public bool Flag()
    {
        bool isSet = Take("1");
        if (!isSet && !Take("0")) throw Expected("a flag, 0 or 1");
        Take(",");
        return isSet;
    }

    public InvalidInputException Expected(string what) => IsAtEnd
        ? new($"{attribute} ends where {what} is expected")
        : new($"{attribute}, character {at + 1}: expected {what}, not '{text.AsSpan(at, Math.Min(12, text.Length - at))}'");

    [GeneratedRegex(@"\G[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")]
    private static partial Regex NumberPattern();
}

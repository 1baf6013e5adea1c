using System.CommandLine.Parsing;
using System.Globalization;
using RobustGeom.Numbers;
using RobustGeom.Support;
using RobustGeom.Validation;

namespace RobustGeom.Cli.Frame;

/// <summary>Parsers for the values of arguments and options, whose errors say what would have been right.</summary>
internal static class Values
{
    /// <summary>An enum member, spelled as in reports: <c>no-self-intersection</c>.</summary>
    public static T OneOf<T>(ArgumentResult result, string text, params T[] choices)
        where T : struct, Enum
    {
        if (WireNames.Parse<T>(text.ToLowerInvariant()) is { } value && choices.Contains(value)) return value;
        result.AddError(Suggestion.NotOneOf(text, choices.Select(WireNames.Of)));
        return default;
    }

    public static string Names<T>(params T[] choices)
        where T : struct, Enum => string.Join(", ", choices.Select(WireNames.Of));

    public static double? TryMagnitude(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) && value >= 0 ? Math.Abs(value) : null;

    /// <summary>A finite number, zero or more.</summary>
    public static double? Magnitude(ArgumentResult result)
    {
        string text = result.Tokens[^1].Value;
        if (TryMagnitude(text) is double value) return value;
        string hint = text.Contains(',') ? ", written with a decimal point" : "";
        result.AddError($"{(result.Parent as OptionResult)?.Option.Name ?? result.Argument.Name} needs a finite number, 0 or more{hint}, not '{text}'.");
        return null;
    }

    /// <summary>As in a file: a decimal is its nearest double, and p/q is exact.</summary>
    public static Rational Number(ArgumentResult result, string option, bool mustBePositive)
    {
        string text = result.Tokens[^1].Value;
        int sign = text is ['-', not ('-' or '+'), ..] ? -1 : 1;
        Rational? value = text.Contains('/') ? (Rational.TryParse(text, out Rational fraction) ? (Rational?)fraction : null)
            : TryMagnitude(sign < 0 ? text[1..] : text) is { } magnitude ? (Rational?)Rational.FromDouble(sign * magnitude) : null;
        if (value is { } number && (number.Sign > 0 || !mustBePositive)) return number;
        result.AddError($"{option} needs a finite number{(mustBePositive ? " above 0" : "")}, such as 0.25 or 1/3, not '{text}'.");
        return default;
    }
}

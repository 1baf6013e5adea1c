using System.CommandLine;
using RobustGeom.Expressions;
using RobustGeom.Points;

namespace RobustGeom.Cli.Commands;

/// <summary><c>--at X,Y</c>: points of the plane to ask about.</summary>
internal sealed class PointsOption : Option<string[]>
{
    public PointsOption(string question)
        : base("--at") => (Description, HelpName) = ($"{question} May be repeated.", "X,Y");

    public static ExactPoint2 Parse(string text) => Parse(text, "--at");

    public static ExactPoint2 Parse(string text, string option)
    {
        try
        {
            return text.Split(',') is [var x, var y]
                ? ExactPoint2.FromRationals(Token.ParseNumber(x), Token.ParseNumber(y))
                : throw new FormatException("It needs two numbers with a comma between them, as in -1.5,2/3.");
        }
        catch (FormatException error)
        {
            throw new InvalidInputException($"{option} '{text}' is not a point. {error.Message}", error);
        }
    }
}

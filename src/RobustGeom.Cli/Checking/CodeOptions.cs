using System.CommandLine;
using RobustGeom.Cli.Commands;
using RobustGeom.Formats;
using RobustGeom.Support;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Checking;

/// <summary><c>--only</c> and <c>--ignore</c>, which choose the codes that count as findings.</summary>
internal sealed class CodeOptions
{
    private readonly Option<string[]> only = Codes("--only", $"Report only these codes: {string.Join(", ", FindingCodes.All)}.");
    private readonly Option<string[]> ignore = Codes("--ignore", "Report every code but these.");

    public CodeOptions(Command command)
    {
        command.Add(only);
        command.Add(ignore);
    }

    /// <summary>The codes that do not count, or null if neither option was given.</summary>
    public HashSet<string>? Ignored(ParseResult arguments)
    {
        string[] wanted = arguments.GetValue(only) ?? [], unwanted = arguments.GetValue(ignore) ?? [];
        if (wanted.Intersect(unwanted).FirstOrDefault() is { } both) throw new InvalidInputException($"{both} is given to both {only.Name} and {ignore.Name}");
        return wanted.Length > 0 ? [.. FindingCodes.All.Except(wanted)] : unwanted.Length > 0 ? [.. unwanted] : null;
    }

    /// <summary>Refuses a choice under which the file could not fail.</summary>
    public void CheckApplies(ParseResult arguments, ShapeFile file)
    {
        if (arguments.GetValue(only) is [var first, ..] wanted && !wanted.Intersect(file.Solid is null ? FindingCodes.Planar : [.. FindingCodes.Solid, .. DegeneracyCheck.InherentCodes]).Any())
        {
            throw ShapeFiles.DoesNotApply($"{only.Name} {first}", file);
        }
    }

    /// <summary>Refuses to look only for codes that need an option which was not given.</summary>
    public void RequireOtherThan(ParseResult arguments, IReadOnlyList<string> codes, Option needed)
    {
        if (arguments.GetValue(only)?.Intersect(codes).FirstOrDefault() is { } code) throw new InvalidInputException($"{only.Name} {code} needs {needed.Name}");
    }

    private static Option<string[]> Codes(string name, string description) => new(name)
    {
        HelpName = "CODE,...",
        Description = description,
        CustomParser = result =>
        {
            string[] codes = [.. result.Tokens.SelectMany(token => token.Value.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries))];
            if (codes.Except(FindingCodes.All).FirstOrDefault() is { } unknown) result.AddError($"{name} {Suggestion.NotOneOf(unknown, FindingCodes.All)}");
            return codes;
        },
    };
}

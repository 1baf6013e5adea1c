using System.CommandLine;
using RobustGeom.Booleans;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Commands;

/// <summary><c>OP A B...</c>, as <c>boolean</c> and <c>judge</c> both take it.</summary>
internal sealed class BooleanArguments
{
    private readonly Argument<BooleanOperation> operation = new("OP")
    {
        Description = $"One of {Values.Names(Enum.GetValues<BooleanOperation>())}.",
        HelpName = "OP",
        CustomParser = result => Values.OneOf(result, result.Tokens[0].Value, Enum.GetValues<BooleanOperation>()),
    };

    private readonly Argument<string> first = new("A") { Description = $"The first operand: {ShapeFiles.Formats}." };

    private readonly Argument<string[]> rest = new("B")
    {
        Description = "One or more further shapes of the same kind, folded in from the left.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<bool> noWeld = new("--no-weld") { Description = "Refuse a solid operand that is not closed on its file's own indices." };

    public BooleanArguments(Command command)
    {
        command.Add(operation);
        command.Add(first);
        command.Add(rest);
        command.Add(noWeld);
    }

    public BooleanOperation Operation(ParseResult arguments) => arguments.GetValue(operation);

    public Option NoWeld => noWeld;

    public string[] Paths(ParseResult arguments) => [arguments.GetRequiredValue(first), .. arguments.GetRequiredValue(rest)];

    public ShapeFile[] ReadOperands(ParseResult arguments, CommandContext context)
    {
        ShapeFile[] files = [.. Paths(arguments).Select(path => ShapeFiles.Read(context, path))];
        foreach (ShapeFile file in arguments.GetValue(noWeld) ? files : [])
        {
            SolidReport report = SolidCheck.Run(file.Solid ?? throw ShapeFiles.DoesNotApply(noWeld.Name, file), weld: false, context.Cancellation);
            if (!report.Closed && report.Findings.FirstOrDefault(finding => finding.Code is "open-edge" or "inconsistent-orientation") is { } hole)
            {
                throw new InvalidInputException($"{file.Path}: without welding the surface is not closed, as at {hole.Where[0].Point}");
            }
        }

        return files;
    }
}

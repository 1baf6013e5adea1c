using RobustGeom.Cli.Checking;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Json;

namespace RobustGeom.Cli.Solids;

/// <summary><c>check --epsilon</c>. Any box has vertical faces, so the kinds that depend on the axes are listed apart from the findings.</summary>
internal static class DegeneracyChecking
{
    public static Examination AddedTo(Examination plain, CommandContext context, ShapeFile file, double epsilon, bool weld, int places)
    {
        DegeneracyCheck found;
        try
        {
            found = context.Stage("Looking for degeneracies", () => DegeneracyCheck.Run(file.Solid!, epsilon, weld, context.Cancellation));
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"{file.Path}: {error.Message}", error);
        }

        Finding[] dependent = [.. found.DirectionDependent.Select(finding => finding with { Where = [.. finding.Where.Take(places)] })];
        return plain with
        {
            Findings = [.. plain.Findings, .. found.Inherent],
            WriteFields = writer =>
            {
                plain.WriteFields(writer);
                writer.WriteNumber("epsilon", epsilon);
                writer.WriteNumber("sine", found.Sine);
                writer.WritePropertyName("directionDependent");
                ShapeJson.WriteFindings(writer, dependent);
            },
            PrintNotes = everyPlace =>
            {
                if (dependent.Length == 0) return;
                Terminal.Line();
                Terminal.Line($"These depend on the axes, within an angle of {found.Sine:G3}, and are no findings:");
                Answers.PrintFindings(dependent, everyPlace);
            },
        };
    }
}

using System.CommandLine;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Polygons;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Cli.Commands;

internal sealed class JudgeCommand : ToolCommand
{
    private static readonly Promises[] Properties = [.. PromiseNames.Each(Assessments.SolidProperties | Assessments.PlanarProperties)];

    private readonly BooleanArguments problem;
    private readonly FillOption fill = new("Read the operands");
    private readonly CrossCheckOption crossCheck = new(", even when there is no finding");
    private readonly Option<string> result = new("--result") { Description = "The answer to judge.", HelpName = "R", Required = true };

    private readonly Option<double?> tolerance = new("--tolerance")
    {
        Description = "The distance that rounding may move a boundary. By default the operands' largest coordinate times 1e-5, or 1e-9 in the plane.",
        HelpName = "T",
        CustomParser = Values.Magnitude,
    };

    private readonly Option<Promises[]> promises = new("--promise")
    {
        Description = "A property that the result must have too. May be repeated. "
            + $"Solids: {string.Join(", ", PromiseNames.Of(Assessments.SolidProperties))}. "
            + $"Planar shapes: {string.Join(", ", PromiseNames.Of(Assessments.PlanarProperties))}.",
        HelpName = "P",
        CustomParser = given =>
            [.. given.Tokens.SelectMany(token => token.Value.Split(',')).Select(name => Values.OneOf(given, name, Properties))],
    };

    public JudgeCommand()
        : base(
            "judge",
            "Say whether another program's Boolean is right, and prove it if it is not.",
            "judge union a.stl b.stl --result theirs.stl",
            "judge difference a.off b.off --result r.obj --tolerance 1e-6 --promise closed --promise manifold",
            "judge intersection a.wkt b.wkt --result theirs.geojson --promise valid")
    {
        problem = new(this);
        Add(result);
        Add(tolerance);
        Add(promises);
        Add(fill);
        Add(crossCheck);
    }

    public override ExitCode Run(ParseResult arguments, CommandContext context)
    {
        ShapeFile[] files = problem.ReadOperands(arguments, context);

        // An index out of range is the engine's fault, and so a verdict rather than bad input.
        ShapeFile answer = ShapeFiles.Read(context, arguments.GetRequiredValue(result), keepBadIndices: true);
        bool planar = ShapeFiles.ArePlanar([.. files, answer], arguments, solidOnly: [], planarOnly: [fill]);
        Promises promised = (arguments.GetValue(promises) ?? []).Aggregate(Promises.None, (all, one) => all | one);
        if (PromiseNames.Of(promised & ~(planar ? Assessments.PlanarProperties : Assessments.SolidProperties)) is [var foreign, ..])
        {
            throw ShapeFiles.DoesNotApply($"--promise {foreign}", answer);
        }

        var (operation, allowed) = (problem.Operation(arguments), arguments.GetValue(tolerance));
        Judgement judgement = context.Stage("Judging", () => ShapeFiles.NamingOperands(
            files, () => planar ? Planar(PlanarShapes.Operands(files)) : Solid([.. files.Select(file => file.Solid!)])));
        if (arguments.GetValue(crossCheck) || judgement.Verdict is Verdict.Wrong or Verdict.Flawed) context.Stage("Cross-checking", ConfirmTruth);
        return JudgementPrinter.Answer(context, answer.Path, judgement);

        void ConfirmTruth()
        {
            if (planar) CrossCheck.Planar(operation, PlanarShapes.Operands(files), arguments.GetValue(fill), context.Cancellation);
            else CrossCheck.Solids(operation, [.. files.Select(file => file.Solid!)], context.Cancellation);
        }

        Judgement Solid(Mesh[] operands) =>
            SolidJudge.Judge(operation, operands, answer.Solid!, allowed ?? SolidJudge.DefaultTolerance(operands), promised, context.Cancellation);

        Judgement Planar(PlanarShape[] operands) => PlanarJudge.Judge(
            operation, operands, answer.Planar!, allowed ?? PlanarJudge.DefaultTolerance(operands), promised, arguments.GetValue(fill), context.Cancellation);
    }
}

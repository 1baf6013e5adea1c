using System.CommandLine;
using System.Text.Json;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Motions;
using RobustGeom.Motions.Planning;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Moving;

internal sealed class PlanCommand : MovingCommand
{
    private readonly Argument<string> scene = ObstaclesArgument();
    private readonly Option<string> shape = Valued("--robot", "SHAPE", "Polygons that move without turning. Their position is where their own origin is.");
    private readonly Option<string> radius = Valued("--radius", "R", "Move a disc instead, by its centre.");
    private readonly Option<string> from = Valued("--from", "X,Y", "The start.", isRequired: true), to = Valued("--to", "X,Y", "The goal.", isRequired: true);
    private readonly FillOption fill = new("Read each shape");
    private readonly OutputOption output = new("Write the path or the barrier as an exact line (WKT or GeoJSON).");

    public PlanCommand()
        : base(
            "plan",
            "Find a path for a polygon or a disc among obstacles, or prove that there is none.",
            "plan room.wkt --radius 0.5 --from 2,2 --to 10,2 --picture plan.svg",
            "plan room.wkt --robot cart.wkt --from 2,2 --to 10,2 --check -o path.wkt")
    {
        Add(scene);
        AddAll(shape, radius, from, to, fill, output);
    }

    protected override Func<Solution> Read(ParseResult arguments, CommandContext context)
    {
        CancellationToken cancellation = context.Cancellation;
        ExactPoint2 start = Point(arguments, from)!.Value, goal = Point(arguments, to)!.Value;
        PlanarOutput? target = PlanarOutput.To(arguments.GetValue(output), exact: true);
        Robot robot = (arguments.GetValue(shape), Length(arguments, radius)) switch
        {
            ({ } path, null) => Planar(context, path, body => Robot.Of(body, arguments.GetValue(fill), cancellation)),
            (null, { } length) => Robot.Disc(length),
            _ => throw new InvalidInputException("give either --robot or --radius"),
        };
        Obstacles obstacles = Planar(context, arguments.GetRequiredValue(scene), all => new Obstacles(all, arguments.GetValue(fill), cancellation));
        return () =>
        {
            MotionPlan plan = MotionPlanner.Plan(obstacles, robot, start, goal, cancellation);
            ExactPoint2[]? path = plan.Outcome == PlanOutcome.Path ? plan.Points : null, barrier = plan.Outcome == PlanOutcome.Separated ? [.. plan.Points, plan.Points[0]] : null;
            return new(
                path is null,
                Headline(plan.Outcome),
                path is not null ? [("legs", path.Length - 1), ("length", plan.Length)] : barrier is not null ? [("barrier's sides", plan.Points.Length)] : [],
                writer =>
                {
                    writer.WriteString("outcome", WireNames.Of(plan.Outcome));
                    if (path is not null) writer.WriteNumber("length", plan.Length);
                    WriteLine(writer, "path", path);
                    WriteLine(writer, "barrier", barrier);
                },
                () => new MotionCheck(obstacles, robot, cancellation).Run(start, goal, plan),
                () => MotionPictures.Of(obstacles, robot, start, goal, plan))
            {
                Save = () => target?.Write(context, new PlanarShape([]) { Lines = (path ?? barrier) is { } line ? [[.. line]] : [] }),
            };
        };
    }

    private static string Headline(PlanOutcome outcome) => outcome switch
    {
        PlanOutcome.Path => "a path",
        PlanOutcome.StartCollides => "no path: the robot collides at the start",
        PlanOutcome.GoalCollides => "no path: the robot collides at the goal",
        _ => "no path: a barrier of positions that collide parts the start from the goal",
    };

    private static void WriteLine(Utf8JsonWriter writer, string name, ExactPoint2[]? points)
    {
        writer.WritePropertyName(name);
        if (points is null)
        {
            writer.WriteNullValue();
            return;
        }

        writer.WriteStartArray();
        foreach (ExactPoint2 point in points)
        {
            writer.WriteStartArray();
            writer.WriteStringValue(point.X.ToString());
            writer.WriteStringValue(point.Y.ToString());
            writer.WriteEndArray();
        }

        writer.WriteEndArray();
    }
}

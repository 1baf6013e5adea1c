using System.CommandLine;
using RobustGeom.Cli.Commands;
using RobustGeom.Cli.Frame;
using RobustGeom.Cli.Planar;
using RobustGeom.Motions;
using RobustGeom.Motions.Clearance;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Cli.Moving;

internal sealed class CorridorCommand : MovingCommand
{
    private readonly Argument<string> scene = ObstaclesArgument();
    private readonly Option<string> path = Valued("--path", "LINE", "A planar file with one line in it, which the corridor follows.", isRequired: true);
    private readonly Option<string> width = Valued("--width", "W", "The farthest that the corridor reaches to each side.", isRequired: true);
    private readonly FillOption fill = new("Read the obstacles");

    public CorridorCommand()
        : base("corridor", "Measure the weighted length of the corridor along a path.", "corridor room.wkt --path path.wkt --width 1 --picture corridor.svg")
    {
        Add(scene);
        AddAll(path, width, fill);
    }

    protected override Func<Solution> Read(ParseResult arguments, CommandContext context)
    {
        CancellationToken cancellation = context.Cancellation;
        Rational greatest = Length(arguments, width)!.Value;
        ExactPoint2[] backbone = Planar(context, arguments.GetRequiredValue(path), shape =>
        {
            Obstacles.RequireInRange("the path", shape.Vertices);
            return shape is { Polygons: [], Points: [], Lines: [{ Length: > 1 } line] } ? line.ToArray() : throw new InvalidInputException("a path must be one line, and nothing else");
        });
        Obstacles obstacles = Planar(context, arguments.GetRequiredValue(scene), all => new Obstacles(all, arguments.GetValue(fill), cancellation));
        return () =>
        {
            Corridor corridor = Corridor.Along(obstacles, backbone, greatest, cancellation);
            return new(
                corridor.WeightedLength is null,
                corridor.WeightedLength is null ? "no corridor: the path meets an obstacle" : "a corridor",
                [("length", corridor.Length.ToDouble()), ("weighted length", corridor.WeightedLength?.ToDouble() ?? (object)"infinite"), ("least width", corridor.LeastWidth.ToDouble())],
                writer =>
                {
                    Answers.WriteMeasure(writer, "length", null, corridor.Length);
                    Answers.WriteMeasure(writer, "weightedLength", null, corridor.WeightedLength);
                    Answers.WriteMeasure(writer, "leastWidth", null, corridor.LeastWidth);
                },
                () => new RouteCheck(obstacles, greatest, cancellation).Run(backbone, corridor),
                () => MotionPictures.Of(obstacles, backbone, greatest, corridor, cancellation));
        };
    }
}

using RobustGeom.Algebra;
using RobustGeom.Motions;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Machining;

/// <summary>Where a tool's tip is, and the direction from there along its axis, of any length.</summary>
internal readonly record struct ToolPose(ExactPoint Tip, ExactPoint Axis);

/// <summary>From one pose to another, with the tip and the axis's vector both changing linearly.</summary>
internal readonly record struct ToolMove(ToolPose From, ToolPose To)
{
    public bool Turns => !Orientation.AreCollinear(default, From.Axis, To.Axis);

    /// <summary>The moves between consecutive poses. A single pose is a move that goes nowhere.</summary>
    public static ToolMove[] Through(IReadOnlyList<ToolPose> poses)
    {
        if (poses.Count == 0) throw new InvalidInputException("the path has no pose");
        foreach (var (index, pose) in poses.Index())
        {
            Obstacles.RequireInRange($"pose {index}", new[] { pose.Tip, pose.Axis }.SelectMany(Coordinates));
            if (pose.Axis == default) throw new InvalidInputException($"the axis of pose {index} is zero");
            if (index > 0 && !new ToolMove(poses[index - 1], pose).Turns && RealVector3.Of(pose.Axis).Dot(RealVector3.Of(poses[index - 1].Axis)).Sign < 0)
            {
                throw new InvalidInputException($"the axes of poses {index - 1} and {index} are opposite; put a pose between them to say which way the tool turns");
            }
        }

        return [.. poses.Zip(poses.Count == 1 ? poses : poses.Skip(1), (from, to) => new ToolMove(from, to))];

        static ExactPoint2[] Coordinates(ExactPoint point) => [new(point.Nearest.X, point.Nearest.Y), new(point.Nearest.Z, 0)];
    }

    public ToolPose At(Rational share) => new(Mixed(From.Tip, To.Tip, share), Mixed(From.Axis, To.Axis, share));

    /// <summary>The translation that follows the tip between two shares of the way, with the axis of the moment half-way between them.</summary>
    public ToolMove Straightened(Rational from, Rational to)
    {
        ExactPoint axis = At((from + to) / 2).Axis;
        return new(At(from) with { Axis = axis }, At(to) with { Axis = axis });
    }

    /// <summary>
    /// The square of how far a point at distance 1 from the tip strays from that translation. The axis runs one way along a great circle,
    /// so it is farthest from the middle one at an end.
    /// </summary>
    public Constructible SquaredSway(Rational from, Rational to)
    {
        RealVector3 middle = RealVector3.Of(At((from + to) / 2).Axis);
        return Constructible.Max(SquaredChord(RealVector3.Of(At(from).Axis)), SquaredChord(RealVector3.Of(At(to).Axis)));

        Constructible SquaredChord(RealVector3 axis) => 2 - (2 * axis.Dot(middle) / (axis.Dot(axis) * middle.Dot(middle)).Sqrt());
    }

    private static ExactPoint Mixed(ExactPoint a, ExactPoint b, Rational share) =>
        ExactPoint.FromRationals(a.X + ((b.X - a.X) * share), a.Y + ((b.Y - a.Y) * share), a.Z + ((b.Z - a.Z) * share));
}

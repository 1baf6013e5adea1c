using RobustGeom.Booleans;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Polygons;

namespace RobustGeom.Motions.Planning;

/// <summary>What moves: polygons or a disc. Its position is where its own origin is. It collides when its interior meets an obstacle.</summary>
internal sealed class Robot
{
    private Robot(Summand? body, Rational radius) => (Body, Radius) = (body, radius);

    /// <summary>Null for a disc.</summary>
    public Summand? Body { get; }

    public Rational Radius { get; }

    public static Robot Disc(Rational radius)
    {
        Obstacles.RequireLength("the radius", radius);
        return new(null, radius);
    }

    public static Robot Of(PlanarShape shape, FillRule fill = FillRule.ShellsAndHoles, CancellationToken cancellation = default)
    {
        Summand body = new(shape, fill, 1, cancellation);
        if (body.Polygons.Length == 0 || body.Strokes.Length > 0) throw new InvalidOperandException(1, "a robot must be polygons with area, and have no lines or points");
        Obstacles.RequireInRange("the robot", shape.Vertices);
        return new(body, 0);
    }
}

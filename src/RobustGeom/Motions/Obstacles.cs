using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Spatial;

namespace RobustGeom.Motions;

/// <summary>What a path must avoid: the closed polygons, the lines and the points of a shape.</summary>
internal sealed class Obstacles
{
    // Sums of a few such numbers are still within the range of doubles, as boxes and pictures need.
    private const int LargestExponent = 1000;

    private readonly BoxTree tree;

    public Obstacles(PlanarShape shape, FillRule fill = FillRule.ShellsAndHoles, CancellationToken cancellation = default)
    {
        Parts = new(shape, fill, 0, cancellation);
        RequireInRange("an obstacle", shape.Vertices);
        Edges = [.. Parts.Polygons.SelectMany(loops => loops).SelectMany(SidesOf), .. Parts.SegmentsAndPoints.Select(loop => (loop[0], loop[^1]))];
        tree = new(Edges.Length, edge => BoxOf([Edges[edge].From, Edges[edge].To]), cancellation);
    }

    public Summand Parts { get; }

    /// <summary>The polygons' sides, with the inside on their left, and then the lines' segments and the points, whose two ends are equal.</summary>
    public (ExactPoint2 From, ExactPoint2 To)[] Edges { get; }

    public static IEnumerable<(ExactPoint2 From, ExactPoint2 To)> SidesOf(ExactPoint2[] loop) => loop.Select((from, i) => (from, loop[(i + 1) % loop.Length]));

    public static Box BoxOf(IEnumerable<ExactPoint2> points) => points.Aggregate(Box.Nothing, (box, point) => box.Including(point.Lifted.Rounded));

    public static void RequireInRange(string what, params IEnumerable<ExactPoint2> points)
    {
        foreach (ExactPoint2 point in points)
        {
            if (!(Math.Max(Math.Abs(point.Nearest.X), Math.Abs(point.Nearest.Y)) <= Math.ScaleB(1, LargestExponent)))
            {
                throw new InvalidInputException($"{what} has a number that is not finite, or is beyond 2^{LargestExponent}");
            }
        }
    }

    public static void RequireLength(string what, Rational length)
    {
        if (length.Sign <= 0) throw new InvalidInputException($"{what} must be above 0");
        RequireInRange(what, ExactPoint2.FromRationals(length, 0));
    }

    /// <summary>Where a point lies against valid polygons.</summary>
    public static Side SideOf(PlanarShape region, ExactPoint2 point)
    {
        Side[] sides = [.. region.Rings.Select(ring => Ring.SideOf(ring.AsSpan(), point))];
        return sides.Contains(Side.Boundary) ? Side.Boundary : sides.Count(side => side == Side.Inside) % 2 == 1 ? Side.Inside : Side.Outside;
    }

    /// <summary>Whether a point is in or on a polygon.</summary>
    public bool Covers(ExactPoint2 point) => SideOf(Parts.Region, point) != Side.Outside;

    /// <summary>Every edge within a margin of the points' hull, and some others, in order.</summary>
    public List<int> Near(Rational margin, params ExactPoint2[] points)
    {
        List<int> found = [];
        tree.Search(RealVector2.Around(margin, Array.ConvertAll(points, RealVector2.Of)), found);
        found.Sort();
        return found;
    }
}

using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Motions.Planning;

/// <summary>
/// Open convex polygons that a robot's position must keep out of. For polygons they are the very positions that collide.
/// For a disc there is one round the capsule of each edge, cut back so that two overlap only if their capsules do, and so that none holds a free end
/// of the path. Whether such sets part two points depends on nothing else, so the polygons leave a way just when the capsules do.
/// </summary>
internal sealed class ForbiddenSpace
{
    // In 64ths, a quarter of a 16-gon that holds the unit disc and reaches 2.3% beyond it.
    private static readonly (int X, int Y)[] QuarterPen = [(64, 13), (54, 37), (37, 54), (13, 64)];

    private readonly Obstacles obstacles;
    private readonly Robot robot;
    private readonly BoxTree tree;

    public ForbiddenSpace(Obstacles obstacles, Robot robot, ExactPoint2[] ends, CancellationToken cancellation)
    {
        (this.obstacles, this.robot) = (obstacles, robot);
        ConvexPiece[] parts = robot.Body is null
            ? [.. obstacles.Edges.Select(edge => new ConvexPiece(edge.From == edge.To ? [edge.From] : [edge.From, edge.To]))]
            : ConvexPiece.Of(obstacles.Parts, cancellation);
        ConvexPiece[] mirrored = robot.Body is { } body ? Mirrored(body, obstacles.Parts.Strokes.Length > 0, cancellation) : [Pen(robot.Radius)];
        Pieces = [.. parts.SelectMany(part =>
        {
            cancellation.ThrowIfCancellationRequested();
            return mirrored.Select(part.Plus);
        })];
        tree = new(Pieces.Length, piece => Obstacles.BoxOf(Pieces[piece]), cancellation);
        if (robot.Body is null) CutBack(ends, cancellation);
    }

    public ExactPoint2[][] Pieces { get; }

    /// <summary>The pieces whose boxes meet that of some points, in order.</summary>
    public List<int> Near(params ExactPoint2[] points)
    {
        List<int> found = [];
        tree.Search(Obstacles.BoxOf(points), found);
        found.Sort();
        return found;
    }

    public bool Holds(ExactPoint2 point) => Near(point).Exists(piece => OpenPolygons.Holds(Pieces[piece], point));

    /// <summary>For one of the ends.</summary>
    public bool Collides(ExactPoint2 end) => Holds(end) || (robot.Body is null && obstacles.Covers(end));

    /// <summary>A position at which the robot collides with the obstacles' parts behind both of two pieces that overlap.</summary>
    public ExactPoint2 Common(int a, int b)
    {
        if (robot.Body is not null) return OpenPolygons.Common(Pieces[a], Pieces[b]);
        var (first, second) = Gaps.Between(obstacles.Edges[a], obstacles.Edges[b]);
        return ((first + second) * new Rational(1, 2)).ToPoint();
    }

    private static ConvexPiece Pen(Rational radius)
    {
        var half = QuarterPen.Concat(QuarterPen.Select(corner => (X: -corner.Y, Y: corner.X))).ToArray();
        return new([.. half.Concat(half.Select(corner => (X: -corner.X, Y: -corner.Y))).Select(corner => ExactPoint2.FromRationals(radius * corner.X / 64, radius * corner.Y / 64))]);
    }

    /// <summary>Convex pieces of the robot, turned by half a turn. A point or a line could hide in a seam between two, so a kite covers each seam.</summary>
    private static ConvexPiece[] Mirrored(Summand body, bool coversSeams, CancellationToken cancellation)
    {
        PlanarShape turned = body.Region.Transformed(point => Vectors.Between(point, default));
        ConvexPiece[] pieces = ConvexPiece.Of(new(turned, FillRule.ShellsAndHoles, 1, cancellation), cancellation);
        if (!coversSeams) return pieces;
        var beside = pieces.SelectMany(piece => Obstacles.SidesOf(piece.Corners).Select(side => (side, OpenPolygons.Middle(piece.Corners)))).ToDictionary();
        return [.. pieces, .. beside.Keys.Where(side => RingSet.Compare(side.From, side.To) < 0 && beside.ContainsKey((side.To, side.From))).Select(Kite)];

        ConvexPiece Kite((ExactPoint2 From, ExactPoint2 To) seam)
        {
            ExactPoint2 middle = OpenPolygons.Middle(seam.From, seam.To), left = beside[seam], right = beside[(seam.To, seam.From)];
            while (Orientation.Of(left, seam.From, right) != Sign.Positive || Orientation.Of(right, seam.To, left) != Sign.Positive)
            {
                (left, right) = (OpenPolygons.Middle(left, middle), OpenPolygons.Middle(right, middle));
            }

            return new([seam.From, right, seam.To, left]);
        }
    }

    private void CutBack(ExactPoint2[] ends, CancellationToken cancellation)
    {
        Rational squared = robot.Radius * robot.Radius;
        for (int a = 0; a < Pieces.Length; a++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (ExactPoint2 end in ends.Where(end => OpenPolygons.Holds(Pieces[a], end)))
            {
                RationalVector2 away = RationalVector2.Of(end) - Gaps.Nearest(obstacles.Edges[a], end);
                if (away.SquaredLength >= squared) Pieces[a] = OpenPolygons.Clip(Pieces[a], RationalVector2.Of(end), away);
            }

            foreach (int b in Near(Pieces[a]).Where(b => b > a && OpenPolygons.Overlap(Pieces[a], Pieces[b])))
            {
                var (first, second) = Gaps.Between(obstacles.Edges[a], obstacles.Edges[b]);
                if ((second - first).SquaredLength < 4 * squared) continue;
                RationalVector2 middle = (first + second) * new Rational(1, 2);
                (Pieces[a], Pieces[b]) = (OpenPolygons.Clip(Pieces[a], middle, second - first), OpenPolygons.Clip(Pieces[b], middle, first - second));
            }
        }
    }
}

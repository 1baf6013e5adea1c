using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Minkowski.Planar;

/// <summary>
/// What an offset adds or takes away: a rectangle on the right of each edge of some loops, and a sector at each left turn.
/// Every piece is within the error of the true one, so their union is too.
/// </summary>
internal sealed class Band
{
    private const int FewestSteps = 4, EdgesPerPiece = 8;
    private const long MostCorners = 4_000_000;

    private readonly ExactPoint2[][] loops, edges;
    private readonly Rational radius;

    /// <summary>For the side of the shape that a radius of this sign points to.</summary>
    public Band(Summand shape, Rational signedRadius)
    {
        loops = shape.LoopsFacing(signedRadius.Sign);

        // A point is a segment of no length, whose direction is free.
        edges = Array.ConvertAll(loops, loop => loop.Length == 1 ? [new(1, 0), new(-1, 0)] : Vectors.EdgesOf(loop));
        radius = Rational.Abs(signedRadius);
        Turning = (long)Math.Ceiling(edges.Sum(loop => loop.Select((edge, i) => SectorAngle(edge, loop[(i + 1) % loop.Length])).Sum()));
    }

    /// <summary>More than the angles of all the sectors together, in radians. Zero when there are none.</summary>
    public long Turning { get; }

    public PlanarShape Within(Rational error, bool coversTruth, CancellationToken cancellation)
    {
        RoundPen pen = new(radius, Steps(error), coversTruth, cancellation);

        // The rectangles share a sixteenth of the error in area.
        int edgeCount = edges.Sum(loop => loop.Length), fineness = SquareRoots.Log2(radius * edgeCount / error) + 6;
        ExactPoint2[][] normals = [.. edges.Select(loop => Array.ConvertAll(loop, edge =>
        {
            cancellation.ThrowIfCancellationRequested();
            RationalVector2 right = new(edge.Y, -edge.X);
            return pen.Spoke(right, Math.Max(RoundPen.Bits, fineness + Math.Max(0, (SquareRoots.Log2(right.SquaredLength) / 2) + 1))).ToPoint();
        }))];
        (int Loop, int First)[] pieces = [.. edges.SelectMany((loop, index) => Enumerable.Range(0, loop.Length).Where(i => i % EdgesPerPiece == 0).Select(i => (index, i)))];
        return PieceUnion.Of(pieces.Length, index => [Outline(loops[pieces[index].Loop], normals[pieces[index].Loop], pieces[index].First, pen)], cancellation);
    }

    /// <summary>The rectangles of a few edges and the sectors after them, as one loop: the sum of their boundaries, less the spokes that cancel.</summary>
    private static List<ExactPoint2> Outline(ExactPoint2[] corners, ExactPoint2[] normals, int first, RoundPen pen)
    {
        int end = Math.Min(first + EdgesPerPiece, normals.Length);
        List<ExactPoint2> outline = [];
        for (int i = end; i >= first; i--) outline.Add(corners[i % corners.Length]);
        for (int i = first; i < end; i++)
        {
            ExactPoint2 corner = corners[(i + 1) % corners.Length], normal = normals[i], next = normals[(i + 1) % normals.Length];
            outline.AddRange(Vectors.Sum(corners[i % corners.Length], normal), Vectors.Sum(corner, normal));
            if (HasSector(normal, next)) outline.AddRange(pen.Arc(normal, next).Append(next).Select(spoke => Vectors.Sum(corner, spoke)));
            else if (Vectors.Turn(normal, next) < 0) outline.Add(corner);
        }

        return outline;
    }

    private static bool HasSector(ExactPoint2 from, ExactPoint2 to) => Vectors.Turn(from, to) is var turn && turn == 0 ? Vectors.Compare(from, to) != 0 : turn > 0;

    /// <summary>With a margin for the rounding here.</summary>
    private static double SectorAngle(ExactPoint2 from, ExactPoint2 to)
    {
        if (!HasSector(from, to)) return 0;
        using var scope = Scratch.Open();
        Vec3 a = from.Lifted.Numerators.Direction(), b = to.Lifted.Numerators.Direction();
        return Math.Abs(Math.Atan2((a.X * b.Y) - (a.Y * b.X), (a.X * b.X) + (a.Y * b.Y))) + 1e-7;
    }

    /// <summary>
    /// With spokes at most θ ≤ 1/4 apart, chords and tangents stray from the circle by less than rθ²/7, and are out in area by less than
    /// r²θ²/11 for each radian. That is held to 9/11 of the error.
    /// </summary>
    private int Steps(Rational error)
    {
        if (Turning == 0) return FewestSteps;
        Rational forDistance = radius / (error * 7), forArea = radius * radius * Turning / (error * 9), squared = forDistance > forArea ? forDistance : forArea;
        double steps = Math.Max(FewestSteps, Math.Floor(Math.Sqrt(squared.ToDouble()) + 1.001)), most = Math.Floor(MostCorners / (1.28 * Math.Max(Turning, 7)));
        if (steps <= Math.Max(most, FewestSteps)) return (int)steps;
        double enough = (squared * error / (long)Math.Pow(Math.Max(most, FewestSteps) - 1, 2)).ToDouble() * 1.1;
        string advice = double.IsFinite(enough) && enough > 0 ? FormattableString.Invariant($"; allow {enough:G2} or more") : "";
        throw new InvalidInputException(FormattableString.Invariant($"the arcs would need more than {MostCorners:N0} vertices to be within the error{advice}"));
    }
}

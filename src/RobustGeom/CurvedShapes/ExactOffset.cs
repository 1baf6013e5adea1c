using RobustGeom.Curves;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.CurvedShapes;

/// <summary>
/// Offsets of polygons with true arcs, from Wein, "Exact and Approximate Construction of Offset Polygons". Each edge moves to its right, and
/// a counter-clockwise arc joins it to the next, the long way round at a reflex corner. Such a cycle winds as its loop does, and once more round
/// each rectangle and sector that was passed over. None of these counts against another, so holes and lines need no care.
/// </summary>
internal static class ExactOffset
{
    /// <summary>The points within a radius of the shape, or for a negative radius those at least that deep in it, regularized. Lines and points grow too.</summary>
    /// <exception cref="InvalidInputException">A vertex is not finite.</exception>
    public static CurvedRegion Compute(PlanarShape shape, Rational radius, FillRule fill = FillRule.ShellsAndHoles, CancellationToken cancellation = default)
    {
        int sign = radius.Sign < 0 ? -1 : 1;
        Summand summand = new(shape, fill, 0, cancellation);
        IEnumerable<ExactPoint2[]> loops = radius.Sign == 0 ? summand.Polygons.SelectMany(polygon => polygon) : summand.LoopsFacing(sign);
        return CurvedRegion.Where(
            loops.SelectMany(loop => Cycle(loop, radius * radius)).Select(curve => (curve, 0)),
            windings => windings.Values.Any(winding => winding * sign > 0),
            new CurveGeometry(),
            cancellation);
    }

    private static IEnumerable<Curve> Cycle(ExactPoint2[] loop, Rational radiusSquared)
    {
        if (loop is [var point])
        {
            yield return Curve.Circle(point, radiusSquared);
            yield break;
        }

        ExactPoint2[] edges = Vectors.EdgesOf(loop);
        var sides = loop.Select((from, i) => Moved(from, loop[(i + 1) % loop.Length], radiusSquared)).ToList();
        for (int i = 0; i < loop.Length; i++)
        {
            int next = (i + 1) % loop.Length;
            yield return sides[i].Curve;
            if (radiusSquared.Sign > 0 && Vectors.Compare(edges[i], edges[next]) != 0) yield return Curve.CircularArc(loop[next], radiusSquared, sides[i].To, sides[next].From);
        }
    }

    /// <summary>The moved edge's line is seldom rational, but the pair of lines (ax + by + c)² = r²(a² + b²) on both sides of the edge is.</summary>
    private static (Curve Curve, CurvePoint From, CurvePoint To) Moved(ExactPoint2 from, ExactPoint2 to, Rational radiusSquared)
    {
        RationalVector2 start = RationalVector2.Of(from), end = RationalVector2.Of(to), right = new(end.Y - start.Y, start.X - end.X);
        Rational stretchSquared = radiusSquared / right.SquaredLength;
        if (SquareRoots.Exact(stretchSquared) is { } stretch)
        {
            ExactPoint2 first = (start + (right * stretch)).ToPoint(), last = (end + (right * stretch)).ToPoint();
            return (Curve.Segment(first, last), first, last);
        }

        CurvePoint head = CurvePoint.WithRoot(from, right.ToPoint(), stretchSquared), tail = CurvePoint.WithRoot(to, right.ToPoint(), stretchSquared);
        var (a, b, c) = (right.X, right.Y, -right.Dot(start));
        return (Curve.ConicArc([a * a, b * b, 2 * a * b, 2 * a * c, 2 * b * c, (c * c) - (radiusSquared * right.SquaredLength)], head, tail), head, tail);
    }
}

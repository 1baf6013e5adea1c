using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Motions.Planning;

/// <summary>Convex polygons without their boundaries, each a counter-clockwise loop.</summary>
internal static class OpenPolygons
{
    public static bool Holds(ExactPoint2[] loop, ExactPoint2 point) => !HasSideAgainst(loop, [point]);

    public static bool Overlap(ExactPoint2[] a, ExactPoint2[] b) => !HasSideAgainst(a, b) && !HasSideAgainst(b, a);

    /// <summary>For a segment whose ends differ.</summary>
    public static bool Blocks(ExactPoint2[] loop, ExactPoint2 from, ExactPoint2 to) => Straddles(loop, from, to) && !HasSideAgainst(loop, [from, to]);

    /// <summary>Whether there are points on both sides of a line.</summary>
    public static bool Straddles(ReadOnlySpan<ExactPoint2> points, ExactPoint2 from, ExactPoint2 to)
    {
        Sign seen = Sign.Zero;
        foreach (ref readonly ExactPoint2 point in points)
        {
            Sign side = Orientation.Of(from, to, point);
            if ((int)side * (int)seen < 0) return true;
            if (side != Sign.Zero) seen = side;
        }

        return false;
    }

    /// <summary>The part that is not beyond a line, which is given by a point and the normal that points beyond.</summary>
    public static ExactPoint2[] Clip(ExactPoint2[] loop, RationalVector2 origin, RationalVector2 normal)
    {
        RationalVector2[] corners = Array.ConvertAll(loop, corner => RationalVector2.Of(corner));
        Rational[] heights = Array.ConvertAll(corners, corner => normal.Dot(corner - origin));
        List<ExactPoint2> kept = [];
        for (int i = 0; i < loop.Length; i++)
        {
            int next = (i + 1) % loop.Length;
            if (heights[i].Sign <= 0) kept.Add(loop[i]);
            if (heights[i].Sign * heights[next].Sign < 0) kept.Add((corners[i] + ((corners[next] - corners[i]) * (heights[i] / (heights[i] - heights[next])))).ToPoint());
        }

        return [.. kept];
    }

    /// <summary>A point inside both of two that overlap.</summary>
    public static ExactPoint2 Common(ExactPoint2[] a, ExactPoint2[] b) => Middle(Obstacles.SidesOf(b).Aggregate(a, (rest, side) =>
        Clip(rest, RationalVector2.Of(side.From), new(side.To.Y - side.From.Y, side.From.X - side.To.X))));

    public static ExactPoint2 Middle(params ExactPoint2[] points) =>
        (points.Select(point => RationalVector2.Of(point)).Aggregate((sum, next) => sum + next) * new Rational(1, points.Length)).ToPoint();

    private static bool HasSideAgainst(ExactPoint2[] loop, ReadOnlySpan<ExactPoint2> points)
    {
        for (int i = 0, before = loop.Length - 1; i < loop.Length; before = i++)
        {
            int outside = 0;
            while (outside < points.Length && Orientation.Of(loop[before], loop[i], points[outside]) != Sign.Positive) outside++;
            if (outside == points.Length) return true;
        }

        return false;
    }
}

using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>The exact square of a distance, as a ratio that is valid in the caller's <see cref="Scratch"/> scope.</summary>
internal readonly struct SquaredDistance(Dyadic above, Dyadic below)
{
    private readonly Dyadic above = above, below = below;

    /// <summary>From a point to a point, a segment or a triangle, or between two segments. Corners may coincide or be collinear.</summary>
    public static SquaredDistance Between(ReadOnlySpan<ExactPoint> first, ReadOnlySpan<ExactPoint> second)
    {
        // Over one denominator, the points can be subtracted as they are.
        var p = new DyadicVector[first.Length + second.Length];
        Dyadic weight = Dyadic.One;
        for (int at = 0; at < p.Length; at++)
        {
            ExactPoint point = at < first.Length ? first[at] : second[at - first.Length];
            p[at] = point.Numerators * weight;
            if (point.IsDouble) continue;
            for (int earlier = 0; earlier < at; earlier++) p[earlier] *= point.Weight;
            weight *= point.Weight;
        }

        SquaredDistance scaled = first.Length == 2 ? OfSegments(p[0], p[1], p[2], p[3])
            : second.Length == 3 ? ToTriangle(p[0], p[1], p[2], p[3])
            : ToSegment(p[0], p[1], p[^1]);
        return new(scaled.above, scaled.below * weight * weight);
    }

    public bool IsWithin(double distance) => (above - (below * distance * distance)).Sign <= 0;

    public Rational ToRational() => Quotient.Exact(above, below);

    /// <summary>A double that is no less than the distance, and within a few ulps of it.</summary>
    public double RootFromAbove()
    {
        if (above.Sign == 0) return 0;
        int half = (above.Estimate().Scale - below.Estimate().Scale) / 2;
        double root = Math.ScaleB(Math.Sqrt(Quotient.Estimate(above, below.ScaleB(2 * half))), half);
        while (double.IsFinite(root) && !IsWithin(root)) root = Math.BitIncrement(root);
        return root;
    }

    private static SquaredDistance Least(in SquaredDistance a, in SquaredDistance b) => ((a.above * b.below) - (b.above * a.below)).Sign <= 0 ? a : b;

    private static SquaredDistance ToSegment(in DyadicVector point, in DyadicVector from, in DyadicVector to)
    {
        DyadicVector along = to - from, offset = point - from, beyond = point - to;
        if (offset.Dot(along).Sign <= 0) return new(offset.Dot(offset), Dyadic.One);
        if (beyond.Dot(along).Sign >= 0) return new(beyond.Dot(beyond), Dyadic.One);
        DyadicVector area = along.Cross(offset);
        return new(area.Dot(area), along.Dot(along));
    }

    private static SquaredDistance ToPlane(in DyadicVector offset, in DyadicVector normal)
    {
        Dyadic height = offset.Dot(normal);
        return new(height * height, normal.Dot(normal));
    }

    private static SquaredDistance ToTriangle(in DyadicVector point, in DyadicVector a, in DyadicVector b, in DyadicVector c)
    {
        DyadicVector normal = (b - a).Cross(c - a);
        return !normal.IsZero && DyadicVector.Turn(a, b, point, normal) >= 0 && DyadicVector.Turn(b, c, point, normal) >= 0 && DyadicVector.Turn(c, a, point, normal) >= 0
            ? ToPlane(point - a, normal)
            : Least(ToSegment(point, a, b), Least(ToSegment(point, b, c), ToSegment(point, c, a)));
    }

    private static SquaredDistance OfSegments(in DyadicVector a, in DyadicVector b, in DyadicVector c, in DyadicVector d)
    {
        DyadicVector normal = (b - a).Cross(d - c);
        return DyadicVector.Turn(a, b, c, normal) * DyadicVector.Turn(a, b, d, normal) < 0 && DyadicVector.Turn(c, d, a, normal) * DyadicVector.Turn(c, d, b, normal) < 0
            ? ToPlane(c - a, normal)
            : Least(Least(ToSegment(a, c, d), ToSegment(b, c, d)), Least(ToSegment(c, a, b), ToSegment(d, a, b)));
    }
}

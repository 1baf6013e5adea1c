using System.Numerics;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.CurvedShapes;

/// <summary>The area of a region by Green's theorem. It is seldom rational, or even algebraic.</summary>
internal static class RegionArea
{
    /// <summary>Doubles the precision until the area stands well clear of it, and two rounds agree to 64 bits. So a sliver gets its own digits.</summary>
    public static Rational Of(CurvedRegion region, CancellationToken cancellation = default)
    {
        if (region.PartCount == 0) return 0;
        NearOutline outline = new(region, cancellation);
        Rational before = 0;
        for (int bits = 96; ; bits *= 2)
        {
            BigInteger sum = 0;
            int shift = bits - (2 * outline.Power);
            foreach (NearEdge edge in outline.Contours(bits).SelectMany(contour => contour)) sum += SquareRoots.Truncated(Swept(edge, bits), shift);
            Rational area = ((Rational)sum).ScaleB(-shift);
            if (sum.GetBitLength() > 96 && Rational.Abs(area - before) < area.ScaleB(-64)) return area;
            before = area;
        }
    }

    /// <summary>The signed area between an edge and the origin.</summary>
    private static Rational Swept(NearEdge edge, int bits)
    {
        RationalVector2[] p = [.. edge.Points.Select(point => RationalVector2.Of(point))];
        if (edge.Ellipse is not { } ellipse)
        {
            return p switch
            {
                [var a, var b] => a.Cross(b) / 2,
                [var a, var b, var c] => ((2 * (a.Cross(b) + b.Cross(c))) + a.Cross(c)) / 6,
                [var a, var b, var c, var d] => ((6 * (a.Cross(b) + c.Cross(d))) + (3 * (a.Cross(c) + b.Cross(c) + b.Cross(d))) + a.Cross(d)) / 20,
                _ => throw new ArgumentException("A path's curves are cubic at most.", nameof(edge)),
            };
        }

        // On the unit circle, the chord is 2 sin(θ/2) long and the sum of the two radii 2 cos(θ/2).
        RationalVector2 chord = p[1] - p[0], middle = p[0] + p[1] - (ellipse.Center * 2);
        Rational quarterAngle = ArcTangent(Root(ellipse.Dot(chord, chord)) / (2 + Root(ellipse.Dot(middle, middle))), bits);
        return (ellipse.Center.Cross(chord) / 2) + ((edge.IsClockwise ? -2 : 2) * quarterAngle / Root(ellipse.Determinant));

        Rational Root(Rational square) => SquareRoots.Of(square, bits, roundsUp: false);
    }

    /// <summary>By Euler's series, whose terms at least halve for a tangent up to 1.</summary>
    private static Rational ArcTangent(Rational tangent, int bits)
    {
        Rational first = tangent / (1 + (tangent * tangent));
        BigInteger ratio = SquareRoots.Truncated(first * tangent, bits), sum = 0, term = BigInteger.One << bits;
        for (int n = 1; !term.IsZero; n++)
        {
            sum += term;
            term = ((term * ratio) >> bits) * (2 * n) / ((2 * n) + 1);
        }

        return first * ((Rational)sum).ScaleB(-bits);
    }
}

using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.CurvedShapes;

/// <summary>A halfedge of a region, in rationals.</summary>
/// <param name="Points">The control points, or the two ends of an arc.</param>
/// <param name="Ellipse">What an arc lies on. It makes half a turn at most.</param>
/// <param name="IsClockwise">Which way an arc turns.</param>
internal sealed record NearEdge(ExactPoint2[] Points, Ellipse? Ellipse = null, bool IsClockwise = false);

/// <summary>The boundary of a region, whose vertices are algebraic, in rationals that are good to a chosen number of bits.</summary>
internal sealed class NearOutline
{
    // So far below a double's last place that rounding twice does no harm.
    private const int BitsForDoubles = 96;

    private readonly CurvedRegion region;
    private readonly CancellationToken cancellation;

    public NearOutline(CurvedRegion region, CancellationToken cancellation)
    {
        (this.region, this.cancellation) = (region, cancellation);

        // The vertices of a region differ, so a narrow enough box keeps one of them away from the origin.
        for (int place = 0; region.Map.Points.Length > 0; place = (2 * place) - 64)
        {
            Rational width = Rational.One.ScaleB(place);
            Rational largest = region.Map.Points.Select(point => point.Enclose(width).Low).Max(low => Rational.Abs(low.X) + Rational.Abs(low.Y));
            if (largest <= 8 * width) continue;
            Power = SquareRoots.Log2(largest);
            break;
        }
    }

    /// <summary>About the binary logarithm of the largest coordinate of a vertex.</summary>
    public int Power { get; }

    /// <summary>Each vertex is within 2^-bits of the largest coordinate, and each parameter of a Bézier curve within 2^-bits.</summary>
    public IEnumerable<NearEdge[]> Contours(int bits) =>
        Contours(bits, Array.ConvertAll(region.Map.Points, point => Snapped(point.Enclose(Rational.One.ScaleB(Power - bits)).Low, bits + 2)));

    /// <summary>
    /// In doubles, with no arc much over a quarter turn, since the ends and radii of a half turn fix its centre badly.
    /// Each vertex is the nearest double to the true one. What has no length left is dropped.
    /// </summary>
    /// <exception cref="InvalidInputException">A coordinate is too large for a double.</exception>
    public NearEdge[][] Rounded()
    {
        ExactPoint2[] vertices = Array.ConvertAll(region.Map.Points, point => Finite(point.Nearest));
        return [.. Contours(BitsForDoubles + 32, vertices)
            .Select(contour => contour.SelectMany(Halved)
                .Select(edge => edge with { Points = [.. edge.Points.Select((point, i) => i == 0 || i == edge.Points.Length - 1 ? point : Round(point))] })
                .Where(edge => edge.Points.Any(point => point != edge.Points[0])).ToArray())
            .Where(contour => contour.Length > 0)];
    }

    private static ExactPoint2 Finite(ExactPoint2 point) => point.IsFinite ? point : throw new InvalidInputException("the result has a coordinate too large for a double");

    private IEnumerable<NearEdge[]> Contours(int bits, ExactPoint2[] vertices) => region.Contours.Select(contour => Array.ConvertAll(contour, halfedge =>
    {
        cancellation.ThrowIfCancellationRequested();
        CurveArc arc = region.Map.Curves[halfedge / 2];
        ExactPoint2 from = vertices[region.Map.Origins[halfedge]], to = vertices[region.Map.Target(halfedge)];
        bool isForward = halfedge % 2 == 0;
        if (arc.IsStraight) return new NearEdge([from, to]);
        if (arc.ControlPoints is not { } controls) return new([from, to], Ellipse.Of(arc.Conic!.Value.Coefficients), arc.Conic.Value.IsUpper == isForward);
        var (start, end) = arc.BezierParameters(Rational.One.ScaleB(-bits));
        return new([from, .. Casteljau.Between(controls, isForward ? start : end, isForward ? end : start)[1..^1], to]);
    }));

    private IEnumerable<NearEdge> Halved(NearEdge edge)
    {
        if (edge.Ellipse is not { } ellipse) return [edge];
        RationalVector2 from = RationalVector2.Of(edge.Points[0]), to = RationalVector2.Of(edge.Points[1]);
        if (from == to || 4 * ellipse.Dot(from - ellipse.Center, to - ellipse.Center) >= -1) return [edge];
        RationalVector2 normal = ellipse.Normal(edge.IsClockwise ? from - to : to - from), outwards = new(normal.Y, -normal.X);
        ExactPoint2 middle = Round((ellipse.Center + (outwards * SquareRoots.Of(1 / ellipse.Dot(outwards, outwards), BitsForDoubles + 32, roundsUp: false))).ToPoint());
        return [edge with { Points = [edge.Points[0], middle] }, edge with { Points = [middle, edge.Points[1]] }];
    }

    // Without the snap, a coordinate that is truly zero would be written as its error.
    private ExactPoint2 Round(ExactPoint2 point) => Finite(Snapped(point, BitsForDoubles).Nearest);

    private ExactPoint2 Snapped(ExactPoint2 point, int bits)
    {
        return ExactPoint2.FromRationals(Snap(point.X), Snap(point.Y));

        Rational Snap(Rational value) => ((Rational)((SquareRoots.Truncated(value, bits - Power + 1) + value.Sign) / 2)).ScaleB(Power - bits);
    }
}

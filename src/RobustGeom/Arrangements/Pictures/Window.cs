using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Arrangements.Pictures;

/// <summary>The square of the plane that a picture shows. It is exact, so no size or distance from the origin costs precision.</summary>
internal sealed record Window(Rational Left, Rational Bottom, Rational Width)
{
    /// <summary>In pixels.</summary>
    public const int Size = 720;

    // How much closer than its size a box must be known.
    private const int Fineness = 8;

    /// <summary>A length that cannot be seen: at most a quarter of a pixel.</summary>
    public Rational Grain { get; } = Rational.One.ScaleB(SquareRoots.Log2(Width) - 13);

    /// <summary>Shows all of the bounded arcs, some of each other arc, and the finite points.</summary>
    public static Window Around(IEnumerable<CurveArc> arcs, IEnumerable<CurvePoint> points)
    {
        CurveArc[] shown = [.. arcs.Where(arc => !arc.IsFrame)], bent = [.. shown.Where(arc => CutCurves.IsBounded(arc) && !arc.IsStraight && !arc.IsPoint)];
        CurvePoint[] sights = [.. points.Concat(shown.SelectMany(Sights)).Where(point => point.IsFinite).DefaultIfEmpty(default(ExactPoint2))];
        bool isOnePoint = sights.All(point => CurveGeometry.CompareX(point, sights[0]) == 0 && CurveGeometry.CompareY(point, sights[0]) == 0);

        // Doubles give the first guess of the size. It is too large where they cannot tell the points apart, and is then tried again.
        Interval[] spans = [.. sights.SelectMany(point => new[] { point.X, point.Y }), .. bent.Select(arc => arc.Heights)];
        double reach = spans.SelectMany(span => new[] { span.Low, span.High }).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty(1).Max();
        for (int scale = isOnePoint || reach == 0 ? 0 : Math.ILogB(reach); ; scale -= Fineness / 2)
        {
            Rational error = Rational.One.ScaleB(scale - Fineness);
            ExactPoint2[] corners = [.. sights.Select(point => point.Enclose(error).Low), .. bent.SelectMany(arc => arc.Flatten(error))];
            Rational[] xs = Array.ConvertAll(corners, corner => corner.X), ys = Array.ConvertAll(corners, corner => corner.Y);
            Rational left = xs.Min(), right = xs.Max(), bottom = ys.Min(), top = ys.Max(), size = isOnePoint ? 2 : new[] { right - left, top - bottom }.Max();
            if (size < error * 64) continue;

            // Unbounded curves need room to show where they go.
            Rational width = size * (shown.All(CutCurves.IsBounded) ? new Rational(9, 8) : 2);
            return new((left + right - width) / 2, (bottom + top - width) / 2, width);
        }
    }

    /// <summary>The border, counter-clockwise.</summary>
    public Curve Border() => Curve.Polyline(new[] { (0, 0), (1, 0), (1, 1), (0, 1), (0, 0) }
        .Select(corner => ExactPoint2.FromRationals(Left + (Width * corner.Item1), Bottom + (Width * corner.Item2))));

    public Point2 Pixel(CurvePoint point) => Pixel(point.Enclose(Grain).Low);

    public Point2 Pixel(ExactPoint2 point) => new(((point.X - Left) / Width).ToDouble() * Size, (1 - ((point.Y - Bottom) / Width).ToDouble()) * Size);

    public override string ToString() =>
        FormattableString.Invariant($"centre ({(Left + (Width / 2)).ToDouble():G10}, {(Bottom + (Width / 2)).ToDouble():G10}), width {Width.ToDouble():G4}");

    private static CurvePoint[] Sights(CurveArc arc) =>
        arc.Start.IsFinite || arc.End.IsFinite ? [arc.Start, arc.End]
        : !arc.IsVertical ? [arc.At(CurveGeometry.XBetween(arc.Start, arc.End))]
        : [new ExactPoint2(arc.Start.Nearest.X, 0)];
}

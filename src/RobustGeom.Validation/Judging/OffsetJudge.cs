using RobustGeom.Booleans;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Triangulation;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Judging;

/// <summary>
/// Whether a shape lies between the offsets by a little less and a little more than a radius. Being near the true boundary would be too much
/// to ask: where two sides just meet, a chord in place of an arc opens a long slit.
/// </summary>
internal sealed class OffsetJudge(PlanarShape given, double radius, double error, double tolerance, CancellationToken cancellation)
{
    /// <summary>The shape less all that is thinner than the tolerance or, for an inset, with all such cracks filled.</summary>
    private PlanarShape Core => field ??= Bound(given, 0, Rational.FromDouble(tolerance), radius > 0 ? OffsetSide.Inside : OffsetSide.Outside);

    /// <summary>The offset with only its radius held to the error. <see cref="PlanarOffset"/> bounds the area too, which at a small scale costs nothing.</summary>
    public static PlanarShape Reference(PlanarShape shape, Rational radius, Rational error, OffsetSide side, CancellationToken cancellation)
    {
        int power = SquareRoots.Log2(Rational.Abs(radius) + error) + 12;
        return Scaled(PlanarOffset.Compute(Scaled(shape, -power), radius.ScaleB(-power), error.ScaleB(-power), side, cancellation: cancellation), power);

        static PlanarShape Scaled(PlanarShape shape, int power) => shape.Transformed(point => new(point.Lifted.ScaleB(power)));
    }

    /// <summary>No region that would be wrong under twice the error and the tolerance is missed. Of the promises, only <c>Valid</c> applies.</summary>
    public Judgement Judge(PlanarShape result, Promises promised)
    {
        var promises = new PromiseSheet(promised, tolerance);
        if (!Outline.IsFinite(result)) return promises.Conclude(new(WitnessKind.Malformed) { IsPlanar = true });
        promises.Note(Promises.Valid, PlanarCheck.Run(result, cancellation).Findings);
        if (!double.IsFinite(Math.Abs(radius) + (2 * (error + tolerance)))) return promises.Conclude(null);

        Witness? witness = WrongRegion(result, OffsetSide.Outside) ?? WrongRegion(result, OffsetSide.Inside);

        // Only an invalid shape has edges that bound nothing.
        if (!promises.Held.HasFlag(Promises.Valid)) witness ??= FirstConfirmed(WitnessKind.StraySurface, EdgePoints(result), result);
        return promises.Conclude(witness);
    }

    private static IEnumerable<ExactPoint> EdgePoints(PlanarShape shape) =>
        from ring in shape.Rings
        from corner in ring.Index()
        let next = ring[(corner.Index + 1) % ring.Length]
        from point in new[] { corner.Item.Lifted, RationalVector.Mean(RationalVector.Of(corner.Item.Lifted), RationalVector.Of(next.Lifted)).ToPoint() }
        select point;

    private static RationalVector Nearest(RationalVector point, RationalVector from, RationalVector to)
    {
        Rational share = (point - from).Dot(to - from) / (to - from).Dot(to - from);
        return share.Sign <= 0 ? from : share >= 1 ? to : from + ((to - from) * share);
    }

    /// <summary>A point of the result beyond the outer bound, or a point of the inner bound that the result lacks.</summary>
    private Witness? WrongRegion(PlanarShape result, OffsetSide side)
    {
        Rational asked = Rational.FromDouble(radius), allowed = Rational.FromDouble(error);
        PlanarShape fault = Against(Bound(given, asked, allowed + Rational.FromDouble(tolerance), side));

        // The core's bound is the more lenient, and costs two offsets.
        if (!fault.Polygons.IsEmpty && tolerance > 0 && (side == OffsetSide.Inside) == (radius > 0)) fault = Against(Bound(Core, asked, allowed, side));
        return fault.Polygons.IsEmpty ? null : FirstConfirmed(WitnessKind.Region, InnerPoints.Of(fault, cancellation), result)
            ?? throw new InvalidOperationException($"The reference offset and the checker disagree near {fault.Vertices.First()}.");

        PlanarShape Against(PlanarShape bound) =>
            PlanarBoolean.Compute(BooleanOperation.Difference, side == OffsetSide.Outside ? [result, bound] : [bound, result], cancellation: cancellation);
    }

    /// <summary>An offset that errs to one side by 9/8 to 15/8 of an allowance.</summary>
    private PlanarShape Bound(PlanarShape shape, Rational by, Rational allowance, OffsetSide side) =>
        Reference(shape, by + (allowance * (side == OffsetSide.Outside ? 9 : -9) / 8), allowance * 6 / 8, side, cancellation);

    private Witness? FirstConfirmed(WitnessKind kind, IEnumerable<ExactPoint> points, PlanarShape result) => points
        .Select(point => new Witness(kind, point) { IsPlanar = true })
        .FirstOrDefault(claim => PlanarWitnessChecker.Holds(claim, OffsetOracle.Of(given, radius, error, tolerance, Anchors(claim.Point!.Value)), result));

    /// <summary>The point itself, and the nearest point of the core's boundary.</summary>
    private IEnumerable<ExactPoint> Anchors(ExactPoint point)
    {
        cancellation.ThrowIfCancellationRequested();
        yield return point;
        if (Core.Polygons.IsEmpty) yield break;
        var from = RationalVector.Of(point);
        yield return PolygonTriangulation.Boundary(Core)
            .Select(edge => Nearest(from, RationalVector.Of(edge.From.Lifted), RationalVector.Of(edge.To.Lifted)))
            .MinBy(foot => (foot - from).Dot(foot - from)).ToPoint();
    }
}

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
internal static class OffsetJudge
{
    /// <summary>No region that is wrong by twice the error and the tolerance is missed. Of the promises, only <c>Valid</c> applies.</summary>
    public static Judgement Judge(
        PlanarShape given, double radius, double error, PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        var promises = new PromiseSheet(promised, tolerance);
        var oracle = OffsetOracle.Of(given, radius, error, tolerance);
        if (Confirmed(WitnessKind.Malformed, null) is { } malformed) return promises.Conclude(malformed);
        promises.Note(Promises.Valid, PlanarCheck.Run(result, cancellation).Findings);
        if (!double.IsFinite(Math.Abs(radius) + (2 * (error + tolerance)))) return promises.Conclude(null);

        // Each bound is from 9/8 to 15/8 of what is allowed away from the radius.
        Rational asked = Rational.FromDouble(radius), eighth = (Rational.FromDouble(error) + Rational.FromDouble(tolerance)) / 8;
        PlanarShape outer = Reference(given, asked + (9 * eighth), 6 * eighth, OffsetSide.Outside, cancellation);
        Witness? witness = Beyond(result, outer) ?? Beyond(Reference(given, asked - (9 * eighth), 6 * eighth, OffsetSide.Inside, cancellation), result);

        // Only an invalid shape has edges that bound nothing.
        if (!promises.Held.HasFlag(Promises.Valid)) witness ??= EdgePoints(result).Select(point => Confirmed(WitnessKind.StraySurface, point)).FirstOrDefault(IsFound);
        return promises.Conclude(witness, isSamePointSet: outer.Polygons.IsEmpty && result.Polygons.IsEmpty);

        Witness? Beyond(PlanarShape shape, PlanarShape bound) =>
            PlanarBoolean.Compute(BooleanOperation.Difference, [shape, bound], cancellation: cancellation) is { Polygons.IsEmpty: false } fault
                ? InnerPoints(fault, cancellation).Select(point => Confirmed(WitnessKind.Region, point)).FirstOrDefault(IsFound)
                    ?? throw new InvalidOperationException($"The reference offset and the checker disagree near {fault.Vertices.First()}.")
                : null;

        Witness? Confirmed(WitnessKind kind, ExactPoint? point) =>
            new Witness(kind, point) { IsPlanar = true } is var claim && PlanarWitnessChecker.Holds(claim, oracle, result) ? claim : null;

        static bool IsFound(Witness? found) => found is not null;
    }

    /// <summary>The offset with only its radius held to the error. <see cref="PlanarOffset"/> bounds the area too, which at a small scale costs nothing.</summary>
    public static PlanarShape Reference(PlanarShape shape, Rational radius, Rational error, OffsetSide side, CancellationToken cancellation)
    {
        int power = SquareRoots.Log2(Rational.Abs(radius) + error) + 12;
        return Scaled(PlanarOffset.Compute(Scaled(shape, -power), radius.ScaleB(-power), error.ScaleB(-power), side, cancellation: cancellation), power);

        static PlanarShape Scaled(PlanarShape shape, int power) => shape.Transformed(point => new(point.Lifted.ScaleB(power)));
    }

    /// <summary>
    /// Points strictly inside a valid shape, the roomiest first, each after its nearest doubles. Three to a triangle are not in line,
    /// so that a spike of the result does not pass through them all.
    /// </summary>
    private static IEnumerable<ExactPoint> InnerPoints(PlanarShape shape, CancellationToken cancellation) =>
        from ring in PolygonTriangulation.Of(shape, cancellation).Rings.OrderByDescending(ring => RingArea.Of(ring.AsSpan()))
        let t = ring.Take(3).Select(corner => RationalVector.Of(corner.Lifted)).ToArray()
        from inner in new[] { RationalVector.Mean(t), RationalVector.Mean([.. t, t[0]]), RationalVector.Mean([.. t, t[1]]) }
        from point in new[] { inner.ToPoint().Nearest, inner.ToPoint() }
        select point;

    private static IEnumerable<ExactPoint> EdgePoints(PlanarShape shape) =>
        from ring in shape.Rings
        from corner in ring.Index()
        let next = ring[(corner.Index + 1) % ring.Length]
        from point in new[] { corner.Item.Lifted, RationalVector.Mean(RationalVector.Of(corner.Item.Lifted), RationalVector.Of(next.Lifted)).ToPoint() }
        select point;
}

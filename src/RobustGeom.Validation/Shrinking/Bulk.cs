using System.Numerics;
using RobustGeom.Numbers;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Shrinking;

/// <summary>How far a problem is from simple. Every move lowers it, so shrinking ends.</summary>
/// <param name="Elements">The triangles, the edges of rings, or the points.</param>
/// <param name="Bits">The length of all coordinates as binary fractions.</param>
internal readonly record struct Bulk(int Elements, long Bits)
{
    public static Bulk Of(Problem problem) => new(
        problem switch
        {
            SolidProblem solid => solid.Operands.Sum(operand => operand.FaceCount),
            PredicateProblem predicate => predicate.Points.Length,
            CurvedProblem => Coordinates.PointsOf(problem).Count(),
            Construction { Cloud: { } points } => points.Length,
            Construction { Solids: [_, ..] solids } => solids.Sum(solid => solid.FaceCount),
            _ => Coordinates.ShapesOf(problem).SelectMany(shape => shape.Rings).Sum(ring => ring.Length - 1),
        },
        Coordinates.PointsOf(problem).Sum(point => BitsOf(point.X) + BitsOf(point.Y) + BitsOf(point.Z)) + ((problem as Construction)?.SettingBits ?? 0));

    public static long BitsOf(Rational value) => BigInteger.Abs(value.Numerator).GetBitLength() + value.Denominator.GetBitLength() + (value.Sign < 0 ? 1 : 0);

    /// <summary>Only the passes that round may settle for shorter numbers: one tetrahedron for another is not worth a call.</summary>
    public bool IsGainOn(Bulk before, Pass pass) => Elements < before.Elements || (pass >= Pass.RoundAll && Elements == before.Elements && Bits < before.Bits);
}

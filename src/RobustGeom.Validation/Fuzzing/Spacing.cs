using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Validation.Fuzzing;

/// <summary>
/// Perturbation in reverse: two shapes whose nearest features are a chosen distance apart. In space that is a vertex and a face or two edges,
/// and in the plane a vertex and an edge.
/// </summary>
internal static class Spacing
{
    /// <summary>Larger gaps would not be small beside the shapes, whose sides are a few units long.</summary>
    public const double MostGap = 0.01;

    /// <summary>The part of the gap by which rounding may miss it.</summary>
    public const double Leeway = 1.0 / 16;

    private const int MostDraws = 10_000;

    /// <summary>The least gap that the precision can place among such coordinates.</summary>
    public static double LeastGap(Precision precision) => precision == Precision.Exact ? 1e-300 : Math.ScaleB(1, 8 - precision.MantissaBits());

    /// <summary>A pair in exact contact is drawn apart. The gap then grows in proportion to the move, so one measurement gives the move's length.</summary>
    public static (Operand A, Operand B) Apart(Dice dice, Precision precision, int dimension, ContactKinds contact, double gap)
    {
        for (int draw = 0; draw < MostDraws; draw++)
        {
            var (a, touching) = new Mutator(dice, precision).Aimed(dimension, contact);
            Vec3 move = (dice.OneIn(2) ? dice.GridPoint(-2, 2) : dice.RealPoint(-1, 1)) * gap;
            if (dimension == 2) move = move with { Z = 0 };
            if (Least(a, Shifted(touching, move, precision), 4 * gap) is not { } trial || trial < gap / 8) continue;
            if (Shifted(touching, move * (gap / trial), precision).FitFor(precision) is not { } b) continue;
            if (Least(a, b, 2 * gap) is { } least && Math.Abs(least - gap) < Leeway * gap) return (a, b);
        }

        throw new InvalidOperationException($"No pair has a gap of {gap} at the contact {contact}.");
    }

    private static Operand Shifted(Operand shape, Vec3 move, Precision precision) => shape
        .Transformed(p => ExactPoint.FromRationals(p.X + Rational.FromDouble(move.X), p.Y + Rational.FromDouble(move.Y), p.Z + Rational.FromDouble(move.Z)))
        .Rounded(precision);

    /// <summary>The least distance between features of the two shapes, or null if that is beyond the limit.</summary>
    private static double? Least(Operand a, Operand b, double limit)
    {
        Clearance near = new(limit, a.Points.Concat(b.Points).Max(point => ((Vec3)point.Nearest).LargestMagnitude));
        ExactPoint[][] first = EdgesOf(a), second = EdgesOf(b);
        var pairs = Onto(a, FacesOf(b) ?? second).Concat(Onto(b, FacesOf(a) ?? first)).Concat(
            from edge in a.Dimension == 3 ? first : []
            from other in second
            where near.IsBrokenBySegments(edge[0], edge[1], other[0], other[1])
            select Distance(edge, other));
        return pairs.Min();

        IEnumerable<double?> Onto(Operand shape, ExactPoint[][] cells) =>
            from point in shape.Points
            from cell in cells
            where near.IsBroken(point, cell[0], cell[1], cell[^1])
            select Distance([point], cell);

        static double? Distance(ExactPoint[] one, ExactPoint[] other)
        {
            using var scope = Scratch.Open();
            return SquaredDistance.Between(one, other).RootFromAbove();
        }
    }

    private static ExactPoint[][]? FacesOf(Operand shape) =>
        shape is SolidOperand { Mesh: var mesh } ? [.. mesh.Corners.Select(vertex => mesh.Points[vertex]).Chunk(3)] : null;

    private static ExactPoint[][] EdgesOf(Operand shape) => shape is SolidOperand { Mesh: var mesh }
        ? [.. mesh.Corners.Index().Where(corner => corner.Item < mesh.Corners[Corners.Next(corner.Index)])
            .Select(corner => new[] { mesh.Points[corner.Item], mesh.Points[mesh.Corners[Corners.Next(corner.Index)]] })]
        : [.. ((PlanarOperand)shape).Shape.Rings.SelectMany(ring => ring.Zip(ring.Skip(1), (from, to) => new[] { from.Lifted, to.Lifted }))];
}

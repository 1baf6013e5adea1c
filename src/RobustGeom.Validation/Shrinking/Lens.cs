using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>
/// Shows a problem in doubles at about unit size, where products neither overflow nor vanish.
/// What is seen through it only chooses among moves: whether a move is valid is decided exactly.
/// </summary>
internal sealed class Lens(Problem problem, Precision precision, Point3? focus)
{
    private readonly int power = problem.LargestCoordinate is > 0 and var largest ? Math.ILogB(largest) : 0;

    /// <summary>Where the failure shows, if that is known and among the operands.</summary>
    public Vec3? Focus => focus is { } point && See(point) is { LargestMagnitude: < 8 } seen ? seen : null;

    /// <summary>The distance between neighbouring numbers of the precision, at most.</summary>
    public double Ulp => Math.ScaleB(1, 1 - precision.MantissaBits());

    public Vec3 See(ExactPoint point) => new(Math.ScaleB(point.Rounded.X, -power), Math.ScaleB(point.Rounded.Y, -power), Math.ScaleB(point.Rounded.Z, -power));

    public ExactPoint PointAt(Vec3 seen) => precision.Round(new(Math.ScaleB(seen.X, power), Math.ScaleB(seen.Y, power), Math.ScaleB(seen.Z, power)));
}

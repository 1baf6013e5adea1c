using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Points;

namespace RobustGeom.Validation.Judging.Curved;

/// <summary>
/// Looks in doubles, at about unit size, for where a curved result is wrong. If all its curves are within twice the reach of the operands',
/// then it is right or wrong throughout each region that is deeper than that, and one point of each decides.
/// </summary>
internal sealed class CurveSearch
{
    private readonly BooleanOperation operation;
    private readonly (CurvedPath Path, Cubic[] Curves)[] operands;
    private readonly (CurvedPath Path, Cubic[] Curves) result;
    private readonly Cubic[] walls;
    private readonly double reach, error;
    private readonly CancellationToken cancellation;

    /// <summary>All points are taken times 2^-power. The reach is in those units, and far above the rounding of doubles.</summary>
    public CurveSearch(BooleanOperation operation, IReadOnlyList<CurvedPath> operands, CurvedPath result, int power, double reach, CancellationToken cancellation)
    {
        (this.operation, this.reach, error, this.cancellation) = (operation, reach, reach / 16, cancellation);
        (this.operands, this.result) = ([.. operands.Select(Scaled)], Scaled(result));
        walls = [.. this.operands.SelectMany(operand => operand.Curves)];

        (CurvedPath, Cubic[]) Scaled(CurvedPath path) =>
            (path, [.. path.Pieces.Select(piece => Cubic.Of([.. piece.Points.Select(point => (Vec3)point.Lifted.ScaleB(-power).Nearest)]))]);
    }

    /// <summary>The parameter of a point of one of the result's pieces that is deeper than the reach. Null only if none is deeper than twice that.</summary>
    public double? Stray(int piece) => Stray(result.Curves[piece], 0, 1);

    /// <summary>Points beside a stray one at which the result seems to be wrong.</summary>
    public IEnumerable<Vec3> WrongBeside(int piece, double parameter)
    {
        Vec3 point = result.Curves[piece].At(parameter);
        for (double step = Math.Min(Depth(point) - reach, 1) / 2; step > error; step /= 8)
        {
            foreach (Vec3 near in Around(point, step / 2).Where(IsWrong)) yield return near;
        }
    }

    /// <summary>For a result with no stray point: a deep point at which it is wrong. Null only if there is none deeper than four times the reach.</summary>
    public Vec3? WrongRegion() => DeepSamples.First(walls, 2.5 * reach, 2 * error, point => IsDeeper(point, 2.2 * reach) && IsWrong(point), cancellation);

    /// <summary>A wrong point that is easier to see and to read: farther from all curves, and with short coordinates.</summary>
    public Vec3 Plainer(Vec3 point)
    {
        double room = Room(point), step = reach;
        for (int round = 0; round < 100 && step > room / 8; round++)
        {
            var (best, most) = Around(point, step).Where(IsWrong).Select(near => (Point: near, Room: Room(near))).DefaultIfEmpty().MaxBy(near => near.Room);
            (point, room, step) = most > room ? (best, most, 2 * step) : (point, room, step / 2);
        }

        double grid = Math.ScaleB(1, Math.ILogB(Math.Max(room, error)) - 2);
        return new(Math.Round(point.X / grid) * grid, Math.Round(point.Y / grid) * grid, 0);

        double Room(Vec3 place) => Distance(result.Curves, place, Depth(place));
    }

    private static IEnumerable<Vec3> Around(Vec3 point, double step) =>
        Enumerable.Range(0, 9).Where(at => at != 4).Select(at => point + (new Vec3((at % 3) - 1, (at / 3) - 1, 0) * step));

    private double? Stray(in Cubic part, double from, double to)
    {
        cancellation.ThrowIfCancellationRequested();
        var (first, second) = part.Halves();
        double middle = (from + to) / 2;
        if (IsDeeper(first.D, 1.25 * reach)) return middle;
        if ((part.High - part.Low).Length <= reach / 2 || IsAlongWall(part)) return null;
        return Stray(first, from, middle) ?? Stray(second, middle, to);
    }

    /// <summary>A part that was cut from an operand's curve passes at once. Any other that is near one passes when it is short enough.</summary>
    private bool IsAlongWall(in Cubic part)
    {
        foreach (Cubic wall in walls)
        {
            if (wall.Nearest(part.A, 2 * reach, error) is var (_, from) && wall.Nearest(part.D, 2 * reach, error) is var (_, to) && part.Follows(wall.Between(from, to), 2 * reach)) return true;
        }

        return false;
    }

    private bool IsDeeper(Vec3 point, double depth) => Distance(walls, point, depth) >= depth;

    private double Depth(Vec3 point) => Distance(walls, point, double.PositiveInfinity);

    private double Distance(Cubic[] curves, Vec3 point, double limit)
    {
        foreach (Cubic curve in curves) limit = curve.Nearest(point, limit, error)?.Distance ?? limit;
        return limit;
    }

    private bool IsWrong(Vec3 point)
    {
        return Holds(result) != operation.Contains(operands.Count(Holds), Holds(operands[0]), operands.Length);

        bool Holds((CurvedPath Path, Cubic[] Curves) shape) => shape.Path.Fills(shape.Curves.Sum(curve => curve.Crossings(point, error)));
    }
}

using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging.Curved;

/// <summary>Judges a Boolean of paths of Bézier curves. It only searches: a witness counts once <see cref="CurvedWitnessChecker"/> has confirmed it.</summary>
internal sealed class CurvedJudge(BooleanOperation operation, IReadOnlyList<CurvedPath> operands, double tolerance, CancellationToken cancellation)
{
    // Where curves run together, the search takes a time that grows as the inverse root of its reach.
    private const int FinestBits = 30;

    // A cubic with a control point this many sizes away is more than six away at some quarter step of its parameter.
    private const int FarSizes = 64;

    public static double LargestCoordinate(IEnumerable<CurvedPath> paths) => paths.SelectMany(path => path.Points).Select(Magnitude).DefaultIfEmpty().Max();

    /// <summary>A fault deeper than four times the tolerance, and than 2^-28 of the largest coordinate, is never missed.</summary>
    public CurvedWitness? FindWitness(CurvedPath result)
    {
        if (Confirmed(new(WitnessKind.Malformed)) is { } malformed) return malformed;
        PathPiece[] pieces = [.. result.Pieces];
        int[] withLength = [.. Enumerable.Range(0, pieces.Length).Where(piece => !pieces[piece].IsPoint)];
        double largest = LargestCoordinate(operands), size = Math.Max(largest, tolerance);
        foreach (int piece in withLength.Where(piece => pieces[piece].Points.Max(Magnitude) > FarSizes * size))
        {
            return Certain([.. Enumerable.Range(0, 5).Select(step => Stray(piece, step / 4.0))]);
        }

        if (size == 0) return null;
        int power = Math.ILogB(size);
        CurvedPath bounding = result with { Contours = [[.. withLength.Select(piece => pieces[piece])]] };
        CurveSearch search = new(operation, operands, bounding, power, Math.Max(Math.ScaleB(tolerance, -power), Math.ScaleB(largest, -power - FinestBits)), cancellation);
        foreach (var (index, piece) in withLength.Index())
        {
            if (search.Stray(index) is { } parameter) return Certain([.. search.WrongBeside(index, parameter).Take(1).SelectMany(Regions), Stray(piece, parameter)]);
        }

        return search.WrongRegion() is { } wrong ? Certain(Regions(wrong)) : null;

        CurvedWitness[] Regions(Vec3 point) =>
            [.. new[] { search.Plainer(point), point }.Select(place => new CurvedWitness(WitnessKind.Region, new(new ExactPoint(place.X, place.Y, 0).ScaleB(power))))];

        CurvedWitness Stray(int piece, double parameter) => new(WitnessKind.StraySurface, Casteljau.At(pieces[piece].Points, Rational.FromDouble(parameter)), piece, parameter);

        CurvedWitness? Confirmed(CurvedWitness witness) => CurvedWitnessChecker.Holds(witness, operation, operands, result, tolerance) ? witness : null;

        CurvedWitness Certain(CurvedWitness[] candidates) => candidates.Select(Confirmed).FirstOrDefault(witness => witness is not null)
            ?? throw new InvalidOperationException($"The search and the checker disagree on {candidates[^1]}.");
    }

    /// <summary>Whether the result is the very point set of the truth, and is drawn along the operands' curves alone.</summary>
    public bool IsExact(CurvedPath result)
    {
        // One point tells most rounded curves from the true ones, which saves arranging curves that nearly overlap.
        CurveGeometry geometry = new();
        CurveArc[] walls = [.. operands.SelectMany(Bounding).SelectMany(piece => geometry.Cut(piece.ToCurve()))];
        if (!Bounding(result).Select(piece => (CurvePoint)Casteljau.At(piece.Points, new(3, 7))).All(point => walls.Any(wall => CurveGeometry.Holds(wall, point)))) return false;

        CurvedPath[] layers = [.. operands, result];
        return CurvedRegion.Where(
            layers.SelectMany((path, layer) => Bounding(path).Select(piece => (piece.ToCurve(), layer))),
            windings => layers.Select((path, layer) => path.Fills(windings.GetValueOrDefault(layer))).ToArray() is var fills
                && fills[^1] != operation.Contains(fills[..^1].Count(isFilled => isFilled), fills[0], operands.Count),
            geometry,
            cancellation).PartCount == 0;

        static IEnumerable<PathPiece> Bounding(CurvedPath path) => path.Pieces.Where(piece => !piece.IsPoint);
    }

    private static double Magnitude(ExactPoint2 point) => Math.Min(double.MaxValue, Binary64.Largest(point.Nearest.X, point.Nearest.Y));
}

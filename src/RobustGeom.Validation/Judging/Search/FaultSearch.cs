using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging.Search;

/// <summary>Looks for faults that are more than one unit deep, and finds all that are more than four. <see cref="Radii{T}"/> says why.</summary>
internal sealed class FaultSearch<T>(SolidScene scene, T unit, CancellationToken cancellation) : IFaultSearch
    where T : struct, ISearchNumber<T>
{
    private readonly Cover<T> operands = new(scene.Operands), truth = new(scene.Truth), result = new(scene.Result);
    private readonly Radii<T> radii = new(unit);

    // The true boundary is part of the operands' faces, so only what is left over from it can be stray.
    public List<int> LeftoverTriangles => field ??= [.. Enumerable.Range(0, result.Count).Where(t => Pieces(t, truth).Any())];

    public bool HasLeftovers => LeftoverTriangles.Count > 0;

    public IEnumerable<(int Triangle, ExactPoint Point)> Leftovers() => PointsOff(truth);

    public IEnumerable<Candidate> StraySurface()
    {
        // Most faults show at the middle of a face, which is much quicker to try than cutting the face up.
        foreach (int triangle in Enumerable.Range(0, result.Count).Where(t => result[t].HasArea))
        {
            Vec<T> middle = Vec<T>.Mean(result[triangle].Corners);
            if (operands.IsClear(middle, radii.Stray)) yield return new(WitnessKind.StraySurface, OnTriangle(triangle, middle, operands));
        }

        foreach (var (_, point) in PointsOff(operands)) yield return new(WitnessKind.StraySurface, point);
    }

    public IEnumerable<Candidate> WrongRegions()
    {
        // The pocket round everything has no floor, but a closed result winds zero times there.
        var samples = Floors<T>.Of(scene.Operands.Mesh, operands, radii.Floor, cancellation).SelectMany(floor =>
            operands.Uncovered(floor.Facet, radii.Pocket, cancellation).Select(piece => new Sample<T>(Vec<T>.Mean(piece), floor.Away)));
        return scene.IsClosed
            ? samples.Where(sample => IsMiswound(sample.Point))
                .Select(sample => new Candidate(WitnessKind.Region, sample.Deepened(operands, radii.Pocket, IsMiswound).ToExact()))
            : new OpenSurfaceSearch<T>(scene, operands, truth, result, unit, cancellation).Faults([.. samples]);
    }

    private IEnumerable<Vec<T>[]> Pieces(int triangle, Cover<T> cover) =>
        result[triangle].HasArea ? cover.Uncovered(result[triangle].Corners, radii.Stray, cancellation) : [];

    private IEnumerable<(int Triangle, ExactPoint Point)> PointsOff(Cover<T> cover) =>
        from triangle in LeftoverTriangles
        from piece in Pieces(triangle, cover).Take(2)
        select (triangle, OnTriangle(triangle, Vec<T>.Mean(piece), cover));

    /// <summary>A short point exactly on a triangle, as clear of the cover as the rounded point that it stands for.</summary>
    private ExactPoint OnTriangle(int triangle, Vec<T> rounded, Cover<T> cover)
    {
        ExactPoint[] points = scene.Result.Mesh.Points;
        var (p, q, r) = Corners.Of(scene.Result.Mesh.Corners, triangle);
        var choices = TrianglePoints.Near(points[p], points[q], points[r], rounded.ToExact());
        return choices.First(choice => choice.IsLast || cover.IsClear(Vec<T>.Of(choice.Point), radii.Stray)).Point;
    }

    private bool IsMiswound(Vec<T> sample)
    {
        ExactPoint point = sample.ToExact();
        return scene.Result.Rays.At(point) != scene.Truth.Rays.At(point);
    }
}

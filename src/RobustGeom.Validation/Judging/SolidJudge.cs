using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging.Search;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging;

/// <summary>Compares an engine's Boolean of solids with the exact one. Safe on many threads.</summary>
public static class SolidJudge
{
    // Of a small result most triangles are cut ones, so matching it with the truth first would only add to the search.
    private const int FewTriangles = 500;

    /// <summary>The largest absolute coordinate of any face's corner: what a relative tolerance is relative to.</summary>
    internal static double LargestCoordinate(IReadOnlyList<Mesh> operands)
    {
        double largest = 0;
        foreach (Mesh operand in operands)
        {
            foreach (int vertex in operand.Corners)
            {
                if (operand.HasVertex(vertex) && operand.Points[vertex].IsFinite) largest = Math.Max(largest, ((Vec3)operand.Points[vertex].Nearest).LargestMagnitude);
            }
        }

        return Math.Min(largest, double.MaxValue);
    }

    /// <summary>1e-5 of the largest coordinate, which forgives float32 arithmetic and files of six digits.</summary>
    public static double DefaultTolerance(IReadOnlyList<Mesh> operands) => 1e-5 * LargestCoordinate(operands);

    /// <summary>
    /// Gives the verdict <c>Exact</c>, <c>Pass</c>, <c>Flawed</c> or <c>Wrong</c>, the last only with a witness that
    /// <see cref="WitnessChecker"/> has confirmed. The tolerance is an absolute distance. The result may be any mesh at all.
    /// </summary>
    /// <exception cref="InvalidInputException">An operand is not a closed solid, or the tolerance is negative or not finite.</exception>
    public static Judgement Judge(
        BooleanOperation operation,
        IReadOnlyList<Mesh> operands,
        Mesh result,
        double tolerance,
        Promises promised = Promises.None,
        CancellationToken cancellation = default)
    {
        Standard<Mesh> boolean = new(
            () => SolidBoolean.Compute(operation, operands, null, cancellation),
            _ => operands,
            (witness, surface) => WitnessChecker.Holds(witness, operation, operands, surface, tolerance));
        return Judge(boolean, result, tolerance, promised, cancellation);
    }

    /// <summary>The same for any operation whose result is a solid.</summary>
    internal static Judgement Judge(Standard<Mesh> standard, Mesh result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        var promises = new PromiseSheet(promised, tolerance);
        var malformed = new Witness(WitnessKind.Malformed);
        bool isMalformed = standard.Confirms(malformed, result);
        Mesh truth = Mesh.Empty;
        IReadOnlyList<Finding> holes = [], pinches = [], crossings = [];

        // The truth is computed even for a malformed result, since operands that have none are the user's error.
        Action solve = () => truth = standard.Solve();
        Work.Together(result.FaceCount, cancellation, isMalformed ? [solve] :
        [
            solve,
            () => crossings = SolidCheck.Crossings(result, cancellation),
            () => holes = SolidCheck.Closedness(result),
            () => pinches = SolidCheck.Manifoldness(result),
        ]);
        if (isMalformed) return promises.Conclude(malformed);

        promises.Note(Promises.Closed, holes);
        promises.Note(Promises.Manifold, pinches);
        promises.Note(Promises.NoSelfIntersection, crossings);
        var surface = new ResultSurface(result);
        Mesh triangles = surface.Triangles;
        var (isSame, windsAlike) = Sameness.Of(truth, triangles, cancellation);
        bool isKnownUncrossed = result.IsTriangulated && promises.Held.HasFlag(Promises.NoSelfIntersection);
        if (windsAlike && (isKnownUncrossed || !Sameness.HasOpposedSheets(triangles.Welded(), cancellation)))
        {
            // No sheet cancels another, so the two surfaces are one.
            promises.Note(Promises.Regular, []);
            return promises.Conclude(null, isSame);
        }

        bool isClosed = result.IsTriangulated ? promises.Held.HasFlag(Promises.Closed) : SolidCheck.Closedness(triangles).Count == 0;
        var walls = standard.Walls(truth);
        double size = LargestCoordinate(walls);
        if (isClosed && triangles.FaceCount > FewTriangles && SolidMatch.IsNudged(truth, triangles, size, tolerance, cancellation))
        {
            promises.Note(Promises.Regular, []);
            return promises.Conclude(null, isSame);
        }

        byte[] facings = Facings.Of(triangles.Points, triangles.Corners, cancellation);
        var kind = new ShapeKind(
            Bounds: triangle => facings[triangle] != 0,
            Stage: (near, reach) => Staged(walls, near, reach),
            Confirmed: witness => standard.Confirms(witness, triangles) ? witness : null,
            IsOffTruth: point => WitnessChecker.Holds(new(WitnessKind.StraySurface, point), BooleanOperation.Union, [truth], triangles, tolerance),
            PlaceOf: (triangle, point) => new Place { Point = point.Nearest, Faces = [surface.FaceOf(triangle)] })
        {
            WiderStages = standard.AllWalls is not { } all ? [] :
            [
                (near, reach, leftovers) => Staged([.. walls, Beside(Mesh.Concat(all()), triangles, [.. leftovers], 4 * tolerance)], near, reach),
                (near, reach, _) => Staged(all(), near, reach),
            ],
        };
        return promises.Conclude(new ShapeJudge(kind, triangles, size, tolerance, cancellation).Judge(windsAlike, promises), isSame);

        SolidScene Staged(IReadOnlyList<Mesh> solids, Mesh near, double reach) =>
            new([.. solids.Select(solid => solid.Triangulated().Welded())], truth, near, isClosed, reach);
    }

    /// <summary>The triangles of the walls whose boxes come within a distance of some of the result's. Cutting all walls by each other takes seconds.</summary>
    private static Mesh Beside(Mesh walls, Mesh result, int[] triangles, double distance)
    {
        Box[] boxes = Array.ConvertAll(triangles, triangle => BoxOf(result, triangle).Grown(distance));
        var near = Enumerable.Range(0, walls.FaceCount).Where(wall => BoxOf(walls, wall) is var box && Array.Exists(boxes, other => box.Meets(other)));
        return new(walls.Points, [.. near.SelectMany(wall => walls.Face(wall).ToArray())]);

        static Box BoxOf(Mesh mesh, int triangle) =>
            Box.Around(mesh.Points[mesh.Face(triangle)[0]].Rounded, mesh.Points[mesh.Face(triangle)[1]].Rounded, mesh.Points[mesh.Face(triangle)[2]].Rounded);
    }
}

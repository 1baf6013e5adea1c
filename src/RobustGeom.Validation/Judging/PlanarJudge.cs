using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging.Search;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging;

/// <summary>Compares an engine's Boolean of polygons with the exact one. Lines and points take no part. Safe on many threads.</summary>
public static class PlanarJudge
{
    /// <summary>The largest absolute coordinate of any ring's vertex: what a relative tolerance is relative to.</summary>
    internal static double LargestCoordinate(IReadOnlyList<PlanarShape> operands) => SolidJudge.LargestCoordinate([PlanarScene.EdgesOf(operands)]);

    /// <summary>1e-9 of the largest coordinate, which forgives arithmetic in doubles, and is under a centimetre on a map of the Earth.</summary>
    public static double DefaultTolerance(IReadOnlyList<PlanarShape> operands) => 1e-9 * LargestCoordinate(operands);

    /// <summary>
    /// Gives the verdict <c>Exact</c>, <c>Pass</c>, <c>Flawed</c> or <c>Wrong</c>, the last only with a witness that
    /// <see cref="PlanarWitnessChecker"/> has confirmed. The tolerance is an absolute distance. The fill rule reads the operands;
    /// the result is always shells and holes. Of the promises, <c>Valid</c> and <c>Regular</c> apply.
    /// </summary>
    /// <exception cref="InvalidInputException">An operand has a vertex that is not finite, or the tolerance is negative or not finite.</exception>
    public static Judgement Judge(
        BooleanOperation operation,
        IReadOnlyList<PlanarShape> operands,
        PlanarShape result,
        double tolerance,
        Promises promised = Promises.None,
        FillRule fill = FillRule.ShellsAndHoles,
        CancellationToken cancellation = default)
    {
        Standard<PlanarShape> boolean = new(
            () => PlanarBoolean.Compute(operation, operands, fill, keepContacts: false, cancellation),
            _ => operands,
            (witness, shape) => PlanarWitnessChecker.Holds(witness, operation, operands, shape, tolerance, fill));
        return Judge(boolean, result, tolerance, promised, cancellation);
    }

    /// <summary>The same for any operation whose result is a planar shape.</summary>
    internal static Judgement Judge(Standard<PlanarShape> standard, PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        var promises = new PromiseSheet(promised, tolerance);
        PlanarShape truth = standard.Solve();
        result = new PlanarShape(result.Polygons);
        if (Confirmed(new(WitnessKind.Malformed)) is { } malformed) return promises.Conclude(malformed);

        promises.Note(Promises.Valid, PlanarCheck.Run(result, cancellation).Findings);

        // The xor with a rounded result can have far more crossings than either, so it waits until it is needed.
        // Every vertex of the truth is a corner of its point set, and so a vertex of any valid shape with the same one.
        Lazy<PlanarShape> error = new(() => PlanarBoolean.Compute(BooleanOperation.Xor, [truth, result], cancellation: cancellation));
        bool isValid = promises.Held.HasFlag(Promises.Valid), mayBeSame = !isValid || !truth.Vertices.Except(result.Vertices).Any();
        bool isSame = mayBeSame && error.Value.Polygons.IsEmpty;
        if (isValid && (isSame || PlanarMatch.IsNudged(truth, result, tolerance, cancellation)))
        {
            // A valid shape's rings are its boundary and nothing more.
            promises.Note(Promises.Regular, []);
            return promises.Conclude(null, isSame);
        }

        // A ring of one point bounds nothing.
        Mesh outline = PlanarScene.EdgesOf([result]), walls = PlanarScene.EdgesOf(standard.Walls(truth));
        var withLength = outline.Corners.Chunk(3).Where(edge => outline.Points[edge[0]] != outline.Points[edge[1]]);
        var edges = new Mesh(outline.Points, [.. withLength.SelectMany(edge => edge)], null);
        var kind = new ShapeKind(
            Bounds: _ => true,
            Stage: (near, size) => Staged(walls, near, size),
            Confirmed,
            IsOffTruth: point => PlanarWitnessChecker.Holds(new(WitnessKind.StraySurface, point) { IsPlanar = true }, BooleanOperation.Union, [truth], result, tolerance),
            PlaceOf: (edge, point) => PlaceOf(result, edges.Face(edge)[0], point))
        {
            WiderStages = standard.AllWalls is { } all ? [(near, size, _) => Staged(PlanarScene.EdgesOf(all()), near, size)] : [],
        };
        return promises.Conclude(new ShapeJudge(kind, edges, SolidJudge.LargestCoordinate([walls]), tolerance, cancellation).Judge(isSame, promises), isSame);

        PlanarScene Staged(Mesh rings, Mesh near, double size) => new(rings, PlanarScene.EdgesOf([truth]), near, error.Value, size, cancellation);

        Witness? Confirmed(Witness found) => found with { IsPlanar = true } is var witness && standard.Confirms(witness, result) ? witness : null;
    }

    /// <summary>The place of a point on the ring that has a vertex, counted through all the rings.</summary>
    private static Place PlaceOf(PlanarShape shape, int vertex, ExactPoint point)
    {
        var (polygon, ring, _) = shape.Polygons
            .SelectMany((part, polygon) => part.Rings.Select((points, ring) => (polygon, ring, points.Length)))
            .First(each => (vertex -= each.Length) < 0);
        return new Place { PlanarPoint = new ExactPoint2(point).Nearest, Polygons = [polygon], Rings = [ring] };
    }
}

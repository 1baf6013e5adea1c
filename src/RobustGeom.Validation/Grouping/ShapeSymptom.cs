using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Grouping;

/// <summary>
/// What is plainest about a wrong shape. It looks at the whole result and not at the witness, whose kind and place are
/// accidents of the search. It only names a failure that has been proved, so rounded areas and lengths are good enough.
/// </summary>
internal static class ShapeSymptom
{
    private const string NonFinite = "a coordinate is not finite", Empty = "the result is empty", Operand = "an operand came back as the result";

    public static string Of(SolidProblem problem, Mesh result, double tolerance, Promises promised) =>
        Of(problem.Operands, () => SolidBoolean.Compute(problem.Boolean, problem.Operands), PowerOf(problem), result, tolerance, promised);

    public static string Of(SolidConstruction problem, Mesh result, double tolerance, Promises promised) =>
        Of(problem.Solids, () => problem.Truth(), PowerOf(problem), result, tolerance + problem.Error, promised);

    public static string Of(PlanarProblem problem, PlanarShape result, double tolerance) =>
        Of(problem.Operands, () => PlanarBoolean.Compute(problem.Boolean, problem.Operands), PowerOf(problem), result, tolerance);

    public static string Of(PlanarConstruction problem, PlanarShape result, double tolerance) =>
        Of(problem.Shapes, () => problem.Truth(), PowerOf(problem), result, tolerance + problem.Error);

    /// <summary>The true area of a curved result would cost an arrangement, so here the witness has to tell.</summary>
    public static string Of(CurvedPath result, Assessment wrong) =>
        !result.Points.All(point => point.IsFinite) ? NonFinite
        : !result.Pieces.Any() ? Empty
        : Amount(wrong.Message switch { Assessments.Extra => 1, Assessments.Missing => -1, _ => 0 }, slack: 0);

    private static string Of(IReadOnlyList<Mesh> operands, Func<Mesh> solve, int power, Mesh result, double tolerance, Promises promised)
    {
        if (!result.Corners.All(result.HasVertex)) return "an index is out of range";
        if (!result.Corners.All(corner => result.Points[corner].IsFinite)) return NonFinite;
        if (result.FaceCount == 0) return Empty;

        Vec3[] areas = AreaVectors(result.Triangulated(), power);
        double reach = Math.ScaleB(tolerance, -power), area = areas.Sum(vector => vector.Length);
        if (SolidCheck.Closedness(result) is [var defect, ..])
        {
            if (defect.Code != "open-edge") return "some faces are flipped";

            // Many engines leave T-junctions in every result. Those are no holes: the areas still cancel.
            double gap = areas.Aggregate(default(Vec3), (sum, vector) => sum + vector).Length;
            if (promised.HasFlag(Promises.Closed) || gap > Math.Max(reach * Math.Sqrt(area), 1e-12 * area)) return "the surface has a hole";
        }

        Rational volume = result.SignedVolume();
        HashSet<ExactPoint> corners = [.. result.Corners.Select(corner => result.Points[corner])];
        if (operands.Any(operand => corners.SetEquals(operand.Points) && operand.SignedVolume() == volume)) return Operand;
        Rational truth = solve().SignedVolume();
        return volume.Sign < 0 && Math.Abs((volume + truth).ScaleB(-3 * power).ToDouble()) <= reach * area
            ? "the result is inside out"
            : Amount((volume - truth).ScaleB(-3 * power), reach * area);
    }

    private static string Of(IReadOnlyList<PlanarShape> operands, Func<PlanarShape> solve, int power, PlanarShape result, double tolerance)
    {
        HashSet<ExactPoint2> corners = [.. result.Rings.SelectMany(ring => ring)];
        if (!result.Vertices.All(point => point.IsFinite)) return NonFinite;
        if (corners.Count == 0) return Empty;

        Rational area = result.Area();
        if (operands.Any(operand => corners.SetEquals(operand.Vertices) && operand.Area() == area)) return Operand;
        double length = result.Rings.Sum(ring => ring.Zip(ring.Skip(1), (a, b) => (Scaled(a.Lifted, power) - Scaled(b.Lifted, power)).Length).Sum());
        return Amount((area - solve().Area()).ScaleB(-2 * power), Math.ScaleB(tolerance, -power) * length);
    }

    private static string Amount(Rational excess, double slack) =>
        !(Math.Abs(excess.ToDouble()) > slack) ? "the boundary is out of place" : excess.Sign > 0 ? "there is too much material" : "material is missing";

    // Measures are taken at about unit size, where they neither overflow nor vanish.
    private static int PowerOf(Problem problem) => problem.LargestCoordinate == 0 ? 0 : Math.ILogB(problem.LargestCoordinate);

    private static Vec3 Scaled(ExactPoint point, int power) => point.ScaleB(-power).Nearest;

    private static Vec3[] AreaVectors(Mesh triangles, int power) =>
        [.. triangles.Corners.Select(corner => Scaled(triangles.Points[corner], power)).Chunk(3).Select(p => (p[1] - p[0]).Cross(p[2] - p[0]) / 2)];
}

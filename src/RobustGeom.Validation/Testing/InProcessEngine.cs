using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Validation.Testing;

/// <summary>
/// Your functions as an engine, for the assertions in <see cref="EngineAssertions"/>. Set one function or several.
/// Each assertion calls them one at a time on a background thread: an exception is the verdict refused, and a hang is a timeout.
/// </summary>
/// <param name="Name">What messages call the engine.</param>
public sealed record InProcessEngine(string Name)
{
    /// <summary>A Boolean of two closed triangle meshes. More operands are folded from the left.</summary>
    public Func<BooleanOperation, Mesh, Mesh, Mesh>? Solids { get; init; }

    /// <summary>A Boolean of two valid multi-polygons. More operands are folded from the left.</summary>
    public Func<BooleanOperation, PlanarShape, PlanarShape, PlanarShape>? Polygons { get; init; }

    /// <summary>A Boolean of two paths of Bézier curves, which may cross themselves. More operands are folded from the left.</summary>
    public Func<BooleanOperation, BezierPath, BezierPath, BezierPath>? Paths { get; init; }

    /// <summary>The Booleans that <see cref="Solids"/>, <see cref="Polygons"/> and <see cref="Paths"/> can do. By default, all four.</summary>
    public IReadOnlyList<BooleanOperation> Operations { get; init; } = Enum.GetValues<BooleanOperation>();

    /// <summary>Cuts a valid shape into triangles, each a polygon of the result.</summary>
    public Func<PlanarShape, PlanarShape>? Triangulate { get; init; }

    /// <summary>Whether a shape keeps the OGC rules.</summary>
    public Func<PlanarShape, bool>? IsValid { get; init; }

    /// <summary>The convex hull of three points or more, which may repeat. It is empty if they are collinear.</summary>
    public Func<ExactPoint2[], PlanarShape>? PlanarHull { get; init; }

    /// <summary>The convex hull of four points or more, which may repeat. It is empty if they are coplanar.</summary>
    public Func<ExactPoint[], Mesh>? SolidHull { get; init; }

    /// <summary>A Delaunay triangulation of three points or more, which may repeat. Each triangle is a polygon of the result.</summary>
    public Func<ExactPoint2[], PlanarShape>? Delaunay { get; init; }

    /// <summary>The Minkowski sum of two valid multi-polygons.</summary>
    public Func<PlanarShape, PlanarShape, PlanarShape>? PlanarMinkowski { get; init; }

    /// <summary>The Minkowski sum of two valid triangle meshes.</summary>
    public Func<Mesh, Mesh, Mesh>? SolidMinkowski { get; init; }

    /// <summary>The offset of a valid multi-polygon, with round corners, given the radius and the error that is allowed. A negative radius insets.</summary>
    public Func<PlanarShape, double, double, PlanarShape>? Offset { get; init; }

    /// <summary>The volume that a valid triangle mesh sweeps along a path of one pose or more, given the error that is allowed if any pose has an angle.</summary>
    public Func<Mesh, Pose[], double, Mesh>? Sweep { get; init; }

    /// <summary>Positive when a, b, c turn counter-clockwise. Only the sign counts, here and in the next three.</summary>
    public Func<Point2, Point2, Point2, double>? Orient2d { get; init; }

    /// <summary>Positive when a, b, c look counter-clockwise from d.</summary>
    public Func<Point3, Point3, Point3, Point3, double>? Orient3d { get; init; }

    /// <summary>Positive when d is inside the circle through a, b, c, times the sign of their orientation.</summary>
    public Func<Point2, Point2, Point2, Point2, double>? InCircle { get; init; }

    /// <summary>Positive when e is inside the sphere through a, b, c, d, times the sign of their orientation.</summary>
    public Func<Point3, Point3, Point3, Point3, Point3, double>? InSphere { get; init; }

    /// <summary>Whether two closed triangles, of three corners each, have a point in common.</summary>
    public Func<Point3[], Point3[], bool>? TrianglesMeet { get; init; }

    /// <summary>The engine gets only coordinates that this holds exactly. By default, doubles.</summary>
    public Precision Precision { get; init; } = Precision.Float64;

    /// <summary>How far a result may stray, as a fraction of the operands' largest coordinate. Null means 1e-5, or 0 for an exact engine.</summary>
    public double? RelativeTolerance { get; init; }

    /// <summary>A length that is added to the relative part. By default, 0.</summary>
    public double AbsoluteTolerance { get; init; }

    /// <summary>What results must have besides the right shape. By default, nothing.</summary>
    public Promises Promises { get; init; }

    /// <summary>The time allowed for one call, unless a debugger is attached. By default, ten seconds.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <exception cref="InvalidInputException">A setting makes no sense, or no function is set.</exception>
    internal Declaration Declare()
    {
        Tolerance tolerance = new(RelativeTolerance ?? (Precision == Precision.Exact ? 0 : 1e-5), AbsoluteTolerance);
        string[] operations = [.. ProblemKind.All.SelectMany(kind => kind.Operations).Where(Functions().ContainsKey)];
        string? defect =
            !Enum.IsDefined(Precision) ? "an unknown precision"
            : tolerance is not { Relative: >= 0 and <= double.MaxValue, Absolute: >= 0 and <= double.MaxValue } ? "a tolerance that is negative or not finite"
            : Timeout <= TimeSpan.Zero && Timeout != System.Threading.Timeout.InfiniteTimeSpan ? "a timeout that is not positive"
            : operations.Length == 0 ? "nothing to run: set a function such as Solids or Polygons, and leave it some Operations"
            : null;
        return defect is null ? new(Name, "", operations, Precision, tolerance, Promises) : throw new InvalidInputException($"The engine {Name} has {defect}.");
    }

    /// <summary>What answers each operation that the engine has. An answer is null where the user's function returned null.</summary>
    internal Dictionary<string, Func<Problem, Answer?>> Functions()
    {
        Dictionary<string, Func<Problem, Answer?>> functions = [];
        foreach (var operation in Operations.Where(Enum.IsDefined))
        {
            Add<SolidProblem>(SolidBooleans.NameOf(operation), Solids, problem =>
                problem.Operands.Aggregate((a, b) => Solids!(operation, a, b)) is { } result ? problem.AnsweredBy(result) : null);
            Add<PlanarProblem>(PlanarBooleans.NameOf(operation), Polygons, problem =>
                problem.Operands.Aggregate((a, b) => Polygons!(operation, a, b)) is { } result ? problem.AnsweredBy(result) : null);
            Add<CurvedProblem>(CurvedBooleans.Kind.Operations[(int)operation], Paths, problem =>
                problem.Operands.Select(BezierPath.Of).Aggregate((a, b) => Paths!(operation, a, b)) is { } result ? problem.AnsweredBy(result.ToPath()) : null);
        }

        Add<TriangulationProblem>(TriangulationProblem.Name, Triangulate, problem => Triangulate!(problem.Shape) is { } result ? problem.AnsweredBy(result) : null);
        Add<ValidityProblem>(ValidityProblem.Name, IsValid, problem => problem.AnsweredBy(IsValid!(problem.Shape)));
        Add<PredicateProblem>(Predicate.Triangles.Operation, TrianglesMeet, query => query.AnsweredBy(TrianglesMeet!(query.Points[..3], query.Points[3..])));
        AddSign(Predicate.Orient2d, Orient2d, p => Orient2d!(Flat(p[0]), Flat(p[1]), Flat(p[2])));
        AddSign(Predicate.Orient3d, Orient3d, p => Orient3d!(p[0], p[1], p[2], p[3]));
        AddSign(Predicate.InCircle, InCircle, p => InCircle!(Flat(p[0]), Flat(p[1]), Flat(p[2]), Flat(p[3])));
        AddSign(Predicate.InSphere, InSphere, p => InSphere!(p[0], p[1], p[2], p[3], p[4]));
        AddPlanar<PlanarHullProblem>(PlanarHullProblem.Name, PlanarHull, problem => PlanarHull!(problem.PlanarCloud));
        AddSolid<SolidHullProblem>(SolidHullProblem.Name, SolidHull, problem => SolidHull!([.. problem.Cloud!]));
        AddPlanar<DelaunayProblem>(DelaunayProblem.Name, Delaunay, problem => Delaunay!(problem.PlanarCloud));
        AddPlanar<PlanarSumProblem>(PlanarSumProblem.Name, PlanarMinkowski, problem => PlanarMinkowski!(problem.Shapes[0], problem.Shapes[1]));
        AddSolid<SolidSumProblem>(SolidSumProblem.Name, SolidMinkowski, problem => SolidMinkowski!(problem.Solids[0], problem.Solids[1]));
        AddPlanar<OffsetProblem>(OffsetProblem.Name, Offset, problem => Offset!(problem.Shapes[0], problem.Radius, problem.Error));
        AddSolid<SweepProblem>(SweepProblem.Name, Sweep, problem => Sweep!(problem.Solids[0], [.. problem.Path], problem.Error));
        return functions;

        void Add<TProblem>(string operation, Delegate? given, Func<TProblem, Answer?> solve)
            where TProblem : Problem
        {
            if (given is not null) functions[operation] = problem => solve((TProblem)problem);
        }

        void AddPlanar<TProblem>(string operation, Delegate? given, Func<TProblem, PlanarShape?> make)
            where TProblem : PlanarConstruction => Add<TProblem>(operation, given, problem => make(problem) is { } result ? problem.AnsweredBy(result) : null);

        void AddSolid<TProblem>(string operation, Delegate? given, Func<TProblem, Mesh?> make)
            where TProblem : SolidConstruction => Add<TProblem>(operation, given, problem => make(problem) is { } result ? problem.AnsweredBy(result) : null);

        void AddSign(Predicate predicate, Delegate? given, Func<Point3[], double> sign) =>
            Add<PredicateProblem>(predicate.Operation, given, query => query.AnsweredBy(sign(query.Points)));

        static Point2 Flat(Point3 point) => new(point.X, point.Y);
    }
}

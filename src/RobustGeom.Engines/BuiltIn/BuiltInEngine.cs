using System.Reflection;
using RobustGeom.Booleans;
using RobustGeom.Engines.BuiltIn.FloatBsp;
using RobustGeom.Engines.BuiltIn.Libraries;
using RobustGeom.Hulls;
using RobustGeom.Nef;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Engines.BuiltIn;

/// <summary>An engine that ships inside RobustGeom. Like any other, it is tested in a child process.</summary>
internal sealed record BuiltInEngine(Declaration Declaration, IReadOnlyList<Handler> Handlers, bool IsReference = false)
{
    public static IReadOnlyList<BuiltInEngine> All { get; } =
    [
        Of<BuiltInEngine>("exact", Precision.Exact, default, Promises.Closed | Promises.NoSelfIntersection | Promises.Regular | Promises.Valid,
        [
            Handler.OnSolids((operation, operands) => SolidBoolean.Compute(operation, operands)),
            Handler.OnPolygons((operation, operands) => PlanarBoolean.Compute(operation, operands)),
            .. ExactQueries.Handlers,
        ]) with { IsReference = true },
        Of<BuiltInEngine>("nef", Precision.Exact, default, Promises.Regular | Promises.Valid,
        [
            Handler.OnPolygons((operation, operands) => NefBoolean.Compute(operation, operands)),
        ]) with { IsReference = true },
        .. SolidMethods.All.Where(method => method != SolidMethods.Exact).Select(method =>
            Of<BuiltInEngine>(method.Name, method.Precision, method.Tolerance, method.Promises,
            [
                Handler.OnSolids((operation, operands) => method.Compute(operation, operands, default)),
            ]) with { IsReference = method.IsExact }),

        // Each operand's surface may be taken to lie an epsilon from where it is. The relative part is for rounding.
        Of<BuiltInEngine>("float-bsp", Precision.Float64, new(Relative: 1e-9, Absolute: 2 * BspPolygon.Epsilon), Promises.None,
        [
            Handler.OnSolids(BspBoolean.Compute),
        ]),
        Of<Clipper2Lib.ClipperD>("clipper2", Precision.Float64, ClipperOverlay.Tolerance, Promises.None,
        [
            Handler.OnPolygons(ClipperOverlay.Compute),
            .. ClipperConstructions.Handlers,
        ]),
        Of<NetTopologySuite.Geometries.Geometry>("nts", Precision.Float64, NtsOverlay.NextGenerationTolerance, Promises.Valid,
        [
            Handler.OnPolygons(NtsOverlay.NextGeneration),
            .. NtsQueries.Handlers,
            .. NtsConstructions.Handlers,
        ]),
        Of<NetTopologySuite.Geometries.Geometry>("nts-legacy", Precision.Float64, NtsOverlay.LegacyTolerance, Promises.Valid,
        [
            Handler.OnPolygons(NtsOverlay.Legacy),
        ]),
        Of<BuiltInEngine>("float-predicates", Precision.Float64, default, Promises.None,
        [
            Handler.Of<PredicateProblem>(PredicateQueries.Kind.Operations, FloatPredicates.Solve),
        ]),

        // The true vertices are algebraic, so this reference has to round. Its tolerance is the finest that the judge searches to.
        Of<BuiltInEngine>("exact-curves", Precision.Float64, new(Relative: 1e-9, Absolute: 2e-323), Promises.None,
        [
            Handler.Of<CurvedProblem>(CurvedBooleans.Kind.Operations, problem => problem.AnsweredBy(problem.Truth())),
        ]) with { IsReference = true, RunsByDefault = false },

        // It hangs on some valid shapes, and those timeouts would take many times as long as the rest of a default run.
        Of<Clipper2Lib.ClipperD>("clipper2-triangulator", Precision.Float64, ClipperOverlay.Tolerance, Promises.None,
        [
            Handler.Of<TriangulationProblem>([TriangulationProblem.Name], problem => problem.AnsweredBy(ClipperOverlay.Triangulate(problem.Shape))),
        ]) with { RunsByDefault = false },

        // They only choose among the points, so they are allowed no more than a few thousand units in the last place.
        .. RoundedHulls.All.Select(method => Of<BuiltInEngine>($"float-{method.Name}", Precision.Float64, new(Relative: 1e-12, Absolute: 0), Promises.Valid,
        [
            Handler.Of<PlanarHullProblem>([PlanarHullProblem.Name], problem =>
                problem.AnsweredBy(Enclosed(method.Hull([.. problem.PlanarCloud.Select(point => point.Nearest)])))),
        ]) with { RunsByDefault = false }),
    ];

    /// <summary>Whether a run that names no engine takes this one.</summary>
    public bool RunsByDefault { get; init; } = true;

    public static BuiltInEngine? Named(string name) => All.FirstOrDefault(engine => engine.Declaration.Name == name);

    /// <summary>The known failures of the built-in engines on the default suite.</summary>
    public static Baseline ShippedBaseline() => Baseline.Of(new MemoryStream(Resources.Read("baseline.json")));

    /// <summary>Answers a problem whose operation the engine declares.</summary>
    public Answer Solve(Problem problem) => Handlers.First(handler => handler.Operations.Contains(problem.Operation)).Solve(problem);

    private static PlanarShape Enclosed(Point2[] corners) =>
        corners.Length < 3 ? PlanarShape.Empty : new([new Polygon([corners.Append(corners[0]).Select(corner => (ExactPoint2)corner)])]);

    /// <summary>The engine has the version of the library that holds <typeparamref name="TLibrary"/>.</summary>
    private static BuiltInEngine Of<TLibrary>(string name, Precision precision, Tolerance tolerance, Promises promises, Handler[] handlers)
    {
        string version = typeof(TLibrary).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+', ' ')[0];
        return new(new(name, version, [.. handlers.SelectMany(handler => handler.Operations)], precision, tolerance, promises), handlers);
    }
}

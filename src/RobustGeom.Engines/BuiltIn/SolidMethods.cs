using RobustGeom.Booleans;
using RobustGeom.Methods.Epug;
using RobustGeom.Methods.Hoffmann;
using RobustGeom.Methods.Hybrid;
using RobustGeom.Methods.Perturbed;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Methods.XuKeyser;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Engines.BuiltIn;

/// <summary>The Booleans of solids. Each is a method of the <c>boolean</c> command and an engine.</summary>
internal static class SolidMethods
{
    // Faces that coincide make every voxel on them critical, so each further level would cost four times as much.
    private const int HybridEngineDepth = 5;

    public static SolidMethod Exact { get; } = new(
        "exact",
        (operation, operands, settings) => SolidBoolean.Compute(operation, operands, settings.Logger, settings.Cancellation),
        Precision.Exact,
        default,
        Promises.Closed | Promises.NoSelfIntersection | Promises.Regular);

    public static SolidMethod PlaneBsp { get; } = new(
        "plane-bsp",
        (operation, operands, settings) => PlaneBspBoolean.Compute(operation, operands, settings.Cancellation),
        Precision.Exact,
        default,
        Promises.Closed | Promises.NoSelfIntersection | Promises.Regular);

    public static SolidMethod Hybrid { get; } = new(
        "hybrid",
        (operation, operands, settings) => HybridBoolean.Compute(operation, operands, settings.Depth ?? HybridEngineDepth, settings.Logger, settings.Cancellation),
        Precision.Float64,
        new(Relative: HybridBoolean.RelativeTolerance(HybridEngineDepth), Absolute: 0),
        Promises.Closed | Promises.Regular);

    public static IReadOnlyList<SolidMethod> All { get; } =
    [
        Exact,
        PlaneBsp,
        new("epug", (operation, operands, settings) => EpugBoolean.Compute(operation, operands, settings.Cancellation), Precision.Exact, default, Promises.Closed),
        Hybrid,
        new(
            XuKeyserBoolean.Name,
            (operation, operands, settings) => XuKeyserBoolean.Compute(operation, operands, settings.Cancellation),
            Precision.Float64,
            new(Relative: 1e-15, Absolute: 0),
            Promises.Closed | Promises.Regular),
        new(
            HoffmannBoolean.Name,
            (operation, operands, settings) => HoffmannBoolean.Compute(operation, operands, cancellation: settings.Cancellation),
            Precision.Float64,
            new(Relative: 2e-6, Absolute: 0),
            Promises.Closed),
        new(
            PerturbedBoolean.Name,
            (operation, operands, settings) =>
            {
                var (result, delta) = PerturbedBoolean.Compute(operation, operands, settings.Logger, settings.Cancellation);
                settings.OnDelta?.Invoke(delta);
                return result;
            },
            Precision.Float64,
            new(Relative: PerturbedBoolean.RelativeDelta, Absolute: 0),
            Promises.Closed),
    ];

    public static SolidMethod? Named(string name) => All.FirstOrDefault(method => method.Name == name);
}

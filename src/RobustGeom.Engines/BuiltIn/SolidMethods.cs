using RobustGeom.Booleans;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Engines.BuiltIn;

/// <summary>The Booleans of solids. Each is a method of the <c>boolean</c> command and an engine.</summary>
internal static class SolidMethods
{
    public static SolidMethod Exact { get; } = new(
        "exact",
        (operation, operands, settings) => SolidBoolean.Compute(operation, operands, settings.Logger, settings.Cancellation),
        Precision.Exact,
        default,
        Promises.Closed | Promises.NoSelfIntersection | Promises.Regular);

    public static IReadOnlyList<SolidMethod> All { get; } =
    [
        Exact,
    ];

    public static SolidMethod? Named(string name) => All.FirstOrDefault(method => method.Name == name);
}

using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Witnesses;

/// <summary>
/// Confirms a <see cref="Witness"/> from the operands and the result alone. It computes no Boolean, and its arithmetic
/// (PeterO.Numbers) and geometry are its own, so a fault in the judge or the kernel cannot become a false accusation.
/// </summary>
public static class WitnessChecker
{
    private const double WindingGap = 0.75;

    // Added to twice the proven error of a winding number, so that no witness stands on a narrow margin.
    private const double RoomToSpare = 1e-9;

    /// <summary>
    /// Whether the witness proves what its kind claims. Distances, sides and the truth are decided exactly. A region witness is
    /// turned down when it lies on the result, or clears 3/4 by less than 1e-9 plus twice the winding number's error bound.
    /// No point proves anything against an operand that is open or malformed, as there is then no truth.
    /// </summary>
    /// <exception cref="InvalidInputException">The tolerance is negative or not finite, the operation is unknown, or there is no operand.</exception>
    public static bool Holds(Witness witness, BooleanOperation operation, IReadOnlyList<Mesh> operands, Mesh result, double tolerance)
    {
        Truth.RequireQuestion(operation, operands.Count, tolerance);
        if (witness.Kind != WitnessKind.Malformed && !operands.All(Surface.IsReadable)) return false;
        Surface[] solids = witness.Kind == WitnessKind.Malformed ? [] : [.. operands.Select(operand => new Surface(operand))];
        Oracle boolean = new(
            place => !solids.Any(solid => solid.ComesWithin(tolerance, place)),
            place => Truth.Holds(operation, solids.Select(solid => solid.Winding(place) > 0)));
        return Holds(witness, boolean, result, tolerance) && solids.All(solid => solid.IsClosed());
    }

    /// <summary>The same for any operation whose result is a solid.</summary>
    internal static bool Holds(Witness witness, Oracle truth, Mesh result, double tolerance)
    {
        if (witness.Kind == WitnessKind.Malformed) return !Surface.IsReadable(result) || result.Vertices.Any(vertex => !vertex.IsFinite);
        if (witness.Point is not { IsFinite: true } point || !Surface.IsReadable(result)) return false;

        var site = Site.Of(point);
        return truth.IsDeep(site) && Shows(new Surface(result));

        bool Shows(Surface answer) => witness.Kind switch
        {
            WitnessKind.Region => !answer.ComesWithin(0, site) && IsFarFromTruth(answer.GeneralizedWinding(site)),
            WitnessKind.StraySurface => answer.Carries(site),
            WitnessKind.MissingSurface => witness.Other is { IsFinite: true } other && IsUnseparated(answer, Site.Of(other)),
            _ => false,
        };

        bool IsFarFromTruth((double Value, double Error) winding) =>
            Math.Abs(winding.Value - (truth.Holds(site) ? 1 : 0)) > WindingGap + (2 * winding.Error) + RoomToSpare;

        bool IsUnseparated(Surface answer, Site other) =>
            truth.IsDeep(other) && truth.Holds(site) != truth.Holds(other) && !answer.ComesWithin(tolerance, site, other);
    }
}

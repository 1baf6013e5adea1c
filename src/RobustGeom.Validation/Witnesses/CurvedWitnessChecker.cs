using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Points;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Witnesses;

/// <summary>The proof that a curved result is wrong.</summary>
/// <param name="Kind">A region, a stray curve, or a malformed result.</param>
/// <param name="Point">A deep point, unless the result is malformed.</param>
/// <param name="Piece">The stray piece, counted from 0 through all the result's contours.</param>
/// <param name="Parameter">Where that piece passes through the point.</param>
internal sealed record CurvedWitness(WitnessKind Kind, ExactPoint2 Point = default, int Piece = 0, double Parameter = 0);

/// <summary>Confirms a <see cref="CurvedWitness"/> with no Boolean, no algebraic numbers, and none of the kernel's code or the search's.</summary>
internal static class CurvedWitnessChecker
{
    /// <summary>True only if the witness proves its claim. A point that is all but exactly the tolerance from a curve is turned down.</summary>
    public static bool Holds(CurvedWitness witness, BooleanOperation operation, IReadOnlyList<CurvedPath> operands, CurvedPath result, double tolerance)
    {
        Truth.RequireQuestion(operation, operands.Count, tolerance);
        if (!IsFinite(result)) return witness.Kind == WitnessKind.Malformed;
        if (witness.Kind == WitnessKind.Malformed || !witness.Point.IsFinite || !operands.All(IsFinite)) return false;

        var site = Site.Of(witness.Point.Lifted);
        bool?[] inOperands = [.. operands.Select(operand => CurvedOutline.Holds(operand, site, tolerance))];
        return inOperands.All(holds => holds is not null) && witness.Kind switch
        {
            WitnessKind.Region => CurvedOutline.Holds(result, site, 0) == !Truth.Holds(operation, inOperands.Select(holds => holds!.Value)),
            WitnessKind.StraySurface => result.Pieces.ElementAtOrDefault(witness.Piece) is { } piece && CurvedOutline.Carries(piece, witness.Parameter, site),
            _ => false,
        };
    }

    private static bool IsFinite(CurvedPath path) => path.Points.All(point => point.IsFinite);
}

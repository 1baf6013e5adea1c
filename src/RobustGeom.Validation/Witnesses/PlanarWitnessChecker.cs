using RobustGeom.Booleans;
using RobustGeom.Polygons;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Witnesses;

/// <summary>Confirms a planar <see cref="Witness"/> as <see cref="WitnessChecker"/> does a solid one: with no Boolean, and none of the kernel's code.</summary>
public static class PlanarWitnessChecker
{
    /// <summary>
    /// Whether the witness proves what its kind claims, decided exactly. The operands are read under <paramref name="fill"/>, and the result
    /// as shells and holes. Open rings are closed, and lines and lone points play no part. A region witness on a ring of the result is turned down,
    /// and so is every missing-surface witness: in the plane a result always has an inside, so a region says it better.
    /// </summary>
    /// <exception cref="InvalidInputException">The tolerance is negative or not finite, the operation or rule is unknown, or there is no operand.</exception>
    public static bool Holds(
        Witness witness, BooleanOperation operation, IReadOnlyList<PlanarShape> operands, PlanarShape result, double tolerance,
        FillRule fill = FillRule.ShellsAndHoles)
    {
        Truth.RequireQuestion(operation, operands.Count, tolerance);
        if (!Enum.IsDefined(fill)) throw new InvalidInputException($"There is no fill rule {fill}.");
        if (witness.Kind != WitnessKind.Malformed && !operands.All(Outline.IsFinite)) return false;
        Outline[] shapes = witness.Kind == WitnessKind.Malformed ? [] : [.. operands.Select(operand => new Outline(operand))];
        Oracle boolean = new(
            place => !shapes.Any(shape => shape.ComesWithin(tolerance, place)),
            place => Truth.Holds(operation, shapes.Select(shape => shape.Holds(place, fill))));
        return Holds(witness, boolean, result);
    }

    /// <summary>The same for any operation whose result is a planar shape.</summary>
    internal static bool Holds(Witness witness, Oracle truth, PlanarShape result)
    {
        if (witness.Kind == WitnessKind.Malformed) return !Outline.IsFinite(result);
        if (witness.Point is not { IsFinite: true, Z.Numerator.IsZero: true } point || !Outline.IsFinite(result)) return false;

        var site = Site.Of(point);
        if (!truth.IsDeep(site)) return false;
        var answer = new Outline(result);
        return witness.Kind switch
        {
            WitnessKind.Region => !answer.ComesWithin(0, site) && answer.Holds(site, FillRule.ShellsAndHoles) != truth.Holds(site),
            WitnessKind.StraySurface => answer.Carries(site),
            _ => false,
        };
    }
}

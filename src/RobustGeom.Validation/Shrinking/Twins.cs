using RobustGeom.Perturbation;
using RobustGeom.Points;
using RobustGeom.Rounding;
using RobustGeom.Validation.Campaigns;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Reports;

namespace RobustGeom.Validation.Shrinking;

/// <summary>Puts perturbed twins of a failing Boolean to the engine. If they pass, the cause of the failure is a degeneracy.</summary>
internal static class Twins
{
    // Sizes go down from 2^-6 of the operands' to 2^8 ulps, and a twin's epsilon is 2^-7 of its size.
    private const int CoarsestBits = 6, StepBits = 5, LeastUlpBits = 8, EpsilonBits = 7, Draws = 4;

    // On a larger case the coarse twins would cost more than the shrinking did.
    private const int MostVertices = 1000;

    /// <summary>Goes down the sizes until a twin fails, with one call for each. Null if the problem is no Boolean, is large, or has no valid twin.</summary>
    public static Survival? Probe(Outcome failing, Func<Problem, Outcome> ask, CancellationToken cancellation)
    {
        if (Operand.Of(failing.Problem!) is not [{ Points.Length: > 0 and <= MostVertices } a, { Points.Length: > 0 and <= MostVertices } b]) return null;
        double extent = Math.Max(a.Size, b.Size), largest = failing.Problem!.LargestCoordinate;
        if (extent == 0 || !double.IsFinite(extent) || !double.IsFinite(largest)) return null;
        Precision precision = failing.Engine.Precision;
        FloatGrid grid = precision == Precision.Float32 ? FloatGrid.Floats : FloatGrid.Doubles;
        Survival? found = null;
        for (int power = Math.ILogB(extent) - CoarsestBits; power >= grid.UlpExponent(largest) + LeastUlpBits; power -= StepBits)
        {
            double size = Math.ScaleB(1, power);
            var twin = Enumerable.Range(0, Draws).Select(draw => TwinOf(failing.Problem, size, grid, precision, draw, cancellation)).FirstOrDefault(one => one is not null);
            if (twin is null) continue;

            // With no degeneracy at this epsilon, the case is its own twin.
            if (ReferenceEquals(twin, failing.Problem)) return found ?? new(Survives: true, size);
            if (ask(twin).Assessment is not { } assessment) continue;
            if (assessment.IsFinding) return found ?? new(Survives: true, size);
            found = new(Survives: false, size);
        }

        return found;
    }

    /// <summary>Null unless the draw gives valid operands, which a move that is large beside a thin part may not.</summary>
    private static Problem? TwinOf(Problem problem, double size, FloatGrid grid, Precision precision, int draw, CancellationToken cancellation)
    {
        if (problem is PlanarProblem planar) return Posed(planar.Boolean, [.. Operand.Of(problem).Select((operand, index) => Shaken(operand, size, new("twin", draw, index)).Rounded(precision))]);
        var solid = (SolidProblem)problem;
        try
        {
            PerturbationOptions options = new(Math.ScaleB(size, -EpsilonBits), draw) { FirstDelta = size, MostDelta = size, Grid = grid, KeepsRationals = true, Confirms = false };
            PerturbedSurfaces twin = Perturber.Run(solid.Operands, options, null, cancellation);
            return twin.Delta == 0 ? problem : Posed(solid.Boolean, [new SolidOperand(twin.Part(0)), new SolidOperand(twin.Part(1))]);
        }
        catch (PerturbationException)
        {
            return null;
        }

        Problem? Posed(Booleans.BooleanOperation operation, Operand[] operands) =>
            operands[0].FitFor(precision) is { } first && operands[1].FitFor(precision) is { } second ? first.Pose(operation, second) : null;
    }

    /// <summary>In the plane each vertex is drawn near its place, which all but surely removes every contact, with no epsilon promised.</summary>
    private static Operand Shaken(Operand shape, double size, Dice dice)
    {
        var moves = shape.Points.Distinct().ToDictionary(point => point, _ => (dice.RealPoint(-0.7, 0.7) with { Z = 0 }) * size);
        return shape.Transformed(point => ((Vec3)point.Nearest + moves.GetValueOrDefault(point)).ToPoint());
    }
}

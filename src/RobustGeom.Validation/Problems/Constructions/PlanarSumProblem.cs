using RobustGeom.Minkowski.Planar;
using RobustGeom.Polygons;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The Minkowski sum of two planar shapes.</summary>
internal sealed record PlanarSumProblem() : PlanarConstruction(Name)
{
    public const string Name = "planar.minkowski";

    public override (string Name, string Parameters) Slot => ("PlanarMinkowski", "a, b");

    public override PlanarShape Truth(CancellationToken cancellation = default) => PlanarSum.Compute(Shapes[0], Shapes[1], cancellation: cancellation);

    public override void ConfirmTruth(CancellationToken cancellation) => CrossCheck.RequireSame(
        Truth(cancellation), PlanarSum.Compute(Shapes[0], Shapes[1], PlanarSumMethod.Decomposition, cancellation: cancellation), cancellation, "decomposition");

    protected override Assessment Judge(PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        var oracle = SumOracle.InPlane(Shapes[0], Shapes[1], tolerance);
        Standard<PlanarShape> sum = new(() => Truth(cancellation), truth => [truth], (witness, shape) => PlanarWitnessChecker.Holds(witness, oracle, shape))
        {
            AllWalls = () => SumWalls.Of(Shapes[0], Shapes[1]),
        };
        return Against(sum, result, tolerance, promised, cancellation);
    }
}

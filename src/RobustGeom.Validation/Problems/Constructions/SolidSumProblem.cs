using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The Minkowski sum of two solids.</summary>
internal sealed record SolidSumProblem() : SolidConstruction(Name)
{
    public const string Name = "solid.minkowski";

    public override (string Name, string Parameters) Slot => ("SolidMinkowski", "a, b");

    public override Mesh Truth(CancellationToken cancellation = default) => SolidSum.Compute(Solids[0], Solids[1], cancellation: cancellation).Triangulated();

    public override void ConfirmTruth(CancellationToken cancellation) =>
        CrossCheck.RequireSame(Truth(cancellation), "pieces", SolidSum.Compute(Solids[0], Solids[1], SolidSumMethod.Pieces, cancellation).Triangulated(), cancellation);

    protected override Assessment Judge(Mesh result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        var oracle = SumOracle.InSpace(Solids[0], Solids[1], tolerance);
        Standard<Mesh> sum = new(() => Truth(cancellation), truth => [truth], (witness, surface) => WitnessChecker.Holds(witness, oracle, surface, tolerance))
        {
            AllWalls = () => SumWalls.Of(Solids[0], Solids[1]),
        };
        return Against(sum, result, tolerance, promised, cancellation);
    }
}

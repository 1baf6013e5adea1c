using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The Minkowski sum of two solids.</summary>
internal sealed record SolidSumProblem() : SolidConstruction(Name)
{
    public const string Name = "solid.minkowski";

    public override (string Name, string Parameters) Slot => ("SolidMinkowski", "a, b");

    public override Mesh Truth(CancellationToken cancellation = default) => SolidSum.Compute(Solids[0], Solids[1], cancellation: cancellation).Triangulated();

    public override void ConfirmTruth(CancellationToken cancellation) =>
        CrossCheck.RequireSame(Truth(cancellation), "pieces", SolidSum.Compute(Solids[0], Solids[1], SolidSumMethod.Pieces, cancellation).Triangulated(), cancellation);

    protected override Assessment Judge(Mesh result, double tolerance, Promises promised, CancellationToken cancellation) =>
        Against(SumStandards.For(Solids[0], Solids[1], () => Truth(cancellation), tolerance, cancellation), result, tolerance, promised, cancellation);
}

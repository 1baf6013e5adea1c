using RobustGeom.Minkowski.Planar;
using RobustGeom.Polygons;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>The Minkowski sum of two planar shapes.</summary>
internal sealed record PlanarSumProblem() : PlanarConstruction(Name)
{
    public const string Name = "planar.minkowski";

    public override (string Name, string Parameters) Slot => ("PlanarMinkowski", "a, b");

    public override PlanarShape Truth(CancellationToken cancellation = default) => PlanarSum.Compute(Shapes[0], Shapes[1], cancellation: cancellation);

    public override void ConfirmTruth(CancellationToken cancellation) => CrossCheck.RequireSame(
        Truth(cancellation), PlanarSum.Compute(Shapes[0], Shapes[1], PlanarSumMethod.Decomposition, cancellation: cancellation), cancellation, "decomposition");

    protected override Assessment Judge(PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation) =>
        Against(SumStandards.For(Shapes[0], Shapes[1], () => Truth(cancellation), tolerance, cancellation), result, tolerance, promised, cancellation);
}

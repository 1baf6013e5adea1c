using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems;

/// <summary>A Boolean of planar shapes.</summary>
internal sealed record PlanarProblem(BooleanOperation Boolean, IReadOnlyList<PlanarShape> Operands) : Problem(PlanarBooleans.NameOf(Boolean))
{
    public override double LargestCoordinate => PlanarJudge.LargestCoordinate(Operands);

    public override string? DefectIn(Precision precision)
    {
        foreach (var (index, operand) in Operands.Index())
        {
            if (PlanarCheck.Run(operand).Findings is [var first, ..]) return $"operands[{index}] is not valid ({first.Code})";
            if (!precision.Holds(operand)) return $"operands[{index}] has a coordinate that {WireNames.Of(precision)} cannot hold";
        }

        return null;
    }

    public override void ConfirmTruth(CancellationToken cancellation) => CrossCheck.Planar(Boolean, Operands, FillRule.ShellsAndHoles, cancellation);

    public override Answer ReadAnswer(JsonElement result) => AnsweredBy(ShapeJson.ReadPlanar(result));

    public Answer AnsweredBy(PlanarShape result) => new PlanarAnswer(this, result);

    protected override void WriteOperands(Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        foreach (var operand in Operands) ShapeJson.WritePlanar(writer, operand);
        writer.WriteEndArray();
    }

    internal sealed class PlanarAnswer(PlanarProblem problem, PlanarShape result) : Answer
    {
        private const Promises Properties = Assessments.PlanarProperties;

        public PlanarShape Result => result;

        public override void Write(Utf8JsonWriter writer) => ShapeJson.WritePlanar(writer, result);

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation) => Assessments.Of(
            PlanarJudge.Judge(problem.Boolean, problem.Operands, result, tolerance, promised & Properties, FillRule.ShellsAndHoles, cancellation),
            promised,
            Properties);
    }
}

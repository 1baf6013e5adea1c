using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Fuzzing;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems;

/// <summary>A Boolean of solids.</summary>
internal sealed record SolidProblem(BooleanOperation Boolean, IReadOnlyList<Mesh> Operands) : Problem(SolidBooleans.NameOf(Boolean))
{
    public override double LargestCoordinate => SolidJudge.LargestCoordinate(Operands);

    public override string? DefectIn(Precision precision)
    {
        foreach (var (index, operand) in Operands.Index())
        {
            string? defect = !operand.IsTriangulated ? "has a face that is no triangle"
                : !operand.Corners.All(operand.HasVertex) ? "has an index out of range"
                : !operand.Points.All(point => point.IsFinite) ? "has a non-finite coordinate"
                : !operand.Points.All(point => precision.Holds(point)) ? $"has a coordinate that {WireNames.Of(precision)} cannot hold"
                : SolidCheck.Closedness(operand).Count > 0 ? "is not closed"
                : null;
            if (defect is not null) return $"operands[{index}] {defect}";
        }

        return null;
    }

    /// <summary>The first defect of closed solids, other than that one touches itself, or null.</summary>
    public static string? Invalidity(IReadOnlyList<Mesh> solids) => (
        from operand in solids.Index()
        from defect in SolidCheck.Run(operand.Item.Welded()).Findings
        where !SolidOperand.IsTouchingItself(defect)
        select $"operands[{operand.Index}] is not valid ({defect.Code})").FirstOrDefault();

    public override void ConfirmTruth(CancellationToken cancellation) => CrossCheck.Solids(Boolean, Operands, cancellation);

    public override Answer ReadAnswer(JsonElement result) => AnsweredBy(ShapeJson.ReadSolid(result));

    public Answer AnsweredBy(Mesh result) => new SolidAnswer(this, result);

    protected override void WriteOperands(Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        foreach (var operand in Operands) ShapeJson.WriteSolid(writer, operand);
        writer.WriteEndArray();
    }

    internal sealed class SolidAnswer(SolidProblem problem, Mesh result) : Answer
    {
        private const Promises Properties = Assessments.SolidProperties;

        public Mesh Result => result;

        public override void Write(Utf8JsonWriter writer) => ShapeJson.WriteSolid(writer, result);

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation) =>
            Assessments.Of(SolidJudge.Judge(problem.Boolean, problem.Operands, result, tolerance, promised & Properties, cancellation), promised, Properties);
    }
}

using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.CurvedShapes;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Judging.Curved;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems;

/// <summary>A Boolean of paths of Bézier curves.</summary>
internal sealed record CurvedProblem(BooleanOperation Boolean, IReadOnlyList<CurvedPath> Operands) : Problem(CurvedBooleans.Kind.Operations[(int)Boolean])
{
    public override double LargestCoordinate => CurvedJudge.LargestCoordinate(Operands);

    public override string? DefectIn(Precision precision)
    {
        foreach (var (index, operand) in Operands.Index())
        {
            if (!operand.Points.All(point => point.IsFinite)) return $"operands[{index}] has a non-finite coordinate";
            if (operand.Contours.Length == 0 || operand.Contours.Any(contour => contour.Length == 0)) return $"operands[{index}] is empty, or has an empty contour";
            if (operand.Pieces.Any(piece => piece.IsPoint)) return $"operands[{index}] has a piece with no length";
            if (!operand.Points.All(point => precision.Holds(point.Lifted))) return $"operands[{index}] has a coordinate that {WireNames.Of(precision)} cannot hold";
        }

        return null;
    }

    /// <summary>The exact result, with its control points rounded to doubles.</summary>
    public CurvedPath Truth(CancellationToken cancellation = default) => new(
        [.. new NearOutline(CurvedBoolean.Compute(Boolean, [.. Operands.Select(operand => new[] { operand })], cancellation), cancellation).Rounded()
            .Select(contour => Array.ConvertAll(contour, edge => new PathPiece(edge.Points)))],
        FillRule.NonZero);

    /// <summary>The judge uses no Boolean, so the arrangement's answer is a second opinion. The allowance is for its rounding.</summary>
    public override void ConfirmTruth(CancellationToken cancellation)
    {
        if (new CurvedJudge(Boolean, Operands, (1e-7 * LargestCoordinate) + (4 * double.Epsilon), cancellation).FindWitness(Truth(cancellation)) is { } witness)
        {
            throw new InvalidOperationException($"The cross-check failed: the reference's result is wrong at {witness.Point}.");
        }
    }

    public override Answer ReadAnswer(JsonElement result) => AnsweredBy(ShapeJson.ReadCurved(result));

    public Answer AnsweredBy(CurvedPath result) => new CurvedAnswer(this, result);

    protected override void WriteOperands(Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        foreach (var operand in Operands) ShapeJson.WriteCurved(writer, operand);
        writer.WriteEndArray();
    }

    private sealed class CurvedAnswer(CurvedProblem problem, CurvedPath result) : Answer
    {
        public override void Write(Utf8JsonWriter writer) => ShapeJson.WriteCurved(writer, result);

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation)
        {
            CurvedJudge judge = new(problem.Boolean, problem.Operands, tolerance, cancellation);
            if (judge.FindWitness(result) is not { } witness) return new(judge.IsExact(result) ? Verdict.Exact : Verdict.Pass, []);
            return Assessment.Wrong(WireNames.Of(witness.Kind), Explain(witness), writer =>
            {
                if (witness.Kind == WitnessKind.Malformed) writer.WriteNull("point");
                else writer.WriteStrings("point", [witness.Point.X.ToString(), witness.Point.Y.ToString()]);
                writer.WriteNull("other");
                if (witness.Kind != WitnessKind.StraySurface) return;
                writer.WriteNumber("piece", witness.Piece);
                writer.WriteNumber("parameter", witness.Parameter);
            });
        }

        private string Explain(CurvedWitness witness) => witness.Kind switch
        {
            WitnessKind.Malformed => "The result has a non-finite coordinate.",
            WitnessKind.StraySurface => "The result has a curve at the witness point, far from every operand's curves.",
            _ => CurvedOutline.Holds(result, Site.Of(witness.Point.Lifted), 0) is true ? Assessments.Extra : Assessments.Missing,
        };
    }
}

using System.Text.Json;
using RobustGeom.Meshes;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>A construction whose result is a solid.</summary>
internal abstract record SolidConstruction(string Operation) : Construction(Operation, 3)
{
    /// <summary>The reference's result, in triangles.</summary>
    public abstract Mesh Truth(CancellationToken cancellation = default);

    public sealed override Answer ReadAnswer(JsonElement result) => AnsweredBy(ShapeJson.ReadSolid(result));

    public Answer AnsweredBy(Mesh result) => new SolidAnswer(this, result);

    protected static Assessment Against(Standard<Mesh> standard, Mesh result, double tolerance, Promises promised, CancellationToken cancellation) =>
        Assessed(SolidJudge.Judge(standard, result, tolerance, promised & Assessments.SolidProperties, cancellation), promised, Assessments.SolidProperties);

    protected abstract Assessment Judge(Mesh result, double tolerance, Promises promised, CancellationToken cancellation);

    private sealed class SolidAnswer(SolidConstruction problem, Mesh result) : Answer
    {
        public override void Write(Utf8JsonWriter writer) => ShapeJson.WriteSolid(writer, result);

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation) => problem.Judge(result, tolerance, promised, cancellation);
    }
}

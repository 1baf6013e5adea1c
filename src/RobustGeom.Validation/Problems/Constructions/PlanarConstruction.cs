using System.Text.Json;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>A construction whose result is a planar shape.</summary>
internal abstract record PlanarConstruction(string Operation) : Construction(Operation, 2)
{
    /// <summary>A fresh copy of the points.</summary>
    public ExactPoint2[] PlanarCloud => Array.ConvertAll(Cloud!, point => new ExactPoint2(point));

    /// <summary>The reference's result.</summary>
    public abstract PlanarShape Truth(CancellationToken cancellation = default);

    public virtual PlanarShape ReadResult(JsonElement result) => ShapeJson.ReadPlanar(result);

    public sealed override Answer ReadAnswer(JsonElement result) => AnsweredBy(ReadResult(result));

    public Answer AnsweredBy(PlanarShape result) => new PlanarAnswer(this, new(result.Polygons));

    protected static Assessment Against(Standard<PlanarShape> standard, PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation) =>
        Assessed(PlanarJudge.Judge(standard, result, tolerance, promised & Assessments.PlanarProperties, cancellation), promised, Assessments.PlanarProperties);

    protected abstract Assessment Judge(PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation);

    private sealed class PlanarAnswer(PlanarConstruction problem, PlanarShape result) : Answer
    {
        public override void Write(Utf8JsonWriter writer) => ShapeJson.WritePlanar(writer, result);

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation) => problem.Judge(result, tolerance, promised, cancellation);
    }
}

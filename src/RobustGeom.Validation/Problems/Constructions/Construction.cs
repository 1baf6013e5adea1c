using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>
/// A shape to be made from points, solids or planar shapes, and perhaps from settings, which are the last operand. Shrinking, grouping,
/// pictures and export need no more than this. So a new one is a subclass of <see cref="SolidConstruction"/> or <see cref="PlanarConstruction"/>
/// with its truth and its <see cref="Oracle"/>, a <see cref="ConstructionKind"/>, and a function of the in-process engine.
/// </summary>
internal abstract record Construction(string Operation, int Dimension) : Problem(Operation)
{
    /// <summary>A set of points as the only operand, or null. Planar points lie at z = 0.</summary>
    public ExactPoint[]? Cloud { get; init; }

    public IReadOnlyList<Mesh> Solids { get; init; } = [];

    public IReadOnlyList<PlanarShape> Shapes { get; init; } = [];

    /// <summary>How far the request lets the result stray, besides the engine's tolerance.</summary>
    public virtual double Error => 0;

    /// <summary>The length of the settings' numbers as binary fractions.</summary>
    public virtual long SettingBits => 0;

    public override double LargestCoordinate => Math.Max(
        Math.Max(SolidJudge.LargestCoordinate(Solids), PlanarJudge.LargestCoordinate(Shapes)),
        Math.Min(double.MaxValue, (Cloud ?? []).Where(point => point.IsFinite).Select(point => ((Vec3)point.Nearest).LargestMagnitude).DefaultIfEmpty().Max()));

    /// <summary>The name of the <see cref="Testing.InProcessEngine"/>'s function, and its parameters.</summary>
    public abstract (string Name, string Parameters) Slot { get; }

    /// <summary>The same operands under shorter settings, for the shrinker.</summary>
    public virtual IEnumerable<Construction> WithShorterSettings() => [];

    public override string? DefectIn(Precision precision) => Cloud switch
    {
        // Many libraries will not take fewer, even though these may all be one point.
        { Length: var count } when count <= Dimension => $"there are fewer than {Dimension + 1} points",
        { } points when !points.All(point => point.IsFinite) => "a point has a non-finite coordinate",
        { } points => points.All(point => precision.Holds(point)) ? null : $"a point has a coordinate that {WireNames.Of(precision)} cannot hold",
        _ when Solids.Any(solid => solid.FaceCount == 0) || Shapes.Any(shape => !shape.Vertices.Any()) => "an operand is empty",
        _ => new PlanarProblem(BooleanOperation.Union, Shapes).DefectIn(precision)
            ?? new SolidProblem(BooleanOperation.Union, Solids).DefectIn(precision)
            ?? SolidProblem.Invalidity(Solids),
    };

    protected static Assessment Assessed(Judgement judgement, Promises promised, Promises properties) =>
        Assessments.Of(judgement, promised, properties) is var assessment && judgement.Witness?.Kind == WitnessKind.StraySurface
            ? assessment with { Message = "The result has boundary at the witness point, far from where the true result has any." }
            : assessment;

    /// <summary>Writes the last operand, if there are settings.</summary>
    protected virtual void WriteSettings(Utf8JsonWriter writer)
    {
    }

    protected sealed override void WriteOperands(Utf8JsonWriter writer)
    {
        writer.WriteStartArray();
        if (Cloud is not null) ShapeJson.WriteCloud(writer, Cloud, Dimension);
        foreach (Mesh solid in Solids) ShapeJson.WriteSolid(writer, solid);
        foreach (PlanarShape shape in Shapes) ShapeJson.WritePlanar(writer, shape);
        WriteSettings(writer);
        writer.WriteEndArray();
    }
}

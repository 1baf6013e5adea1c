using System.Text.Json;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Problems;

/// <summary>Cutting a valid shape into triangles.</summary>
internal sealed record TriangulationProblem(PlanarShape Shape) : ShapeProblem(Name, Shape)
{
    public const string Name = "planar.triangulate";

    public override string? DefectIn(Precision precision) => base.DefectIn(precision) ?? (PlanarCheck.Run(Shape).Valid ? null : "the shape is not valid");

    public override Answer ReadAnswer(JsonElement result) => AnsweredBy(ReadTriangles(result));

    /// <summary>Reads triangles as a planar shape, or as <c>{"vertices", "faces"}</c>, where an index that names no vertex gives a NaN corner.</summary>
    public static PlanarShape ReadTriangles(JsonElement result)
    {
        if (result.Optional("faces") is null) return ShapeJson.ReadPlanar(result);
        ExactPoint2[] vertices = [.. result.Items("vertices").Select(point => ShapeJson.TryReadPlanarPoint(point) ?? throw point.IsNot("points", "vertices"))];
        return new(result.Items("faces").Select(face => new Polygon([face.AsItems("faces").Select(Corner)])));

        ExactPoint2 Corner(JsonElement index) => (ShapeJson.TryReadIndex(index) ?? throw index.IsNot("arrays of vertex indices", "faces")) is var at
            && (uint)at < vertices.Length ? vertices[at] : new(double.NaN, double.NaN);
    }

    public Answer AnsweredBy(PlanarShape triangles) => new TriangulationAnswer(Shape, triangles);

    private sealed class TriangulationAnswer(PlanarShape shape, PlanarShape triangles) : Answer
    {
        public override void Write(Utf8JsonWriter writer) => ShapeJson.WritePlanar(writer, triangles);

        public override Assessment Judge(double tolerance, Promises promised, CancellationToken cancellation)
        {
            var (verdict, witness) = TriangulationJudge.Judge(shape, triangles, tolerance, cancellation);
            return witness is null ? new(verdict, []) : Assessment.Wrong(WireNames.Of(witness.Kind), Explain(witness.Kind), writer =>
            {
                if (witness.Point is { } point) writer.WriteStrings("point", [point.X.ToString(), point.Y.ToString()]);
                else writer.WriteNull("point");
            });
        }

        private static string Explain(CoverFault fault) => fault switch
        {
            CoverFault.Gap => "The witness point is inside the shape and in no triangle.",
            CoverFault.Overlap => "The witness point is inside two triangles.",
            CoverFault.Spill => "The witness point is outside the shape and inside a triangle.",
            _ => "The result has a non-finite coordinate, an index out of range, or a part that is no triangle.",
        };
    }
}

using System.Text.Json;
using RobustGeom.Delaunay;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Problems.Constructions;

/// <summary>A Delaunay triangulation of points. Each polygon of a result is a triangle.</summary>
internal sealed record DelaunayProblem() : PlanarConstruction(Name)
{
    public const string Name = "planar.delaunay";

    public override (string Name, string Parameters) Slot => ("Delaunay", "points");

    public override PlanarShape Truth(CancellationToken cancellation = default)
    {
        DelaunayTriangulation made = new(PlanarCloud, cancellation);
        return new(made.Triangles.Select(triangle => new Polygon([[made[triangle.A], made[triangle.B], made[triangle.C], made[triangle.A]]])));
    }

    public override PlanarShape ReadResult(JsonElement result) => TriangulationProblem.ReadTriangles(result);

    public override void ConfirmTruth(CancellationToken cancellation) =>
        CrossCheck.RequireNone(DelaunayCheck.InPlane(PlanarCloud, new DelaunayTriangulation(PlanarCloud, cancellation).ToMesh(), null, cancellation));

    protected override Assessment Judge(PlanarShape result, double tolerance, Promises promised, CancellationToken cancellation)
    {
        var (verdict, witness) = DelaunayJudge.Judge(Cloud!, PlanarHullProblem.Rim(Cloud!, cancellation), result, tolerance, cancellation);
        return witness is null ? new(verdict, []) : Assessment.Wrong(WireNames.Of(witness.Kind), Explain(witness.Kind), writer =>
        {
            if (witness.Point is { } point) writer.WriteStrings("point", [point.X.ToString(), point.Y.ToString()]);
            else writer.WriteNull("point");
            if (witness.Triangle is int triangle) writer.WriteNumber("triangle", triangle);
        });
    }

    private static string Explain(DelaunayFault fault) => fault switch
    {
        DelaunayFault.ForeignVertex => "The witness point is a corner of the result, but was not given.",
        DelaunayFault.LostPoint => "The witness point was given, but is no corner of the result.",
        DelaunayFault.InCircle => "The witness point was given, and is inside the circle round a triangle of the result.",
        DelaunayFault.Gap => "The witness point is inside the convex hull and in no triangle.",
        DelaunayFault.Overlap => "The witness point is inside two triangles.",
        _ => "The result has a non-finite coordinate, an index out of range, or a part that is no triangle.",
    };
}

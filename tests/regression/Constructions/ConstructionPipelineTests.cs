using System.Text;
using System.Text.Json;
using RobustGeom.Hulls;
using RobustGeom.Polygons;
using RobustGeom.Validation.Export;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;
using RobustGeom.Validation.Shrinking;
using RobustGeom.Validation.Testing;

namespace RobustGeom.Tests.Regression.Constructions;

public sealed class ConstructionPipelineTests
{
    private const string Triangle = """{"polygons": [[[[0, 0], [4, 0], [0, 4], [0, 0]]]]}""";

    [Fact]
    public void Every_family_gives_fair_cases_that_survive_the_wire() => Assert.All(
        from kind in ConstructionKind.Each from family in kind.Families from precision in Enum.GetValues<Precision>() select (kind, family, precision),
        one =>
        {
            Problem problem = one.kind.Generate(one.kind.Name, one.family, 3, 1, one.precision);
            Assert.Null(problem.DefectIn(one.precision));
            Assert.Equal(problem.Fingerprint(), Problem.Read(JsonText.Parse(JsonText.CompactObject(problem.WriteFields))).Fingerprint());
        });

    [Theory]
    [InlineData("planar.hull", """[{"points": [[0, 0], [1, 0]]}]""", "fewer than 3 points")]
    [InlineData("planar.hull", """[{"points": [[0, 0], [1, 0], [0, 1, 2]]}]""", "points[2]")]
    [InlineData("planar.delaunay", """[{"points": [[0, 0], [1, 0], ["NaN", 1]]}]""", "non-finite")]
    [InlineData("solid.hull", "[]", "one set of points")]
    [InlineData("solid.minkowski", """[{"vertices": [], "faces": []}, {"vertices": [], "faces": []}]""", "empty")]
    [InlineData("planar.minkowski", "[" + Triangle + """, {"polygons": [[[[0, 0], [4, 4], [4, 0], [0, 4], [0, 0]]]]}]""", "operands[1] is not valid")]
    [InlineData("planar.offset", "[" + Triangle + """, {"radius": 1}]""", "error")]
    [InlineData("planar.offset", "[" + Triangle + """, {"radius": "1/3", "error": 0.1}]""", "a finite double")]
    [InlineData("planar.offset", "[" + Triangle + """, {"radius": 0, "error": 0.1}]""", "the radius is 0")]
    [InlineData("planar.offset", "[" + Triangle + """, {"radius": 1, "error": 0}]""", "the error is")]
    [InlineData("solid.sweep", """[{"vertices": [], "faces": []}, {"path": [], "error": 0}]""", "no pose")]
    [InlineData("solid.sweep", """[{"vertices": [], "faces": []}, {"path": [{"translate": [1, 0, 0], "rotate": {"axis": [0, 0, 1], "degrees": 9}}], "error": 0}]""", "the error is")]
    public void Unfair_operands_are_refused_with_the_reason(string operation, string operands, string reason) => Assert.Contains(
        reason,
        Assert.Throws<InvalidInputException>(() => Asked.Read(operation, operands).DefectIn(Precision.Exact) is { } defect ? throw new InvalidInputException(defect) : 0).Message);

    // Each planted fault shows on the smallest operands, so that is what the shrinker must reach.
    [Theory]
    [InlineData("PlanarHull", 3, "points.txt")]
    [InlineData("SolidHull", 4, "points.txt")]
    [InlineData("Delaunay", 3, "points.txt")]
    [InlineData("PlanarMinkowski", 6, "b.wkt")]
    [InlineData("SolidMinkowski", 8, "b.off")]
    [InlineData("Offset", 3, "settings.json")]
    [InlineData("Sweep", 4, "settings.json")]
    public void A_planted_fault_is_found_shrunk_replayed_and_exported(string slot, int elements, string file)
    {
        InProcessEngine blank = new("planted"), engine = slot switch
        {
            "PlanarHull" => blank with { PlanarHull = points => new([new Polygon([ConvexHull.InPlane(points).Skip(1)])]) },
            "SolidHull" => blank with { SolidHull = points => ConvexHull.InSpace(points).Flipped() },
            "Delaunay" => blank with { Delaunay = _ => PlanarShape.Empty },
            "PlanarMinkowski" => blank with { PlanarMinkowski = (a, _) => a },
            "SolidMinkowski" => blank with { SolidMinkowski = (a, _) => a },
            "Sweep" => blank with { Sweep = (solid, _, _) => solid },
            _ => blank with { Offset = (shape, _, _) => shape },
        };
        var saved = JsonElement.Parse(Assert.Throws<EngineFailedException>(() => engine.AssertFuzz(cases: 1)).Case);
        Assert.Equal(("wrong", elements), (saved.Text("verdict"), Bulk.Of(Problem.Read(saved)).Elements));
        Assert.Equal(Verdict.Wrong, Assert.Throws<EngineFailedException>(() => engine.AssertCase(saved.GetRawText())).Verdict);
        var files = CaseExport.Files(saved);
        Assert.Contains(files, one => one.Name == file);
        Assert.Contains($"{slot} = (", Encoding.UTF8.GetString(files[^1].Bytes));
    }
}

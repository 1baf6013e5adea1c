using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.Epug;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Regression.Methods;

public sealed class EpugTests
{
    [SkippableFact]
    public void Degenerate_pairs_have_their_exact_volumes_and_closed_results()
    {
        using var expected = JsonDocument.Parse(File.ReadAllText(Repository.Shared("cases/solids/expected.json")));
        Assert.NotEmpty(expected.RootElement.EnumerateObject());
        foreach (JsonProperty pair in expected.RootElement.EnumerateObject())
        {
            Mesh[] operands = [.. "ab".Select(side => MeshFile.Read(Repository.Shared($"cases/solids/{pair.Name}-{side}.off")))];
            Rational union = Given("union"), common = Given("intersection");
            foreach (var (operation, volume) in Enum.GetValues<BooleanOperation>().Zip([union, common, Given("difference"), union - common]))
            {
                Assert.Equal((pair.Name, operation, volume), (pair.Name, operation, ClosedVolume(operation, operands)));
            }

            Rational Given(string name) => Rational.Parse(pair.Value.GetProperty(name).GetString());
        }
    }

    [SkippableFact]
    public void Real_models_in_general_position_give_a_valid_union()
    {
        Mesh[] operands = [.. "AB".Select(name => MeshFile.Read(Repository.Shared($"data/trimesh/ball{name}.off")))];
        SolidReport report = SolidCheck.Run(EpugBoolean.Compute(Union, operands));
        Assert.Empty(report.Findings);
        Assert.Equal(SolidBoolean.Compute(Union, operands).SignedVolume(), report.ExactVolume);
    }

    [Fact]
    public void The_second_operand_is_the_one_that_moves()
    {
        // Moving along x parts the cubes in one order. In the other they overlap, and the wall between them goes.
        Mesh left = Shapes.Cube(), right = Shapes.Box(1, -1, -1, 2, 2, 2);
        Assert.Equal(24, EpugBoolean.Compute(Union, [left, right]).FaceCount);
        Assert.Empty(SolidCheck.Run(EpugBoolean.Compute(Union, [right, left])).Findings);
        Assert.Equal((10, 10), (ClosedVolume(Union, left, right), ClosedVolume(Union, right, left)));
    }

    [Fact]
    public void Empty_and_nested_operands_need_no_crossing()
    {
        Mesh hollow = Mesh.Concat(Shapes.Cube(side: 5), Shapes.Cube(1, 1, 1, 3).Flipped()), core = Shapes.Cube(2, 2, 2);
        Assert.Equal(0, EpugBoolean.Compute(Union, [Mesh.Empty, Mesh.Empty]).FaceCount);
        Assert.Equal(98, ClosedVolume(Difference, hollow, Mesh.Empty));
        Assert.Equal(99, ClosedVolume(Union, hollow, core));
        Assert.Equal(0, ClosedVolume(Intersection, hollow, core));
        Assert.Equal(125, ClosedVolume(Union, Mesh.Concat(Shapes.Cube(side: 5), core), core.Flipped()));
    }

    [Fact]
    public void A_junction_that_flat_triangles_close_is_mended()
    {
        // One face of the corner is split at two points of its edge on the x axis, and the other face there is not.
        ExactPoint[] points = [new(0, 0, 0), new(6, 0, 0), new(0, 6, 0), new(0, 0, 6), new(2, 0, 0), new(3, 0, 0)];
        Mesh corner = Mesh.FromTriangles(points, [0, 2, 1, 1, 2, 3, 2, 0, 3, 0, 4, 3, 4, 5, 3, 5, 1, 3, 0, 1, 5, 0, 5, 4]);
        Assert.Equal(new Rational(9, 2), ClosedVolume(Intersection, corner, Shapes.Box(3, -1, -1, 9, 9, 9)));
    }

    [Fact]
    public void Crowded_cells_lose_no_crossing()
    {
        // The far cube leaves all else in one cell of the first level.
        Mesh comb = Mesh.Concat(Enumerable.Range(0, 12).Select(i => Shapes.Box(2 * i, 0, 0, (2 * i) + 1, 24, 2)).Append(Shapes.Cube(1e6, 1e6, 1e6)));
        Mesh across = Mesh.Concat(Enumerable.Range(0, 12).Select(i => Shapes.Box(0, 2 * i, 1, 24, (2 * i) + 1, 3)));
        Assert.Equal(144, ClosedVolume(Intersection, comb, across));
    }

    [Fact]
    public void A_shell_that_crosses_itself_or_is_open_is_refused()
    {
        Mesh cube = Shapes.Cube(), folded = cube.Transformed(p => p == new ExactPoint(1, 1, 1) ? new(0.5, 0.25, -1) : p);
        Assert.Matches("^operand 2: .*meets itself", Refusal(cube, folded));
        Assert.Matches("^operand 3: .*not closed", Refusal(cube, cube, Mesh.FromTriangles(cube.Points, cube.Corners[3..])));

        static string Refusal(params Mesh[] operands) => Assert.Throws<InvalidOperandException>(() => EpugBoolean.Compute(Union, operands)).Message;
    }

    [Fact]
    public void It_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => EpugBoolean.Compute(Union, [Shapes.Cube(), Shapes.Cube()], new(canceled: true)));

    private static Rational ClosedVolume(BooleanOperation operation, params Mesh[] operands)
    {
        Mesh result = EpugBoolean.Compute(operation, operands);
        Assert.True(SolidCheck.Run(result).Closed);
        return result.SignedVolume();
    }
}

using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.Hybrid;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Regression.Methods;

public sealed class HybridTests
{
    private static readonly Mesh[] Cubes = [Shapes.Cube(side: 2), Shapes.Cube(1, 1, 1, side: 2)];

    // Without samples on the seams and corners, these volumes would be off in the third digit.
    [Theory]
    [InlineData(Union, 15)]
    [InlineData(Intersection, 1)]
    [InlineData(Difference, 7)]
    public void Sharp_features_are_kept(BooleanOperation operation, double volume)
    {
        Mesh result = HybridBoolean.Compute(operation, Cubes, depth: 4);
        Assert.Equal(volume, Volume(result), 1e-12);
        Assert.True(SolidCheck.Run(result, weld: false).Manifold);
    }

    [Fact]
    public void A_sheet_thinner_than_a_voxel_survives()
    {
        Mesh result = HybridBoolean.Compute(Difference, [Shapes.Cube(), Shapes.Box(-1, -1, 0.001, 2, 2, 2)], depth: 5);
        Assert.InRange(Volume(result), 0.0008, 0.001001);
    }

    [Theory]
    [InlineData(Union, 1)]
    [InlineData(Difference, -1)]
    public void A_needle_or_a_tunnel_thinner_than_a_voxel_survives(BooleanOperation operation, int sign)
    {
        const double Width = 1.0 / 1024;
        Mesh result = HybridBoolean.Compute(operation, [Shapes.Cube(), Shapes.Box(0.5, 0.5, -0.5, 0.5 + Width, 0.5 + Width, 1.5)], depth: 6);
        Assert.InRange(sign * (Volume(result) - 1) / (Width * Width), 0.85, 1.05);
    }

    [Fact]
    public void Coincident_faces_leave_no_sheet()
    {
        Assert.Equal(0, HybridBoolean.Compute(Difference, [Globes.Globe(4), Globes.Globe(4)], depth: 3).FaceCount);
        Mesh joined = HybridBoolean.Compute(Union, [Shapes.Cube(), Shapes.Cube(x: 1)], depth: 4);
        Assert.Equal(2, Volume(joined), 1e-12);
        Assert.DoesNotContain(joined.Points, point => point.Nearest is { X: > 0.01 and < 1.99, Y: > 0.01 and < 0.99, Z: > 0.01 and < 0.99 });
    }

    [Fact]
    public void Operands_are_where_the_winding_number_is_positive()
    {
        Mesh far = Shapes.Cube(4), nested = Mesh.Concat(Shapes.Cube(side: 3), Shapes.Cube(1, 1, 1));
        Mesh hollow = Mesh.Concat(Shapes.Cube(side: 3), Shapes.Cube(1, 1, 1).Flipped());
        foreach (var (operand, volume) in ((Mesh, double)[])[(Mesh.Concat(Cubes), 15), (nested, 27), (hollow, 26), (Cubes[0].Flipped(), 0), (Mesh.Empty, 0)])
        {
            Assert.Equal(volume + 1, Volume(HybridBoolean.Compute(Union, [operand, far], depth: 5)), 1e-12);
        }
    }

    [Fact]
    public void A_seam_that_the_expression_hides_is_not_refined()
    {
        Formula formula = Formula.Of(Union, [Formula.Of(Xor, [Formula.Of(0), Formula.Of(1)]), Formula.Of(2)]);
        HybridResult result = HybridBoolean.Evaluate(formula, [.. Cubes, Shapes.Cube(-1, -1, -1, side: 5)], depth: 16);
        Assert.Equal((0, 12, (Rational)125), (result.CriticalCells, result.Mesh.FaceCount, result.Mesh.SignedVolume()));
    }

    [Fact]
    public void Critical_cells_double_with_each_level()
    {
        int[] counts = [.. ((int[])[5, 6]).Select(depth => HybridBoolean.Evaluate(Formula.Of(Union, [Formula.Of(0), Formula.Of(1)]), Cubes, depth).CriticalCells)];
        Assert.InRange(counts[1] / (double)counts[0], 1.8, 2.2);
    }

    [Theory]
    [InlineData(-1000)]
    [InlineData(1000)]
    public void The_scale_makes_no_difference(int power) => Assert.Equal(
        HybridBoolean.Compute(Union, Cubes, depth: 3).Points.Select(point => point.ScaleB(power).Nearest),
        HybridBoolean.Compute(Union, [.. Cubes.Select(cube => cube.Transformed(point => point.ScaleB(power)))], depth: 3).Points.Select(point => point.Nearest));

    [Fact]
    public void An_operand_that_touches_the_grid_moves_it()
    {
        var (bounds, exponent) = Scene.FrameOf(Cubes);
        var (x, y, z) = new Grid(bounds, depth: 5, attempt: 0)[new(16, 16, 16)].ScaleB(exponent).Nearest;
        Mesh result = HybridBoolean.Compute(Intersection, [Cubes[0], Shapes.Box(x, y, z, 3, 3, 3)], depth: 5);
        Assert.Equal((2 - x) * (2 - y) * (2 - z), Volume(result), 1e-12);
    }

    [Fact]
    public void Bad_operands_are_refused_and_work_can_be_cancelled()
    {
        Mesh open = Mesh.FromTriangles(Cubes[0].Points, Cubes[0].Corners[3..]), huge = Cubes[0].Transformed(point => point.ScaleB(2000));
        Assert.All([open, huge], bad => Assert.Equal(1, Assert.Throws<InvalidOperandException>(() => HybridBoolean.Compute(Union, [Cubes[1], bad], 4)).Operand));
        Assert.Throws<OperationCanceledException>(() => HybridBoolean.Compute(Union, Cubes, 4, null, new CancellationToken(canceled: true)));
    }

    [SkippableFact]
    public void Degenerate_pairs_are_closed_and_near_their_volumes()
    {
        using var expected = JsonDocument.Parse(File.ReadAllText(Repository.Shared("cases/solids/expected.json")));
        foreach (JsonProperty pair in expected.RootElement.EnumerateObject())
        {
            Mesh[] operands = [.. "ab".Select(side => MeshFile.Read(Repository.Shared($"cases/solids/{pair.Name}-{side}.off")))];
            HybridResult result = HybridBoolean.Evaluate(Formula.Of(Union, [Formula.Of(0), Formula.Of(1)]), operands, depth: 3);
            double truth = Rational.Parse(pair.Value.GetProperty("union").GetString()).ToDouble();
            double contoured = result.CriticalCells * Math.Pow(HybridBoolean.VoxelSize(operands, 3), 3);
            Assert.True(Math.Abs(Volume(result.Mesh) - truth) <= contoured + (1e-12 * truth), pair.Name);
        }
    }

    [SkippableTheory]
    [InlineData("elephant", "knot")]
    [InlineData("anchor", "rotor")]
    public void A_union_of_real_models_is_right_within_a_voxel_and_keeps_the_input(string first, string second)
    {
        Mesh[] operands = [Model(first), Model(second).Mapped((x, y, z) => new((0.8 * x) - (0.6 * y) + 0.03, (0.6 * x) + (0.8 * y), z + 0.011))];
        Mesh result = HybridBoolean.Compute(Union, operands, depth: 7), truth = SolidBoolean.Compute(Union, operands);
        Assert.Equal(1, Volume(result) / truth.Transformed(point => point.Nearest).SignedVolume().ToDouble(), 1e-3);
        Assert.Equal(Verdict.Pass, SolidJudge.Judge(Union, operands, result, HybridBoolean.VoxelSize(operands, 7), Promises.Closed | Promises.Manifold).Verdict);
        ExactPoint[] original = [.. truth.Points.Where(point => point.IsDouble)];
        Assert.InRange(original.Intersect(result.Points).Count(), 0.85 * original.Length, original.Length);

        static Mesh Model(string name) => MeshFile.Read(Repository.Shared($"data/models/{name}.off"));
    }

    private static double Volume(Mesh result)
    {
        Assert.True(SolidCheck.Run(result).Closed);
        return result.SignedVolume().ToDouble();
    }
}

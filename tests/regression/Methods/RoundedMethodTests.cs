using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Engines.BuiltIn;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Regression.Methods;

/// <summary>What xu-keyser and hoffmann must both do.</summary>
public sealed class RoundedMethodTests
{
    public static TheoryData<string> Names => ["xu-keyser", "hoffmann"];

    [Theory]
    [MemberData(nameof(Names))]
    public void Cubes_in_every_kind_of_contact_have_the_volumes_of_their_intervals(string method)
    {
        double[] shifts = [0, 0.5, 1];
        foreach (var (x, y, z) in from x in shifts from y in shifts from z in shifts where x <= y && y <= z select (x, y, z))
        {
            double common = (1 - x) * (1 - y) * (1 - z);
            foreach (var (operation, volume) in new[] { (Union, 2 - common), (Intersection, common), (Difference, 1 - common), (Xor, 2 - (2 * common)) })
            {
                Assert.Equal(volume, ClosedVolume(Of(method, operation, Shapes.Cube(), Shapes.Cube(x, y, z))), 1e-14);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Cavities_holes_and_inverted_shells_count_as_their_winding_says(string method)
    {
        Mesh block = Shapes.Cube(side: 5), core = Shapes.Cube(1, 1, 1, 3), hollow = Mesh.Concat(block, core.Flipped());
        Assert.Equal(99, ClosedVolume(Of(method, Union, hollow, Shapes.Cube(2, 2, 2))), 1e-12);
        Assert.Equal(96, ClosedVolume(Of(method, Difference, hollow, Shapes.Box(2, 2, -1, 3, 3, 6))), 1e-12);
        Assert.Equal(27, ClosedVolume(Of(method, Intersection, Mesh.Concat(block, core), core)), 1e-12);
        Assert.Equal(27, ClosedVolume(Of(method, Union, block.Flipped(), core)), 1e-12);
        Assert.Equal(27, ClosedVolume(Of(method, Union, Mesh.Empty, core)), 1e-12);
        Assert.Equal(0, Of(method, Intersection, core, Mesh.Empty).FaceCount);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Operands_fold_through_results_that_are_not_manifold(string method)
    {
        Mesh[] cubes = [Shapes.Cube(), Shapes.Cube(1, 1, 0), Shapes.Cube(2, 2, 1), Shapes.Cube(0.5, 0.5, 0.25)];
        Assert.Equal(4 - (2 * 0.1875), ClosedVolume(Of(method, Union, cubes)), 1e-14);
        Assert.Equal(4 - (4 * 0.1875), ClosedVolume(Of(method, Xor, cubes)), 1e-14);
        Assert.Equal(2 * 0.1875, ClosedVolume(Of(method, Intersection, Mesh.Concat(cubes[..3]), cubes[3])), 1e-14);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_unfit_operand_is_refused_with_the_reason(string method)
    {
        Mesh cube = Shapes.Cube();
        (Mesh Operand, string Reason)[] unfit =
        [
            (cube.WithFaces(faces => faces.RemoveAt(0)), "not closed"),
            (cube.WithFaces(faces => faces[0][0] = 8), "uses vertex 8"),
            (cube.WithPoint(0, new(double.NaN, 0, 0)), "not finite"),
            (Mesh.Concat(cube, Shapes.Cube(0.5, 0.5, 0.5)), "intersects itself"),
            (Mesh.Concat(cube, cube), "two copies"),
            (Shapes.Tetrahedron(new(0, 0, 0), new(1, 0, 0), new(2, 0, 0), new(0, 0, 1)), "zero area"),
        ];
        foreach (var (operand, reason) in unfit)
        {
            var refusal = Assert.Throws<InvalidOperandException>(() => Of(method, Union, cube, operand));
            Assert.Equal(1, refusal.Operand);
            Assert.Contains(reason, refusal.Cause, StringComparison.Ordinal);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Cancellation_is_honoured(string method) =>
        Assert.Throws<OperationCanceledException>(() => SolidMethods.Named(method)!.Compute(Union, [Shapes.Cube(), Shapes.Cube(0.5)], new(Cancellation: new(canceled: true))));

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void Degenerate_pairs_have_the_volumes_that_Nef_polyhedra_give(string method)
    {
        using var expected = JsonDocument.Parse(File.ReadAllText(Repository.Shared("cases/solids/expected.json")));
        foreach (JsonProperty pair in expected.RootElement.EnumerateObject())
        {
            Mesh[] operands = [.. "ab".Select(side => MeshFile.Read(Repository.Shared($"cases/solids/{pair.Name}-{side}.off")))];
            foreach (var (operation, name) in new[] { (Union, "union"), (Intersection, "intersection"), (Difference, "difference") })
            {
                Mesh result = Of(method, operation, operands);
                Assert.DoesNotContain(SolidCheck.Run(result).Findings, finding => finding.Code == "open-edge");
                double error = ((result.SignedVolume() - VolumeOf(name)) / VolumeOf("union")).ToDouble();
                Assert.True(Math.Abs(error) < 1e-6, $"{pair.Name}, {name}: {error}");
            }

            Rational VolumeOf(string name) => Rational.Parse(pair.Value.GetProperty(name).GetString());
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void Real_models_in_general_position_unite(string method)
    {
        Mesh anchor = MeshFile.Read(Repository.Shared("data/models/anchor.off"));
        Mesh spool = MeshFile.Read(Repository.Shared("data/models/spool.off")).Mapped((x, y, z) => new ExactPoint((0.6 * x) - (0.8 * y) + 0.013, (0.8 * x) + (0.6 * y), z + (0.1 * x) + 0.021));
        Mesh truth = SolidBoolean.Compute(Union, [anchor, spool]).Transformed(point => point.Nearest);
        Assert.Equal(truth.SignedVolume().ToDouble(), ClosedVolume(Of(method, Union, anchor, spool)), 1e-12);
    }

    private static Mesh Of(string method, BooleanOperation operation, params Mesh[] operands) => SolidMethods.Named(method)!.Compute(operation, operands, default);

    private static double ClosedVolume(Mesh result)
    {
        Assert.All(result.Points, point => Assert.True(point.IsDouble));
        Assert.All(SolidCheck.Run(result).Findings, finding => Assert.StartsWith("non-manifold", finding.Code, StringComparison.Ordinal));
        return result.SignedVolume().ToDouble();
    }
}

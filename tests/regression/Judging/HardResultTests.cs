using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Judging;
using RobustGeom.Validation.Judging.Search;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Judging;

public sealed class HardResultTests
{
    [Theory]
    [InlineData(1e-8, 0)]
    [InlineData(1e-8, 1e-6)]
    [InlineData(1e-12, 1e-6)]
    public void A_hair_thin_concave_face_may_be_bent_by_noise(double width, double sideways)
    {
        (double X, double Y)[] rim = [(0, 0), (1, 0), (1, width), (width, width), (width, 1), (0, 1)];
        int[] cap = [0, 1, 2, 3, 4, 5];
        var bracket = new Mesh(
            Enumerable.Range(0, 12).Select(i => new ExactPoint(rim[i % 6].X, rim[i % 6].Y, i / 6)),
            [cap.Reverse(), cap.Select(i => i + 6), .. cap.Select(i => new[] { i, (i + 1) % 6, ((i + 1) % 6) + 6, i + 6 })]);
        Mesh[] operands = [Shapes.Box(0, 0, 0, 1, width, 1), Shapes.Box(0, 0, 0, width, 1, 1)];
        var random = new Random(1);
        for (int attempt = 0; attempt < 20; attempt++)
        {
            Mesh bent = bracket.Transformed(p => Nudged(p, random, new(sideways, sideways, 1e-6)));
            Assert.Equal(Verdict.Pass, SolidJudge.Judge(BooleanOperation.Union, operands, bent, 1e-5, Promises.Regular).Verdict);
        }
    }

    // The result lacks only slivers 2e-18 wide. A probe from one runs along an operand's face, and ends just where that face does.
    [Fact]
    public void A_probe_finds_no_deep_point_in_the_rounding_at_its_end()
    {
        var json = JsonText.Parse("""
            {"operation": "solid.difference", "operands": [{"vertices": [[1, -2, -1], [1, -2, 0], [0, -2, 0], [0, -2, -1], [1, 0, -1], [1,
            1.734723475976807e-18, 0], [0, 1.734723475976807e-18, 0], [0, 0, -1]], "faces": [[1, 3, 0], [1, 2, 3], [7, 5, 4], [7, 6, 5], [4,
            1, 0], [4, 5, 1], [1, 6, 2], [1, 5, 6], [3, 6, 7], [3, 2, 6], [0, 7, 4], [0, 3, 7]]}, {"vertices": [[-1.25, -1, -1.5], [0.75, -1,
            -1.5], [0.75, 0, -1.5], [-1.25, 0, -1.5], [-1.25, -1, 1.5], [0.75, -1, 1.5], [0.75, 0, 1.5], [-1.25, 0, 1.5]], "faces": [[2, 1,
            0], [2, 0, 3], [6, 7, 4], [6, 4, 5], [1, 5, 4], [1, 4, 0], [5, 1, 2], [5, 2, 6], [3, 7, 6], [3, 6, 2], [0, 4, 7], [0, 7, 3]]}],
            "result": {"vertices": [[1, -2, 0], [0, -2, -1], [1, -2, -1], [0, -2, 0], [0.75, 1.3010426069826053e-18, -0.25], [1,
            1.734723475976807e-18, 0], [1, 0, -1], [0.75, 0, -1], [0.75, 1.734723475976807e-18, 0], [1, -1, -0.5], [1, -1, -1], [1, -1, 0],
            [0.5, -1, 0], [0, -1, 0], [0.75, -1, 0], [0, -1, -0.5], [0, -1, -1], [0.5, -1, -1], [0.75, -1, -1], [0.4166666666666667, -1, -1],
            [0, -1, -0.375], [0.75, -0.5, 0], [0.75, -0.16666666666666666, -1], [0.75, 0, 0]], "faces": [[0, 1, 2], [0, 3, 1], [4, 5, 6, 7],
            [8, 5, 4], [9, 0, 2, 10], [6, 9, 10], [11, 0, 9], [6, 5, 11, 9], [0, 12, 13, 3], [0, 11, 12], [11, 5, 8, 14], [1, 15, 16], [1, 3,
            13, 15], [2, 17, 10], [7, 6, 10, 18], [2, 1, 16, 17], [19, 20, 13, 14, 18], [16, 20, 19], [21, 22, 18, 14], [23, 7, 22, 21]]}}
            """u8);
        var answer = Problem.Read(json).ReadAnswer(json.Required("result"));
        Assert.Equal(Verdict.Pass, answer.Judge(2.0002000000000003E-05, Promises.None, default).Verdict);
    }

    [Fact]
    public void Two_doubled_faces_are_wrong_just_when_their_wedge_is_acute()
    {
        // Beside the edge of a wedge of angle t they fill 1 - t / 360° of the view, and nowhere more.
        var random = new Random(1);
        for (int attempt = 0; attempt < 400; attempt++)
        {
            Vec3[] at = [.. Enumerable.Range(0, 4).Select(_ => new Vec3(random.Next(6), random.Next(6), random.Next(6)))];
            Vec3 first = (at[1] - at[0]).Cross(at[2] - at[0]), second = (at[1] - at[0]).Cross(at[3] - at[0]);
            if (first.Dot(at[3] - at[0]) <= 0) continue;
            Mesh solid = Shapes.Tetrahedron(at[0].ToPoint(), at[1].ToPoint(), at[2].ToPoint(), at[3].ToPoint());
            Mesh doubled = Mesh.FromTriangles(solid.Vertices, [.. solid.Corners, .. solid.Corners[..6]]);
            Assert.Equal(first.Dot(second) > 0 ? Verdict.Wrong : Verdict.Pass, SolidJudge.Judge(BooleanOperation.Union, [solid, solid], doubled, 1e-5).Verdict);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_row_of_shells_is_looked_at_from_the_side(int axis)
    {
        Mesh[] cubes = [.. Enumerable.Range(0, 100).Select(i => Shapes.Cube(axis == 0 ? 2 * i : 0, axis == 1 ? 2 * i : 0, axis == 2 ? 2 * i : 0))];
        Mesh row = Mesh.Concat(cubes);
        var rays = new WindingNumbers(row);
        Assert.NotEqual(axis, rays.ClearestAxis);
        Assert.Equal([axis], Enumerable.Range(0, 3).Where(rays.IsCrowded));

        Mesh[] operands = [row, cubes[70]];
        Assert.Equal(99, SolidBoolean.Compute(BooleanOperation.Difference, operands).SignedVolume());
        Mesh cracked = Cracked(Mesh.Concat([.. cubes[..70], .. cubes[71..]]));
        Assert.Equal(Verdict.Pass, SolidJudge.Judge(BooleanOperation.Difference, operands, cracked, 1e-3).Verdict);
        Assert.Equal(Verdict.Wrong, SolidJudge.Judge(BooleanOperation.Union, operands, cracked, 1e-3).Verdict);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void Estimated_winding_numbers_are_near_the_true_ones(int across)
    {
        Mesh block = Mesh.Concat([.. Enumerable.Range(0, across * across * across)
            .Select(i => Shapes.Cube(i % across, i / across % across, i / across / across, side: 0.75))]);
        var surface = new Surface(block);
        var winding = new GeneralizedWinding<Narrow>(new(surface), surface.Rays.Tree.Order);
        var random = new Random(1);
        for (int attempt = 0; attempt < 300; attempt++)
        {
            Vec3 point = new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * across;
            int expected = point.X % 1 < 0.75 && point.Y % 1 < 0.75 && point.Z % 1 < 0.75 ? 1 : 0;
            Assert.Equal(expected, winding.At(point), 1e-9);
            Assert.Equal(expected, winding.EstimateAt(point), 0.05);
        }
    }

    private static Mesh Cracked(Mesh mesh)
    {
        var random = new Random(1);
        return Mesh.FromTriangles(
            mesh.Corners.Select(vertex => Nudged(mesh.Vertices[vertex], random, new(5e-4, 5e-4, 5e-4))), [.. Enumerable.Range(0, mesh.Corners.Length)]);
    }

    private static ExactPoint Nudged(ExactPoint point, Random random, Vec3 most) =>
        (point.Nearest + new Vec3(most.X * random.NextDouble(), most.Y * random.NextDouble(), most.Z * random.NextDouble())).ToPoint();
}

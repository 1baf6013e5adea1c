using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.Perturbed;
using RobustGeom.Perturbation;
using RobustGeom.Points;

namespace RobustGeom.Tests.Regression.Perturbation;

public sealed class PerturberTests
{
    private const double Epsilon = 1e-9;

    /// <summary>Brute force is slow, so it goes through the larger results only in a scaled run.</summary>
    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_reference_pairs_are_parted_by_a_small_delta(bool cuts)
    {
        string[] files = [.. Directory.GetFiles(Repository.Shared("cases/solids"), "*-a.off").Where(path => !path.Contains("extreme-scale", StringComparison.Ordinal)).Order(StringComparer.Ordinal)];
        Assert.Equal(36, files.Length);
        bool isThorough = Environment.GetEnvironmentVariable("ROBUSTGEOM_FUZZ_SCALE") is not null;
        foreach (string file in files)
        {
            Mesh[] pair = [MeshFile.Read(file), MeshFile.Read(file[..^5] + "b.off")];
            PerturbedSurfaces result = Perturber.Run(pair, new(Epsilon, 1) { AlwaysCuts = cuts });
            Assert.True(result.Delta <= 1e-3, $"{file}: {result.Delta}");
            if (isThorough || result.Mesh.FaceCount <= (cuts ? 30 : 50)) PerturbedAssert.Holds(Mesh.Concat(pair), result.Mesh, Epsilon, result.Delta);
        }
    }

    [Fact]
    public void A_surface_with_four_facets_through_a_point_is_cut_and_stitched()
    {
        // A strip joins the four triangles into one surface, which no translation of the whole can mend.
        Mesh four = DetectorTests.Soup(DetectorTests.FourThroughAPoint);
        Mesh given = four.WithFaces(faces => faces.AddRange([[2, 1, 3], [3, 1, 4], [5, 4, 6], [6, 4, 7], [8, 7, 9], [9, 7, 10]]));
        Assert.NotEqual(0, BruteDegeneracies.Count(given, Epsilon)[3]);
        PerturbedSurfaces result = Perturber.Run([given], new(Epsilon));
        Assert.True(result is { Terrains: >= 4, Connectors: > 0 }, $"{result.Terrains} terrains");
        PerturbedAssert.Holds(given, result.Mesh, Epsilon, result.Delta);
    }

    [Fact]
    public void Valid_input_comes_back_as_it_is()
    {
        Mesh given = DetectorTests.Soup(DetectorTests.X + DetectorTests.Y + DetectorTests.Z);
        PerturbedSurfaces result = Perturber.Run([given, Mesh.Empty], new(1));
        Assert.Equal(0, result.Delta);
        Assert.Equal(given.Points, result.Mesh.Points);
        Assert.Equal(given.Corners, result.Mesh.Corners);
        Assert.Equal(0, Perturber.Run([Mesh.Empty], new(1)).Mesh.FaceCount);
    }

    [Theory]
    [InlineData("0 0 0 1 1 1 2 2 2")]
    [InlineData("1 1 1 1 1 1 1 1 1")]
    [InlineData("0 0 0 0 0 0 0 0 0")]
    public void A_triangle_of_zero_area_is_opened_up(string triangle)
    {
        PerturbedSurfaces result = Perturber.Run([DetectorTests.Soup(triangle)], new(Epsilon));
        Assert.InRange(result.Delta, Epsilon / 2, 1e-6);
        PerturbedAssert.Holds(DetectorTests.Soup(triangle), result.Mesh, Epsilon, result.Delta);
    }

    [Fact]
    public void Two_triangles_on_the_same_vertices_are_parted()
    {
        Mesh pillow = DetectorTests.Soup(DetectorTests.P).WithFaces(faces => faces.Add([0, 2, 1]));
        Mesh result = Perturber.Run([pillow], new(Epsilon)).Mesh;
        Assert.Equal((4, 4), (result.Vertices.Length, result.FaceCount));
        Assert.NotEqual(0, result.SignedVolume().Sign);
        Assert.Equal([0, 0, 0, 0], BruteDegeneracies.Count(result, Epsilon));
    }

    [Fact]
    public void A_triangle_in_a_crowd_must_leave_it()
    {
        // Sheets lie 1.5 epsilon apart, and the last one has no room between them.
        Mesh[] sheets = [.. Enumerable.Range(-20, 41).Select(level => Sheet(1.5 * level * Epsilon)), Sheet(0.75 * Epsilon)];
        Assert.Throws<PerturbationException>(() => Perturber.Run(sheets, new(Epsilon) { MostDelta = 20 * Epsilon }));
        PerturbedSurfaces result = Perturber.Run(sheets, new(Epsilon));
        Assert.InRange(result.Delta, 30 * Epsilon, 1000 * Epsilon);
        Assert.Equal(Mesh.Concat(sheets).Points[..^3], result.Mesh.Points[..^3]);

        static Mesh Sheet(double z) => new([new(0, 0, z), new(1, 0, z), new(0, 1, z)], [[0, 1, 2]]);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-1000, 0)]
    [InlineData(330, 0)]
    [InlineData(1000, 0)]
    [InlineData(0, 1 << 30)]
    public void The_Boolean_is_as_good_at_any_scale_and_place(int power, double offset)
    {
        Mesh[] operands = [.. new[] { Polyhedra.TetrahedraOnAnEdge, Shapes.Cube() }.Select(mesh => mesh.Mapped((x, y, z) => new ExactPoint(x + offset, y, z).ScaleB(power)))];
        var (result, delta) = PerturbedBoolean.Compute(BooleanOperation.Union, operands);
        Assert.InRange(Math.ScaleB(delta, -power), 1e-13, 1e-5);
        Assert.Equal(7.0 / 6, result.SignedVolume().ScaleB(-3 * power).ToDouble(), tolerance: 1e-5);
    }

    [Fact]
    public void A_shell_far_below_delta_is_left_out()
    {
        var (result, delta) = PerturbedBoolean.Compute(BooleanOperation.Union, [Shapes.Cube(1, 1, 1), Globes.Globe(20).Transformed(point => point.ScaleB(-50))]);
        Assert.Equal(1, result.SignedVolume());
        Assert.InRange(delta, Math.ScaleB(1, -50), 1e-7);
    }

    [Fact]
    public void The_Boolean_refuses_what_it_cannot_take()
    {
        Assert.Equal(0, PerturbedBoolean.Compute(BooleanOperation.Union, [Mesh.Empty, Mesh.Empty]).Result.FaceCount);
        Assert.Contains("not closed", Refusal(Shapes.Cube().WithFaces(faces => faces.RemoveAt(0))));
        Assert.Contains("not finite", Refusal(Shapes.Cube().WithPoint(0, new(double.NaN, 0, 0))));
        Assert.Contains("beyond the range", Refusal(Shapes.Cube().Transformed(point => point.ScaleB(2000))));
        Assert.Contains("too small", Refusal(Shapes.Cube().Transformed(point => point.ScaleB(-1070))));

        static string Refusal(Mesh operand) => Assert.ThrowsAny<InvalidInputException>(() => PerturbedBoolean.Compute(BooleanOperation.Union, [operand, operand])).Message;
    }
}

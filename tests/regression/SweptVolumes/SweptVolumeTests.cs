using System.Text.Json;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.SweptVolumes;
using RobustGeom.SweptVolumes.Thinning;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators.Building;
using RobustGeom.Validation.Json;

namespace RobustGeom.Tests.Regression.SweptVolumes;

/// <summary>The answers are closed forms, and volumes from CGAL's Nef polyhedra.</summary>
public sealed class SweptVolumeTests
{
    private static readonly ExactPoint Up = new(0, 0, 1);
    private static readonly Mesh Centred = Shapes.Cube(-1, -1, -1, 2);

    [Theory]
    [InlineData("cube", "0 0 0", "1", 0)]
    [InlineData("cube", "5 5 5, 5 5 5, 5 5 5", "1", 0)]
    [InlineData("cube", "0 0 0, 1 2 3", "7", 0)]
    [InlineData("cube", "0 0 0, 1 2 3, 1 2 3, 0 0 0", "7", 0)]
    [InlineData("cube", "0 0 0, 2 1 0", "4", 0)]
    [InlineData("cube", "0 0 0, 2 0 0, 2 2 0", "5", 0)]
    [InlineData("cube", "0 0 0, 2 0 0, 2 2 0, 0 2 0, 0 0 0", "8", 1)]
    [InlineData("cube", "0 0 0, 1 0 0, 1 1 0, 0 1 0, 0 0 0", "4", 0)]
    [InlineData("tetrahedron", "0 0 0, 1 1 1", "5/3", 0)]
    [InlineData("large cube", "0 0 0, 1 1 1", "112", 0)]
    [InlineData("hollow", "0 0 0, 1 0 0", "76", 0)] // 5 × 4 × 4, less 1 × 2 × 2.
    [InlineData("hollow", "0 0 0, 2 0 0", "96", 0)]
    [InlineData("overlapping", "0 0 0, 0 0 1", "21", 0)]
    [InlineData("on an edge", "0 0 0, 1 0 0", "4", 0)]
    public void Translations_are_exact(string name, string places, string volume, int genus)
    {
        Pose[] path = [.. places.Split(", ").Select(place => place.Split(' ').Select(int.Parse).ToArray()).Select(p => new Pose(new(p[0], p[1], p[2])))];
        Mesh swept = SweptVolume.Compute(Named(name), path);
        SolidReport report = SolidCheck.Run(swept);
        Assert.Equal((Rational.Parse(volume), true, genus), (swept.SignedVolume(), report.Valid, (int)report.Genus!));
        Assert.Empty(SweptVolumeCheck.Run(Named(name), path, swept, 0, samples: 8));
    }

    // The triangle of the half square is no solid, so a prism on it stands in, less its own volume.
    [Fact]
    public void A_face_sweeps_its_area_times_the_distance() =>
        Assert.Equal(1, SweptVolume.Compute(Polyhedra.TriangularPrism(), [default, new(new(0, 0, 2))]).SignedVolume() - Polyhedra.TriangularPrism().SignedVolume());

    [SkippableFact]
    public void The_reference_cases_have_their_exact_volumes()
    {
        string[] lines = File.ReadAllLines(Repository.Shared("cases/sweep.jsonl"));
        Assert.NotEmpty(lines);
        Assert.All(lines.Select(line => JsonElement.Parse(line)), known => Assert.Equal(
            Rational.Parse(known.GetProperty("exactVolume").GetString()),
            SweptVolume.Compute(ShapeJson.ReadSolid(known.GetProperty("solid")), PoseFile.Parse(known.GetProperty("path"))).SignedVolume()));
    }

    [Fact]
    public void A_rational_rotation_that_never_changes_is_exact_too()
    {
        Pose[] path = [new(default, new(0, 0, 2), 90), new(new(1, 0, 0), new(0, 0, -5), -90)];
        Assert.Equal(Shapes.Box(-2, 0, 0, 1, 1, 3).Points.ToHashSet(), SweptVolume.Compute(Shapes.Box(0, 0, 0, 1, 2, 3), path).Points.ToHashSet());
    }

    [Fact]
    public void A_quarter_turn_of_a_cube_is_a_cylinder_and_the_error_shrinks_with_the_step()
    {
        double[] errors = [0.16, 0.04, 0.01], gaps = [.. errors.Select(error => AssertRevolved(Centred, 90, error, inner: 0, outer: Math.Sqrt(2)))];
        Assert.All(gaps.Zip(gaps.Skip(1)), pair => Assert.InRange(pair.Second, 0, pair.First / 3));
    }

    [Theory]
    [InlineData(360)]
    [InlineData(-400)]
    public void A_cube_carried_round_an_outside_axis_is_a_ring(int degrees) => AssertRevolved(Centred.Shifted(new(3, 0, 0)), degrees, 0.03, inner: 2, outer: Math.Sqrt(17));

    [Theory]
    [InlineData(-1000, 1)]
    [InlineData(330, 1)]
    [InlineData(1100, 3)]
    public void The_scale_does_not_matter(int power, int divisor)
    {
        Rational factor = new Rational(1, divisor).ScaleB(power), cubed = factor * factor * factor;
        Assert.Equal(7 * cubed, SweptVolume.Compute(Shapes.Cube().Scaled(factor), [default, new(ExactPoint.FromRationals(factor, 2 * factor, 3 * factor))]).SignedVolume());
        Rational turned = SweptVolume.Compute(Centred.Scaled(factor), [default, new(default, Up, 90)], factor / 16).SignedVolume() / cubed;
        Assert.InRange(turned.ToDouble(), 2 * Math.PI * Math.Pow(Math.Sqrt(2) - (1.0 / 16), 2), 4 * Math.PI * (1 + 1e-9));
    }

    [Fact]
    public void Sampled_poses_lie_inside_when_the_axis_changes()
    {
        // The turn goes from (0, 0, 60) to (80, 0, 0), so on the way it is about (4s, 0, 3 - 3s), by 20 times that length.
        const double Error = 0.04;
        Mesh ell = Polyhedra.Prism([(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)]);
        Mesh core = Mesh.Concat(Shapes.Box(Error, Error, Error, 2 - Error, 1 - Error, 1 - Error), Shapes.Box(Error, Error, Error, 1 - Error, 2 - Error, 1 - Error));
        Pose[] path = [new(default, Up, 60), new(new(1, 2, 0), new(1, 0, 0), 80)];
        Mesh swept = SweptVolume.Compute(ell, path, Rational.FromDouble(Error));
        foreach (double share in (double[])[0, 0.13, 0.51, 0.77, 1])
        {
            Vec3 axis = new(4 * share, 0, 3 - (3 * share));
            double half = double.DegreesToRadians(10 * axis.Length);
            Mesh posed = core.Moved(Rotations.By(Math.Cos(half), axis * (Math.Sin(half) / axis.Length))).Shifted(new(share, 2 * share, 0));
            Assert.Equal(0, SolidBoolean.Compute(BooleanOperation.Difference, [posed, swept]).FaceCount);
        }

        Assert.Empty(SweptVolumeCheck.Run(ell, path, swept, Rational.FromDouble(Error), samples: 20));
    }

    [Fact]
    public void Thinning_flattens_ripples_and_keeps_what_is_larger_than_its_tolerance()
    {
        Mesh rippled = Centred.Subdivided().Subdivided().Subdivided().Moved(p => p * (1 + (1e-4 * Math.Sin((91 * p.X) + (57 * p.Y) + (23 * p.Z)))));
        Mesh thinned = Ripples.Removed(rippled, 0.01, default);
        Assert.InRange(thinned.FaceCount, 12, rippled.FaceCount / 10);
        Assert.Equal(0, SolidBoolean.Compute(BooleanOperation.Difference, [Shapes.Cube(-0.989, -0.989, -0.989, 1.978), thinned]).FaceCount);
    }

    [Fact]
    public void The_checker_finds_planted_faults()
    {
        Pose[] line = [default, new(new(1, 0, 0))], turn = [default, new(default, Up, 90)];
        Assert.Equal(["extra-point"], Codes(line, Shapes.Box(-1, -1, -1, Math.BitIncrement(2), 1, 1), 0));
        Assert.Equal(["missing-point"], Codes(line, Shapes.Box(-1, -1, -1, Math.BitDecrement(2), 1, 1), 0));
        Assert.Equal(["missing-point"], Codes(line, Mesh.Empty, 0));
        Assert.Equal(["missing-point"], Codes(turn, Centred, 0.1));
        Assert.Equal(["extra-point"], Codes(turn, Shapes.Box(-1.5, -1.5, -1, 1.5, 1.5, 1), 0.1));
        Assert.Contains("open-edge", Codes(line, Mesh.FromTriangles(Centred.Points, Centred.Corners[3..]), 0));

        static IEnumerable<string> Codes(Pose[] path, Mesh claim, double error) =>
            SweptVolumeCheck.Run(Centred, path, claim, Rational.FromDouble(error), samples: 30).Select(finding => finding.Code);
    }

    [Fact]
    public void What_cannot_be_swept_is_refused()
    {
        Pose[] turn = [default, new(default, Up, 90)];
        Assert.Equal(0, SweptVolume.Compute(Centred.Flipped(), turn).FaceCount);
        Assert.Throws<InvalidOperandException>(() => SweptVolume.Compute(Mesh.FromTriangles(Centred.Points, Centred.Corners[3..]), turn));
        Assert.Throws<OperationCanceledException>(() => SweptVolume.Compute(Centred, turn, cancellation: new(canceled: true)));
        Assert.Contains("no pose", Refusal([], null));
        Assert.Contains("pose 1: the axis is zero", Refusal([default, new(default, default, 5)], null));
        Assert.Contains("not finite", Refusal([new(new(double.NaN, 0, 0))], null));
        Assert.Contains("above 0", Refusal(turn, 0));
        Assert.Contains("more digits", Refusal(turn, Rational.One.ScaleB(-60)));
        Assert.Contains("steps", Refusal([default, new(default, Up, 100_000_000)], null));
        Assert.Contains("too large", Refusal([default, new(default, Up, Rational.One.ScaleB(2000))], null));

        static string Refusal(Pose[] path, Rational? error) => Assert.Throws<InvalidInputException>(() => SweptVolume.Compute(Centred, path, error)).Message;
    }

    /// <summary>Holds a sweep about z to the ring between two radii, from z = -1 to 1. Returns how far its surface is from the ring's.</summary>
    private static double AssertRevolved(Mesh solid, int degrees, double error, double inner, double outer)
    {
        var (swept, bound) = PartUnion.Of(new(solid, [default, new(default, Up, degrees)], Rational.FromDouble(error), default), default);
        var samples =
            from corners in swept.Corners.Select(vertex => (Vec3)swept.Points[vertex].Nearest).Chunk(3)
            from point in corners.Select((corner, at) => (corner + corners[(at + 1) % 3]) / 2).Concat(corners)
            let radius = double.Hypot(point.X, point.Y)
            select Math.Abs(Math.Max(Math.Abs(point.Z) - 1, Math.Max(radius - outer, inner > 0 ? inner - radius : -2)));
        double gap = samples.Max(), volume = 2 * Math.PI * ((outer * outer) - (inner * inner)), walls = 4 * Math.PI * (outer + inner);
        Assert.InRange(bound.ToDouble(), gap, error);
        Assert.InRange(SweptVolume.RoundedVolume(swept).ToDouble(), volume - (walls * gap), volume + (walls * gap));
        SolidReport report = SolidCheck.Run(swept);
        Assert.Equal((true, inner > 0 ? 1 : 0), (report.Valid, (int)report.Genus!));
        return gap;
    }

    private static Mesh Named(string name) => name switch
    {
        "cube" => Shapes.Cube(),
        "tetrahedron" => Polyhedra.Tetrahedron,
        "large cube" => Shapes.Cube(side: 4),
        "hollow" => Mesh.Concat(Shapes.Cube(side: 4), Shapes.Cube(1, 1, 1, 2).Flipped()),
        "overlapping" => Mesh.Concat(Shapes.Cube(side: 2), Shapes.Cube(1, 1, 0, 2)),
        _ => Mesh.Concat(Shapes.Cube(), Shapes.Cube(1, 1)),
    };
}

using System.Text.Json;
using System.Text.RegularExpressions;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using static RobustGeom.Booleans.BooleanOperation;

namespace RobustGeom.Tests.Regression.Methods;

public sealed partial class PlaneBspTests
{
    [SkippableFact]
    public void Degenerate_pairs_have_their_exact_volumes_and_clean_results()
    {
        using var expected = JsonDocument.Parse(File.ReadAllText(Repository.Shared("cases/solids/expected.json")));
        Assert.NotEmpty(expected.RootElement.EnumerateObject());
        foreach (JsonProperty pair in expected.RootElement.EnumerateObject())
        {
            Mesh[] operands = [.. "ab".Select(side => MeshFile.Read(Repository.Shared($"cases/solids/{pair.Name}-{side}.off")))];
            foreach (var (operation, name) in (ReadOnlySpan<(BooleanOperation, string)>)[(Union, "union"), (Intersection, "intersection"), (Difference, "difference")])
            {
                Assert.Equal((pair.Name, name, Rational.Parse(pair.Value.GetProperty(name).GetString())), (pair.Name, name, CleanVolume(PlaneBspBoolean.Compute(operation, operands))));
            }
        }
    }

    [Theory]
    [InlineData(Union, 15)]
    [InlineData(Intersection, 1)]
    [InlineData(Difference, 7)]
    [InlineData(Xor, 14)]
    public void Cubes_that_share_a_corner_have_their_volumes_at_the_ends_of_the_range(BooleanOperation operation, int volume)
    {
        foreach (int power in (int[])[0, -1074, 1022])
        {
            double unit = Math.ScaleB(1, power);
            Mesh result = PlaneBspBoolean.Compute(operation, [Shapes.Cube(side: 2 * unit), Shapes.Cube(unit, unit, unit, 2 * unit)]);
            Assert.Equal(((Rational)volume).ScaleB(3 * power), CleanVolume(result));
        }
    }

    [Fact]
    public void Ridges_that_touch_crosswise_in_a_splitting_plane_get_a_vertex_there()
    {
        // The third shell has a face in the plane of both ridges. Turning the list makes each triangle the first splitter in turn.
        Mesh below = Shapes.Tetrahedron(new(-1, 0, 0), new(1, 0, 0), new(0, 1, -1), new(0, -1, -1));
        Mesh above = Shapes.Tetrahedron(new(0, -1, 0), new(0, 1, 0), new(1, 0, 1), new(-1, 0, 1));
        Mesh flat = Shapes.Tetrahedron(new(2, 0, 0), new(3, 0, 0), new(2, 1, 0), new(2, 0, 1));
        Mesh[] shells = [.. new[] { below, above, flat }.Select(shell => shell.SignedVolume() > 0 ? shell : shell.Flipped())];
        int[] corners = Mesh.Concat(shells).Corners;
        for (int first = 0; first < corners.Length; first += 3)
        {
            Mesh result = PlaneBspBoolean.Compute(Union, [Mesh.FromTriangles(Mesh.Concat(shells).Points, [.. corners[first..], .. corners[..first]])]);
            Assert.Equal(new Rational(3, 2), CleanVolume(result));
            Assert.Contains(new ExactPoint(0, 0, 0), result.Points);
        }
    }

    [Fact]
    public void A_surface_comes_back_from_the_bsps_with_just_its_own_vertices()
    {
        Mesh globe = Globes.Globe(8).Welded();
        var run = LocalBsps.Run(Union, [globe], cutsEverything: true, default);
        Assert.True(run.CriticalCells > 8);
        Assert.True(run.Surface.Points.ToHashSet().SetEquals(globe.Points));
        Assert.Equal(globe.SignedVolume(), CleanVolume(run.Surface));
    }

    [Fact]
    public void Shells_that_nothing_cuts_are_kept_by_their_nesting()
    {
        Mesh hollow = Mesh.Concat(Shapes.Cube(side: 7), Shapes.Cube(1, 1, 1, 5).Flipped(), Shapes.Cube(2, 2, 2, 3)), core = Shapes.Cube(3, 3, 3);
        Assert.Equal(343 - 125 + 27 - 1, CleanVolume(PlaneBspBoolean.Compute(Difference, [hollow, core])));
        Assert.Equal(0, LocalBsps.Run(Difference, [hollow, core], cutsEverything: false, default).CriticalCells);
        Assert.Equal(343, CleanVolume(OuterHull.Of(hollow, isOrientationSensitive: false)));
    }

    [Fact]
    public void Empty_operands_are_empty_sets()
    {
        Assert.Equal(0, PlaneBspBoolean.Compute(Union, []).FaceCount);
        Assert.Equal(0, PlaneBspBoolean.Compute(Intersection, [Shapes.Cube(), Mesh.Empty]).FaceCount);
        Assert.Equal(1, CleanVolume(PlaneBspBoolean.Compute(Xor, [Mesh.Empty, Shapes.Cube()])));
        Assert.Equal(0, OuterHull.Of(Mesh.Empty, isOrientationSensitive: true).FaceCount);
    }

    [Fact]
    public void Operands_that_bound_nothing_are_refused_by_number()
    {
        Mesh cube = Shapes.Cube();
        foreach (var (bad, cause) in (ReadOnlySpan<(Mesh, string)>)[
            (cube.WithFaces(faces => faces.RemoveAt(0)), "not closed"),
            (cube.WithPoint(3, new(double.NaN, 0, 0)), "vertex 3 is not finite"),
            (cube.WithFaces(faces => faces.Add([0, 1, 8])), "uses vertex 8")])
        {
            var error = Assert.Throws<InvalidOperandException>(() => PlaneBspBoolean.Compute(Union, [cube, bad]));
            Assert.Equal(1, error.Operand);
            Assert.Contains(cause, error.Cause);
        }
    }

    [Fact]
    public void Cancelling_stops_it() => Assert.Throws<OperationCanceledException>(() => PlaneBspBoolean.Compute(Union, [Shapes.Cube()], new CancellationToken(true)));

    [Fact]
    public void It_borrows_none_of_the_default_method()
    {
        string[] ours = [.. SourcesIn("Methods/PlaneBsp").Select(File.ReadAllText)];
        Assert.All(ours, source => Assert.DoesNotMatch(@"RobustGeom\.(Intersections|Booleans\.)", source));
        var named = ours.Where(source => source.Contains("using RobustGeom.Booleans;", StringComparison.Ordinal)).SelectMany(source => Name().Matches(source));
        var theirs = typeof(SolidBoolean).Assembly.GetTypes().Where(type => type.Namespace == typeof(SolidBoolean).Namespace && !type.IsNested).Select(type => type.Name);
        Assert.Equal(["BooleanOperation", "InvalidOperandException"], theirs.Intersect(named.Select(name => name.Value)).Order());

        static string[] SourcesIn(string folder) => Directory.GetFiles(Repository.PathOf("src/RobustGeom/" + folder), "*.cs", SearchOption.AllDirectories);
    }

    private static Rational CleanVolume(Mesh result)
    {
        Assert.All(SolidCheck.Run(result).Findings, finding => Assert.StartsWith("non-manifold-", finding.Code, StringComparison.Ordinal));
        return result.SignedVolume();
    }

    // A word after a dot is a member, not a type.
    [GeneratedRegex(@"(?<![.\w])\w+")]
    private static partial Regex Name();
}

using System.Globalization;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Perturbation;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Perturbation;

public sealed class DetectorTests
{
    internal const string P = "0 0 0 8 0 0 0 8 0 ", X = "0 -4 -4 0 8 -4 0 -4 8 ", Y = "-6 0 -6 12 0 -6 -6 0 12 ", Z = "-9 -9 0 18 -9 0 -9 18 0 ";
    internal const string FourThroughAPoint = X + Y + Z + "30 -10 -20 -20 30 -10 -10 -20 30";

    // These four pass at an epsilon of 10, although two of their segments are 9 apart.
    private const string NearSegments = "-200 -200 -150 100 0 75 100 300 75 -100 -200 75 200 0 -150 100 400 -75 "
        + "-200 -100 -66 400 -200 -141 100 200 159 -200 -200 159 300 0 9 -100 200 -141";

    [Theory]
    [InlineData(P + "2 2 0 2 3 4 3 2 4", "0 4")]
    [InlineData(P + "4 0 -2 4 0 2 4 -4 0", "4 0")]
    [InlineData(Y + Z + "1 -1 -1 1 1 1 3 2 -1", "1 3 0")]
    [InlineData(FourThroughAPoint, "16/3 4/3 16/3 0")]
    [InlineData(P + "2 2 -2 2 2 2 2 -4 1", "4 4/5")]
    [InlineData(X + Y + Z, "16 4/3 8")]
    [InlineData(NearSegments, "31250/17 45000/293 4096/17 5184/25")]
    public void The_least_squared_distances_are_the_known_ones(string triangles, string least)
    {
        Mesh mesh = Soup(triangles);
        List<Degeneracy> all = [];
        Detector.Search(mesh.Points, mesh.Corners, 1000, Note, out _, CancellationToken.None);
        var between = all.Where(found => found.Kind != DegeneracyKind.VertexFacet || found.Second.Length == 3);
        Assert.Equal(least.Split(' ').Select(text => Rational.Parse(text)), between.GroupBy(found => found.Kind).OrderBy(kind => kind.Key).Select(kind => kind.Min(found => found.SquaredGap)));

        bool Note(Degeneracy found)
        {
            all.Add(found);
            return true;
        }
    }

    [Fact]
    public void A_distance_of_exactly_epsilon_is_too_near()
    {
        Mesh mesh = Soup(P + "2 2 0.5 2 3 4 3 2 4");
        Finding finding = Assert.Single(DegeneracyCheck.Run(mesh, 0.5).Inherent);
        Assert.Equal(("vertex-facet", 1, new Point3(2, 2, 0.5)), (finding.Code, finding.Count, finding.Where[0].Point));
        Assert.Equal([3, 0], [.. finding.Where[0].Vertices, .. finding.Where[0].Faces]);
        Assert.Empty(DegeneracyCheck.Run(mesh, Math.BitDecrement(0.5)).Inherent);
    }

    [Theory]
    [InlineData("0 0 0 4 2 1 2 1 5", "vertical-facet", 2, 1, 2)]
    [InlineData("0 0 0 4 1 1 0 5 2", "equal-x", 0, 0, 0)]
    [InlineData("0 0 0 8 2 1 1 7 2  4 1 5 9 -6 7 2 -5 6", "concurrent-vertex-edge", 4, 1, 5)]
    [InlineData("-9 -8 0 18 -7 0 -8 19 0  -1 -2 -1 1 2 1 5 -3 3  -3 1 7 6 -2 9 7 5 8", "concurrent-intr2-edge", 0, 0, 0)]
    [InlineData("-4 -1 1 8 2 1 3 17 2  -1 5 4 2 -10 4 19 -3 5  -5 3 7 10 -6 7 -13 -21 8", "concurrent-three-edges", 0, 0, 1)]
    public void Each_kind_that_depends_on_the_axes_is_found_and_other_axes_avoid_it(string triangles, string code, double x, double y, double z)
    {
        Mesh mesh = Soup(triangles);
        DegeneracyCheck found = DegeneracyCheck.Run(mesh, 1e-9);
        Assert.Empty(found.Inherent);
        Assert.Equal(new Point3(x, y, z), Assert.Single(found.DirectionDependent, finding => finding.Code == code).Where[0].Point);

        // A nudge below epsilon leaves it, and one far above removes it.
        Assert.Contains(DegeneracyCheck.Run(Sheared(1e-12), 1e-9).DirectionDependent, finding => finding.Code == code);
        Assert.DoesNotContain(DegeneracyCheck.Run(Sheared(1e-6), 1e-9).DirectionDependent, finding => finding.Code == code);

        Mesh turned = mesh.Transformed(Axes.Choose(mesh, 1e-9, seed: 1, CancellationToken.None).Axes.Turned);
        Assert.Empty(DegeneracyCheck.Run(turned, 1e-9).DirectionDependent);
        Assert.Equal(mesh.Vertices.Select(point => Exact3.Of(point).SquaredLength), turned.Vertices.Select(point => Exact3.Of(point).SquaredLength));

        Mesh Sheared(double by) => mesh.Mapped((p, q, r) => new(p + (by * r), q + (by * r), r));
    }

    [Fact]
    public void The_proved_radii_are_the_known_ones()
    {
        var (local, global) = Perturber.ProvedRadii(1e-12, 10, 10, 10);
        Assert.Equal((2.9288, 4.6320), (Math.Round(local, 4), Math.Round(global, 4)));
    }

    /// <summary>Each nine numbers are a triangle with vertices of its own.</summary>
    internal static Mesh Soup(string triangles)
    {
        ExactPoint[] points = [.. triangles.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(text => double.Parse(text, CultureInfo.InvariantCulture))
            .Chunk(3).Select(point => new ExactPoint(point[0], point[1], point[2]))];
        return Mesh.FromTriangles(points, Enumerable.Range(0, points.Length));
    }
}

using System.Xml.Linq;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Suites;

namespace RobustGeom.Tests.Regression.Hulls;

public sealed class HullTests
{
    [SkippableFact]
    public void The_hull_cases_of_JTS_have_their_stored_corners()
    {
        XElement[] cases = [.. Directory.GetFiles(Repository.Shared("data/jts/general"), "TestConvexHull*.xml").SelectMany(file => XElement.Load(file).Elements("case"))];
        Assert.Equal(14, cases.Length);
        Assert.All(cases, one =>
        {
            ExactPoint2[] points = [.. JtsFile.Geometry(one.Element("a")!.Value).Vertices], hull = [.. ConvexHull.InPlane(points)];
            Assert.Equal(JtsFile.Geometry(one.Descendants("op").Single().Value).Vertices.ToHashSet(), hull.ToHashSet());
            Assert.Empty(HullCheck.InPlane(points, hull));
            Assert.All(Enum.GetValues<PlanarHullMethod>(), method => Assert.Equal(hull, ConvexHull.InPlane(points, method).ToArray()));
        });
    }

    [Fact]
    public void The_manuals_alternating_points_give_the_ends_of_their_segment() =>
        Assert.Equal<ExactPoint2>([new(-999, 0), new(998, 0)], ConvexHull.InPlane(Enumerable.Range(0, 1000).Select(i => new ExactPoint2(i % 2 == 0 ? i : -i, 0))).ToArray());

    [Theory]
    [InlineData(0, "|")]
    [InlineData(1, "(0, 0)|")]
    [InlineData(2, "(0, 0)|(0, 1)")]
    [InlineData(4, "(0, 0) (1, 0)|(1, 1) (0, 1)")]
    public void The_lower_and_upper_chains_part_the_corners_as_the_manual_says(int count, string chains)
    {
        var (lower, upper) = ConvexHull.Chains(Enumerable.Range(0, count).Select(i => new ExactPoint2(i / 2, i % 2)));
        Assert.Equal(chains, $"{string.Join(' ', lower)}|{string.Join(' ', upper)}");
    }

    [Theory]
    [InlineData(1, 9)]
    [InlineData(2, 5)]
    [InlineData(3, 4)]
    [InlineData(4, 3)]
    [InlineData(5, 2)]
    public void A_grid_has_the_corners_and_the_volume_of_its_cube(int dimension, int side)
    {
        IncrementalHull hull = new(dimension, Lattices.Grid(dimension, side));
        Assert.Equal((dimension, 1 << dimension, (long)Math.Pow(side - 1, dimension)), (hull.Dimension, hull.ExtremePoints().Length, hull.Volume()));
    }

    [Fact]
    public void The_cross_polytope_has_two_to_the_d_facets_and_as_many_corner_simplices_of_volume()
    {
        IncrementalHull hull = new(7, Enumerable.Range(0, 14).Select(i => Enumerable.Range(0, 7).Select(axis => (Rational)(axis != i / 2 ? 0 : 1 - (2 * (i % 2)))).ToArray()));
        Assert.Equal((14, 128, new Rational(128, 5040)), (hull.ExtremePoints().Length, hull.Facets.Count(), hull.Volume()));
        Assert.Equal(64, hull.FacetsVisibleFrom([2, 0, 0, 0, 0, 0, 0]).Count);
        Assert.Equal(Side.Boundary, hull.SideOf([new(1, 3), new(-2, 3), 0, 0, 0, 0, 0]));
    }

    [Fact]
    public void The_moment_curve_gives_the_cyclic_polytope_of_Gale()
    {
        IncrementalHull hull = new(4, Enumerable.Range(0, 20).Select(t => new Rational[] { t, t * t, t * t * t, t * t * t * t }));
        Assert.Equal((20, 20 * (20 - 3) / 2), (hull.ExtremePoints().Length, hull.Facets.Count()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1000)]
    [InlineData(330)]
    public void A_grid_in_space_keeps_only_its_corners_at_any_scale(int power)
    {
        Mesh hull = ConvexHull.InSpace(Lattices.Grid(3, 8).Select(p => ExactPoint.FromRationals(p[0] + p[1], p[1] + p[2], p[2]).ScaleB(power)));
        Assert.Equal((8, 12, ((Rational)343).ScaleB(3 * power)), (hull.Points.Length, hull.FaceCount, hull.SignedVolume()));
        Assert.Empty(SolidCheck.Run(hull).Findings);
    }

    [Fact]
    public void Points_that_are_not_finite_or_of_another_dimension_are_refused()
    {
        Assert.Throws<InvalidInputException>(() => ConvexHull.InPlane([new(0, double.NaN)]));
        Assert.Throws<InvalidInputException>(() => ConvexHull.InSpace([new(0, 0, double.PositiveInfinity)]));
        Assert.Throws<ArgumentException>(() => new IncrementalHull(3).Insert([1, 2]));
    }

    [Fact]
    public void Every_algorithm_in_doubles_ends_on_a_rounded_line_and_is_sometimes_wrong()
    {
        Point2[][] clouds = [.. Enumerable.Range(1, 60).Select(k => Enumerable.Range(0, 12).Select(i => new Point2(0.1 * i * k, (0.3 * i) + (0.7 * k))).ToArray())];
        Assert.Equal(6, RoundedHulls.All.Count);
        Assert.All(RoundedHulls.All, method => Assert.NotEqual(0, clouds.Count(cloud =>
        {
            try
            {
                return HullCheck.InPlane(cloud.Select(p => (ExactPoint2)p), method.Hull(cloud).Select(p => (ExactPoint2)p)).Count > 0;
            }
            catch (InvalidOperationException) when (method.Name == "jarvis")
            {
                return true;
            }
        })));
    }
}

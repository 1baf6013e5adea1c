using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Hulls;

public sealed class HullProperties
{
    [SeededProperty(50)]
    public void Every_planar_method_gives_the_checked_hull(Seed seed)
    {
        ExactPoint2[] points = Clouds.InPlane(seed.Dice(), 40), hull = [.. ConvexHull.InPlane(points)];
        Assert.Empty(HullCheck.InPlane(points, hull));
        Assert.All(Enum.GetValues<PlanarHullMethod>(), method => Assert.Equal(hull, ConvexHull.InPlane(points, method).ToArray()));
        IncrementalHull general = new(2, points.Select(point => new[] { point.X, point.Y }));
        Assert.Equal(hull.ToHashSet(), general.ExtremePoints().Select(index => points[index]).ToHashSet());
        Assert.Equal(RingArea.Of(hull), general.Volume());
    }

    [SeededProperty(30)]
    public void The_hull_in_space_is_checked_and_agrees_with_the_general_one(Seed seed)
    {
        Rational[][] cloud = Clouds.Of(seed.Dice(), 3, 40);
        ExactPoint[] points = [.. cloud.Select(p => ExactPoint.FromRationals(p[0], p[1], p[2]))];
        Mesh hull = ConvexHull.InSpace(points);
        Assert.Empty(HullCheck.InSpace(points, hull));
        IncrementalHull general = new(3, cloud);
        Assert.Equal(hull.Points.ToHashSet(), general.ExtremePoints().Select(index => points[index]).ToHashSet());
        Assert.Equal(general.Volume(), hull.SignedVolume());
        Assert.Equal(general.Dimension == 3 ? (2 * hull.Points.Length) - 4 : 0, hull.FaceCount);
    }

    [SeededProperty(12)]
    public void A_hull_of_any_dimension_is_checked_and_places_each_new_point(Seed seed)
    {
        Dice dice = seed.Dice();
        int dimension = dice.Between(1, 5);
        Rational[][] cloud = Clouds.Of(dice, dimension, 12);
        IncrementalHull hull = new(dimension);
        foreach (Rational[] point in cloud)
        {
            var (side, before) = (hull.SideOf(point), hull.ExtremePoints());
            int number = hull.Insert(point);
            Assert.Equal(side == Side.Outside, hull.ExtremePoints().Contains(number));
            if (side != Side.Outside) Assert.Equal<int>(before, hull.ExtremePoints());
            Assert.Empty(hull.FacetsVisibleFrom(point));
        }

        Assert.Empty(HullCheck.Run(hull));
        Assert.Equal<int>(hull.ExtremePoints(), new IncrementalHull(dimension, cloud).ExtremePoints());
        Assert.All(hull.Facets.Take(3), facet => Assert.Equal(Side.Boundary, hull.SideOf(Mean(facet))));
        Assert.All(hull.Simplices.Take(3), simplex => Assert.Equal(Side.Inside, hull.SideOf(Mean(simplex))));

        Rational[] Mean(IList<int> corners) => [.. Enumerable.Range(0, dimension).Select(axis => corners.Aggregate(Rational.Zero, (sum, i) => sum + cloud[i][axis]) / corners.Count)];
    }

    [SeededProperty(40)]
    public void The_algorithms_in_doubles_are_right_on_small_integers(Seed seed)
    {
        Dice dice = seed.Dice();
        Point2[] points = [.. Enumerable.Range(0, dice.Below(30)).Select(_ => new Point2(dice.Below(6), dice.Below(6)))];
        Assert.All(RoundedHulls.All, method => Assert.Empty(HullCheck.InPlane(points.Select(p => (ExactPoint2)p), method.Hull(points).Select(p => (ExactPoint2)p))));
    }
}

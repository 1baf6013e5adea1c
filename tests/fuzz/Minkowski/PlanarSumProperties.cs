using RobustGeom.Booleans;
using RobustGeom.Hulls;
using RobustGeom.Minkowski.Planar;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Tests.Fuzz.Overlay;
using RobustGeom.Triangulation;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Minkowski;

public sealed class PlanarSumProperties
{
    [SeededProperty(25)]
    public void The_methods_agree_commute_and_satisfy_the_checker(Seed seed)
    {
        Dice dice = seed.Dice();
        var place = GridShapes.Placement(dice);
        PlanarShape a = GridShapes.Any(dice).Transformed(place), b = GridShapes.Any(dice).Transformed(place), sum = PlanarSum.Compute(a, b);
        AssertSame(sum, PlanarSum.Compute(b, a));
        AssertSame(sum, PlanarSum.Compute(a, b, PlanarSumMethod.Decomposition));
        Assert.Empty(PlanarSumCheck.Run(a, b, sum));
    }

    [SeededProperty(10)]
    public void A_convex_sum_is_the_hull_of_the_sums_of_vertices(Seed seed)
    {
        Dice dice = seed.Dice();
        PlanarShape a = Hull(GridShapes.Cells(dice, 4).Vertices), b = Hull(GridShapes.Polygons(dice).Vertices);
        PlanarShape hull = Hull(a.Vertices.SelectMany(p => b.Vertices.Select(q => ExactPoint2.FromRationals(p.X + q.X, p.Y + q.Y))));
        Assert.All(Enum.GetValues<PlanarSumMethod>(), method => AssertSame(hull, PlanarSum.Compute(a, b, method)));

        static PlanarShape Hull(IEnumerable<ExactPoint2> points) => ConvexHull.InPlane(points) is { Length: > 2 } corners ? new([new Polygon([corners.AsEnumerable()])]) : new([]);
    }

    [SeededProperty(8)]
    public void Sums_distribute_over_union(Seed seed)
    {
        Dice dice = seed.Dice();
        PlanarShape a = GridShapes.Polygons(dice), b = GridShapes.Polygons(dice), c = GridShapes.Any(dice);
        AssertSame(PlanarSum.Compute(Union(a, b), c), Union(PlanarSum.Compute(a, c), PlanarSum.Compute(b, c)));
    }

    [SeededProperty(8)]
    public void A_point_is_in_the_sum_when_the_shapes_overlap_and_is_a_contact_when_they_only_touch(Seed seed)
    {
        Dice dice = seed.Dice();
        PlanarShape a = GridShapes.Cells(dice, 6), b = dice.OneIn(3) ? GridShapes.Polygons(dice) : GridShapes.Cells(dice, 2);
        PlanarShape sum = PlanarSum.Compute(a, b, keepContacts: true);
        for (int sample = 0; sample < 40; sample++)
        {
            ExactPoint2 x = new(dice.Between(0, 16) / 2.0, dice.Between(0, 16) / 2.0);
            PlanarShape moved = b.Transformed(p => ExactPoint2.FromRationals(x.X - p.X, x.Y - p.Y));
            PlanarShape common = PlanarBoolean.Compute(BooleanOperation.Intersection, [a, moved], keepContacts: true);
            bool isOnEdge = PolygonTriangulation.Boundary(sum).Any(edge => Tangles.SquaredDistance(x, edge.From, edge.To).Sign == 0);
            bool touches = isOnEdge || sum.Points.Contains(x) || sum.Lines.Any(line => Tangles.SquaredDistance(x, line[0], line[1]).Sign == 0);
            Assert.Equal(common.Polygons.IsEmpty && common.Vertices.Any(), touches);
            Assert.Equal(!common.Polygons.IsEmpty, !touches && Tangles.Holds(sum, FillRule.Positive, x));
        }
    }

    [SeededProperty(8)]
    public void An_offset_satisfies_the_checker_and_the_two_sides_bracket_the_area(Seed seed)
    {
        Dice dice = seed.Dice();
        Rational unit = dice.Pick<Rational>(1, 1, 1, new(1, 3), Rational.One.ScaleB(-1000));
        PlanarShape shape = GridShapes.Any(dice).Transformed(p => ExactPoint2.FromRationals(p.X * unit, p.Y * unit));
        Rational radius = unit * new Rational(dice.Between(-4, 6), dice.Pick(2, 4, 7)), error = unit / dice.Pick(1, 10, 40);
        PlanarShape inner = PlanarOffset.Compute(shape, radius, error, OffsetSide.Inside), outer = PlanarOffset.Compute(shape, radius, error);
        Assert.Empty(PlanarOffsetCheck.Run(shape, radius, error, OffsetSide.Inside, inner));
        Assert.Empty(PlanarOffsetCheck.Run(shape, radius, error, OffsetSide.Outside, outer));
        Assert.Empty(PlanarBoolean.Compute(BooleanOperation.Difference, [inner, outer]).Polygons);

        // The truth lies between each and the other side's result for any error.
        Assert.InRange(outer.Area() - PlanarOffset.Compute(shape, radius, error / 20, OffsetSide.Inside).Area(), 0, error, Comparer<Rational>.Default);
        Assert.InRange(PlanarOffset.Compute(shape, radius, error / 20).Area() - inner.Area(), 0, error, Comparer<Rational>.Default);
    }

    private static PlanarShape Union(PlanarShape a, PlanarShape b) => PlanarBoolean.Compute(BooleanOperation.Union, [a, b]);

    private static void AssertSame(PlanarShape a, PlanarShape b) => Assert.Empty(PlanarBoolean.Compute(BooleanOperation.Xor, [a, b]).Polygons);
}

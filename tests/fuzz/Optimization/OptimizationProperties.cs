using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Optimization;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Tests.Fuzz.Minkowski;
using RobustGeom.Tests.Fuzz.Overlay;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Optimization;

public sealed class OptimizationProperties
{
    private static readonly ExactPoint2[] OnACircle =
        [.. from x in Enumerable.Range(-25, 51) from y in Enumerable.Range(-25, 51) where (x * x) + (y * y) == 625 select new ExactPoint2(x, y)];

    [SeededProperty(30)]
    public void The_circle_is_the_least_that_covers_of_those_on_up_to_three_points(Seed seed)
    {
        ExactPoint2[] points = Points(seed.Dice(), 8);
        EnclosingCircle circle = new(points);
        Assert.Empty(EnclosureCheck.Circle(points, circle.Support, circle.Center, circle.SquaredRadius));

        // A triangle's own smallest circle is on its longest side unless it is acute, and the largest of these is the answer.
        var radii = from a in points
                    from b in points
                    from c in points
                    let sides = new[] { Apart(a, b), Apart(b, c), Apart(c, a) }.Order().ToArray()
                    let cross = Tangles.Cross(a, b, c)
                    select sides[2] >= sides[0] + sides[1] ? sides[2] / 4 : sides[0] * sides[1] * sides[2] / (4 * cross * cross);
        Assert.Equal(radii.DefaultIfEmpty(-1).Max(), circle.SquaredRadius);
        Assert.All(points, point => Assert.Equal(Apart(point, circle.Center) == circle.SquaredRadius ? Side.Boundary : Side.Inside, circle.SideOf(point)));
    }

    [SeededProperty(20)]
    public void The_ellipse_meets_the_condition_of_john_and_keeps_its_sides_under_affine_maps(Seed seed)
    {
        Dice dice = seed.Dice();
        ExactPoint2[] points = Points(dice, 9);
        EnclosingEllipse ellipse = new(points), sheared = new(dice.Shuffled(points).Select(Shear));
        Assert.Empty(EnclosureCheck.Ellipse(points, ellipse.Support, ellipse.Conic(), ellipse.Support.Length == 4 ? Rational.One.ScaleB(-56) : 0));
        Assert.DoesNotContain(Side.Outside, points.Select(ellipse.SideOf));
        Assert.All(ellipse.Support, point => Assert.Equal(Side.Outside, new EnclosingEllipse(ellipse.Support.Remove(point)).SideOf(point)));
        Assert.All(points.Concat(GridShapes.Points(dice, 8, 5)), point => Assert.Equal(ellipse.SideOf(point), sheared.SideOf(Shear(point))));

        static ExactPoint2 Shear(ExactPoint2 p) => ExactPoint2.FromRationals(p.Y + (p.X * 7) + 1, p.X / 3);
    }

    [SeededProperty(20)]
    public void No_inscribed_polygon_is_larger(Seed seed)
    {
        Dice dice = seed.Dice();
        ExactPoint2[] points = Points(dice, 14), hull = [.. ConvexHull.InPlane(points)];
        int k = dice.Between(3, 6);
        var largest = InscribedPolygon.OfGreatestArea(points, k);
        Assert.Empty(ExtremeCheck.GreatestArea(points, k, largest));
        Assert.Empty(ExtremeCheck.GreatestPerimeter(points, k - 1, InscribedPolygon.OfGreatestPerimeter(points, k - 1)));
        var subsets = Enumerable.Range(0, 1 << hull.Length).Where(mask => int.PopCount(mask) == Math.Min(k, hull.Length));
        Assert.Equal(subsets.Max(mask => RingArea.Of([.. hull.Where((_, i) => ((mask >> i) & 1) == 1)])), RingArea.Of(largest.AsSpan()));
    }

    [SeededProperty(30)]
    public void No_vertex_is_further_than_a_furthest_neighbor(Seed seed)
    {
        Dice dice = seed.Dice();
        ExactPoint2[] hull = [.. ConvexHull.InPlane(Points(dice, 14))];
        List<ExactPoint2> polygon = [];
        foreach (var (from, to) in hull.Zip(hull.Skip(1).Concat(hull)))
        {
            polygon.AddRange(Enumerable.Repeat(from, dice.Pick(1, 1, 2)));
            if (dice.OneIn(3)) polygon.Add(ExactPoint2.FromRationals((from.X + to.X) / 2, (from.Y + to.Y) / 2));
        }

        if (dice.OneIn(2)) polygon.Reverse();
        Assert.Empty(ExtremeCheck.FurthestNeighbors(polygon, FurthestNeighbors.Of(polygon)));
    }

    [SeededProperty(20)]
    public void No_split_of_the_points_has_smaller_squares(Seed seed)
    {
        ExactPoint2[] points = [default, .. Points(seed.Dice(), 6)];
        TwoCenter squares = TwoCenter.Of(points);
        Assert.Empty(EnclosureCheck.TwoSquares(points, squares));
        Assert.Equal(2 * squares.Radius, Enumerable.Range(0, 1 << (points.Length - 1)).Min(mask => points.Index().GroupBy(one => (mask >> one.Index) & 1, one => one.Item)
            .SelectMany(part => new[] { part.Max(p => p.X) - part.Min(p => p.X), part.Max(p => p.Y) - part.Min(p => p.Y) }).Max()));
    }

    private static Rational Apart(ExactPoint2 a, ExactPoint2 b) => Tangles.SquaredDistance(a, b, b);

    /// <summary>Repeated, collinear, cocircular, on a parabola or an oval, or scattered.</summary>
    private static ExactPoint2[] Points(Dice dice, int most)
    {
        int count = dice.OneIn(4) ? dice.Below(4) : dice.Between(4, most), kind = dice.Below(6);
        return [.. Enumerable.Range(0, count).Select(_ => dice.Between(-12, 12)).Select(t => kind switch
        {
            0 => GridShapes.Points(dice, 1, 3)[0],
            1 => new(t, 2 * t),
            2 => dice.Pick<ExactPoint2>(OnACircle),
            3 => new(t, t * t),
            4 => ExactPoint2.FromRationals(new(16 - (t * t), 16 + (t * t)), new(3 * t, 16 + (t * t))),
            _ => GridShapes.Points(dice, 1, 50)[0],
        }).Select(GridShapes.Placement(dice))];
    }
}

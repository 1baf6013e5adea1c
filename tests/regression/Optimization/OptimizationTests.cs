using RobustGeom.Numbers;
using RobustGeom.Optimization;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Optimization;

public sealed class OptimizationTests
{
    private static readonly ExactPoint2[] Square = [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)];
    private static readonly ExactPoint2[] Pentagon = [new(0, 0), new(9, 0), new(10, 4), new(5, 9), new(0, 3)];

    [Fact]
    public void The_alternating_points_of_the_manual()
    {
        ExactPoint2[] points = [.. Enumerable.Range(0, 1000).Select(i => new ExactPoint2(i % 2 == 0 ? i : -i, 0))], ends = [new(-999, 0), new(998, 0)];
        EnclosingCircle circle = new(points);
        Assert.Equal((new ExactPoint2(-0.5, 0), new Rational(3988009, 4)), (circle.Center, circle.SquaredRadius));
        Assert.Equal(ends, circle.Support);
        EnclosingEllipse ellipse = new(points);
        Assert.Equal(ends, ellipse.Support);
        Assert.Equal((Side.Boundary, Side.Outside, Side.Outside), (ellipse.SideOf(default), ellipse.SideOf(new(999, 0)), ellipse.SideOf(new(0, 5e-324))));
    }

    [Fact]
    public void A_square_has_its_circle_and_a_triangle_the_ellipse_of_steiner()
    {
        Assert.Equal<Rational>([1, 1, 0, 0, 0, -2], new EnclosingEllipse(Square).Conic());
        Assert.Equal(Side.Boundary, new EnclosingEllipse(Square).SideOf(ExactPoint2.FromRationals(new(1, 5), new(7, 5))));
        Assert.Equal<Rational>([1, 1, 1, -1, -1, 0], new EnclosingEllipse([new(0, 0), new(1, 0), new(0, 1)]).Conic());
    }

    [Fact]
    public void The_sides_of_an_irrational_ellipse_are_exact()
    {
        // Through (±2, 0) and (±1, 1) go x² + by² + (3 - b)y = 4.
        EnclosingEllipse ellipse = new([new(-2, 0), new(2, 0), new(1, 1), new(-1, 1)]);

        // The squared area goes as (b² + 10b + 9)² / b³, which is least where b² - 10b - 27 = 0. The conic through (0, y) has b = (4 - 3y) / (y² - y).
        Rational inside = 1, outside = 2;
        for (int step = 0; step < 200; step++)
        {
            Rational y = (inside + outside) / 2, b = (4 - (3 * y)) / ((y * y) - y);
            if (b > 5 && (b * b) - (10 * b) > 27) inside = y;
            else outside = y;
        }

        Assert.Equal((Side.Inside, Side.Outside), (ellipse.SideOf(ExactPoint2.FromRationals(0, inside)), ellipse.SideOf(ExactPoint2.FromRationals(0, outside))));
        Assert.Equal(5 + (2 * Math.Sqrt(13)), ellipse.Conic()[1].ToDouble(), 1e-14);
    }

    [Fact]
    public void Sums_of_roots_compare_exactly()
    {
        static RootSum Sum(params Rational[] squares) => squares.Aggregate((RootSum?)null, (rest, square) => new(rest, square))!;
        Rational hair = Rational.One.ScaleB(-700);
        Assert.Equal([0, 1, -1], new[] { Sum(2, 8, 3), Sum(2, 8 + hair, 3), Sum(2 - hair, 8, 3) }.Select(sum => sum.CompareTo(Sum(3, 18))));
    }

    [Fact]
    public void The_many_near_ties_of_a_regular_polygon_are_decided()
    {
        ExactPoint2[] regular = [.. Enumerable.Range(0, 24).Select(i => new ExactPoint2(double.CosPi(i / 12.0), double.SinPi(i / 12.0)))];
        Assert.Empty(ExtremeCheck.GreatestPerimeter(regular, 13, InscribedPolygon.OfGreatestPerimeter(regular, 13)));
        Assert.Empty(ExtremeCheck.GreatestArea(regular, 7, InscribedPolygon.OfGreatestArea(regular, 7)));
    }

    [Fact]
    public void The_checkers_find_planted_faults()
    {
        ExactPoint2[] obtuse = [new(-4, 3), new(0, 5), new(4, 3)];
        AssertOnly("not-optimal", EnclosureCheck.Circle(obtuse, obtuse, default, 25));
        AssertOnly("uncovered-point", EnclosureCheck.Circle([.. Square, new(2, 0)], [Square[0], Square[2]], default, 2));
        AssertOnly("bad-support", EnclosureCheck.Circle(Square, [Square[0], Square[2]], default, 3));
        AssertOnly("not-optimal", EnclosureCheck.Ellipse(Square, Square, [100, 101, 0, 0, 0, -201], new(1, 1000000)));
        AssertOnly("uncovered-point", EnclosureCheck.Ellipse([.. Square, new(2, 0)], Square, [1, 1, 0, 0, 0, -2]));
        AssertOnly("not-an-ellipse", EnclosureCheck.Ellipse(Square, Square, [2, -1, 0, 0, 0, -1]));
        AssertOnly("uncovered-point", EnclosureCheck.Ellipse(Square, Square[..2], []));
        TwoCenter squares = TwoCenter.Of(Pentagon);
        AssertOnly("not-optimal", EnclosureCheck.TwoSquares(Pentagon, squares with { Radius = squares.Radius + new Rational(1, 1000) }));
        AssertOnly("uncovered-point", EnclosureCheck.TwoSquares(Pentagon, squares with { Radius = squares.Radius - new Rational(1, 1000) }));
        AssertOnly("not-optimal", ExtremeCheck.GreatestArea(Pentagon, 3, Pentagon[..3]));
        AssertOnly("not-optimal", ExtremeCheck.GreatestPerimeter(Pentagon, 2, Pentagon[..2]));
        AssertOnly("bad-answer", ExtremeCheck.GreatestArea(Pentagon, 3, Pentagon));
        AssertOnly("not-optimal", ExtremeCheck.FurthestNeighbors(Square, [2, 3, 0, 0]));

        static void AssertOnly(string code, IReadOnlyList<Finding> findings) => Assert.Equal(code, Assert.Single(findings).Code);
    }

    [Fact]
    public void What_cannot_be_taken_is_refused()
    {
        Assert.Throws<InvalidInputException>(() => FurthestNeighbors.Of([new(0, 3), new(-2, -3), new(3, 1), new(-3, 1), new(2, -3)]));
        Assert.Throws<InvalidInputException>(() => TwoCenter.Of([]));
        Assert.Throws<InvalidInputException>(() => new EnclosingEllipse([new(0, double.NaN)]));
        Assert.Throws<ArgumentOutOfRangeException>(() => InscribedPolygon.OfGreatestArea(Square, 2));
    }
}

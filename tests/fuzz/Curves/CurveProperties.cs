using System.Numerics;
using RobustGeom.Curves;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using static RobustGeom.Tests.Fuzz.Curves.Sketches;

namespace RobustGeom.Tests.Fuzz.Curves;

public sealed class CurveProperties
{
    [SeededProperty(8)]
    public void The_filter_changes_nothing(Seed seed)
    {
        Dice dice = seed.Dice();
        int reach = dice.Pick(1, 2, 1000);
        Rational nudge = dice.OneIn(2) ? 0 : Rational.One.ScaleB(-dice.Between(20, 70));
        List<RationalVector2[]> polygons = [.. Enumerable.Range(0, 3).Select(_ => dice.GridPoints(dice.Between(3, 5), reach))];
        polygons.Add([.. Piece(polygons[0], new(dice.Between(-1, 2), 4), new(dice.Between(3, 5), 4)).Select(p => p + (dice.GridPoints(1)[0] * nudge))]);
        polygons.AddRange(polygons[1][..2], dice.GridPoints(2, reach));
        AssertSame(new(polygons.Select(Bezier)), new(polygons.Select(Bezier), usesFilter: false));
    }

    [SeededProperty(15)]
    public void Quadratic_Beziers_agree_with_conics_and_linear_ones_with_segments(Seed seed)
    {
        Dice dice = seed.Dice();
        RationalVector2[][] triples = [.. Enumerable.Range(0, 5).Select(_ => dice.GridPoints(3)).Where(p => (p[1] - p[0]).Cross(p[2] - p[0]).Sign != 0)];
        RationalVector2[][] pairs = [dice.GridPoints(2), dice.GridPoints(2)];
        Curve[] others = [.. triples.Select(Parabola), .. pairs.Select(p => Curve.Segment(p[0].ToPoint(), p[1].ToPoint()))];
        Curve[] beziers = [.. triples.Select(Bezier), Bezier(pairs[0]), Bezier(Raised(Raised(pairs[1])))];
        AssertSame(new(beziers), new(others));
        AssertSame(new(beziers), new([.. beziers, .. others]));

        // In barycentric coordinates the curve is v² = 4uw.
        static Curve Parabola(RationalVector2[] p) => Curve.ConicArc(
            [.. Product(Form(p[2], p[0]), Form(p[2], p[0])).Zip(Product(Form(p[1], p[2]), Form(p[0], p[1])), (a, b) => a - (4 * b))], p[0].ToPoint(), p[2].ToPoint());

        static Rational[] Form(RationalVector2 a, RationalVector2 b) => [a.Y - b.Y, b.X - a.X, a.Cross(b)];
    }

    [SeededProperty(20)]
    public void Similarities_and_order_change_no_faces_and_no_crossings(Seed seed)
    {
        Dice dice = seed.Dice();
        Sketch[] sketches = dice.Mixture(5);
        Rational scale = dice.OneIn(8) ? Rational.One.ScaleB(dice.Pick(-1100, -1000, -300, 330, 1100)) : new(dice.Between(1, 9), dice.Between(1, 9));
        var map = new Similarity(new RationalVector2(dice.Between(-2, 2), dice.Between(1, 2)) * scale, dice.GridPoints(1)[0] * (scale * dice.Pick(1L, 1L << 50)), dice.OneIn(2));
        SweptCurves before = new(sketches.Drawn()), after = new(dice.Shuffled(sketches).Drawn(map));
        Assert.Equal(before.Faces, after.Faces);
        Assert.Equal(Degrees(before), Degrees(after));

        // Turning moves the vertices of degree two, where x turns back.
        static IEnumerable<int> Degrees(SweptCurves swept) =>
            swept.Graph.Stars.Where((star, vertex) => swept.Map.Points[vertex].IsFinite && star.Length != 2).Select(star => star.Length).Order();
    }

    [SeededProperty(12)]
    public void A_split_or_raised_Bezier_overlaps_its_original(Seed seed)
    {
        Dice dice = seed.Dice();
        RationalVector2[] points = dice.GridPoints(dice.Between(3, 5), 4);
        Rational t = new(dice.Between(1, 6), 7);
        Curve[] parts = [Bezier(Piece(points, t, 0)), Bezier(Raised(Piece(points, t, 1)))];
        Curve other = Bezier(dice.GridPoints(4, 4));
        var together = new SweptCurves([Bezier(points), Bezier(Raised(points)), .. parts]);
        Assert.All(together.Graph.EdgeSupports.Where(arcs => arcs[0] < together.Arcs.Count), arcs => Assert.Equal(0, arcs.Length % 3));
        AssertSame(new([other, Bezier(points), Curve.Point(Piece(points, t, 1)[0].ToPoint())]), new([other, Bezier(points), Bezier(Raised(points)), .. parts]));
    }

    /// <summary>The sweep asks only about neighbours. Here every pair is asked, in other ways.</summary>
    [SeededProperty(12)]
    public void Pairs_of_arcs_agree_with_the_sweep(Seed seed)
    {
        Dice dice = seed.Dice();
        var swept = new SweptCurves([.. dice.Mixture(3).Drawn(), dice.AnyGraph(), dice.AnyGraph()]);
        var (graph, arcs) = (swept.Graph, swept.Arcs);
        foreach (var (i, j) in from i in Enumerable.Range(0, arcs.Count) from j in Enumerable.Range(0, i) select (i, j))
        {
            var (points, overlap) = CurveGeometry.Intersect(arcs[i], arcs[j]);
            CurvePoint[] common = [.. graph.Points.Where((_, vertex) => graph.VertexSupports[vertex].Contains(i) && graph.VertexSupports[vertex].Contains(j))];
            Assert.Equal(graph.EdgeSupports.Exists(edge => edge.Contains(i) && edge.Contains(j)), overlap is not null);
            if (overlap is null) AssertSamePoints(common, [.. points]);
            else AssertSamePoints([common[0], common[^1]], [overlap.Start, overlap.End]);
        }

        foreach (var (left, right) in graph.Points.Zip(graph.Points.Skip(1)).Where(pair => CurveGeometry.CompareX(pair.First, pair.Second) < 0))
        {
            Rational x = CurveGeometry.XBetween(left, right);
            int[] edges = [.. Enumerable.Range(0, swept.Map.Curves.Length).Where(edge => Spans(swept.Map.Curves[edge], left, right))];
            Array.Sort(edges, (a, b) => CurveGeometry.CompareAt(swept.Map.Curves[a], swept.Map.Curves[b], x));
            foreach (var (below, above) in edges.Zip(edges.Skip(1)))
            {
                var (lower, upper) = (swept.Map.Curves[below], swept.Map.Curves[above]);
                Assert.Equal(swept.Map.FaceAbove(below), swept.Map.FaceBelow(above));
                CurvePoint inside = CurveGeometry.PointBetween(lower, upper, x);
                Assert.Equal((1, -1), (swept.Geometry.Side(lower, inside), swept.Geometry.Side(upper, inside)));
                Assert.Equal((-1, -1), (CurveGeometry.CompareRightOf(lower, upper, left), CurveGeometry.CompareLeftOf(lower, upper, right)));
                if (!right.IsFinite || !lower.End.IsFinite || !upper.End.IsFinite) continue;
                bool meet = swept.Map.Target(2 * below) == swept.Map.Target(2 * above) && CurveGeometry.CompareX(lower.End, right) == 0;
                Assert.Equal(meet ? 0 : -1, CurveGeometry.CompareAt(lower, upper, right));
            }
        }

        static bool Spans(CurveArc arc, CurvePoint left, CurvePoint right) => CurveGeometry.CompareX(arc.Start, left) <= 0 && CurveGeometry.CompareX(right, arc.End) <= 0;
    }

    /// <summary>The graphs of p and of p plus a product of powers of (x - r) meet at the chosen r alone, with any order of contact.</summary>
    [SeededProperty(12)]
    public void Contact_of_any_order_is_one_point(Seed seed)
    {
        Dice dice = seed.Dice();
        Rational[] roots = [.. Enumerable.Range(0, dice.Between(2, 6)).Select(_ => new Rational(dice.Between(1, 2), 3))];
        Rational[] gap = roots.Aggregate((Rational[])[new(1, BigInteger.Pow(10, dice.Pick(0, 60)))], (p, root) => [.. p.Append(0).Zip(p.Prepend(0), (a, b) => b - (a * root))]);
        Rational[] first = [.. gap.Select(_ => (Rational)dice.Between(-3, 3))];
        var map = new Similarity(new(dice.Between(1, 3), dice.Between(-2, 2)), default);
        var swept = new SweptCurves([Graph(first), Graph([.. first.Zip(gap, (a, b) => a + b)])]);
        Assert.Equal(roots.Distinct().Count(), swept.Faces);
        Assert.Equal(roots.Distinct().Count(), swept.Graph.Stars.Count(star => star.Length == 4));

        Curve Graph(Rational[] p) => Curve.Bezier(Enumerable.Range(0, p.Length).Select(i => map.Of(new RationalVector2(
            new(i, p.Length - 1), Enumerable.Range(0, i + 1).Select(k => p[k] * Choose(i, k) / Choose(p.Length - 1, k)).Aggregate((a, b) => a + b)))));

        static Rational Choose(int n, int k) => k == 0 ? 1 : Choose(n - 1, k - 1) * n / k;
    }

    [SeededProperty(10)]
    public void Flattening_stays_within_its_error(Seed seed)
    {
        Dice dice = seed.Dice();
        Rational error = new(1, dice.Pick(2, 50));
        var swept = new SweptCurves([.. dice.Mixture(2).Drawn(), dice.AnyGraph()]);
        foreach (CurveArc arc in swept.Map.Curves.Where(arc => arc.Start.IsFinite && arc.End.IsFinite && !arc.IsVertical))
        {
            RationalVector2[] line = [.. arc.Flatten(error).Select(point => RationalVector2.Of(point))];
            CurvePoint at = arc.At(CurveGeometry.XBetween(arc.Start, arc.End));
            for (int sample = 0; sample < 4; sample++)
            {
                RationalVector2 point = RationalVector2.Of(at.Enclose(error / 1000).Low);
                Assert.True(line.Zip(line.Skip(1), (a, b) => SquaredDistance(point, a, b)).Min() <= error * error);
                at = arc.At(dice.OneIn(2) ? CurveGeometry.XBetween(arc.Start, at) : CurveGeometry.XBetween(at, arc.End));
            }
        }

        static Rational SquaredDistance(RationalVector2 p, RationalVector2 a, RationalVector2 b) =>
            (p - a).Dot(b - a).Sign <= 0 ? (p - a).SquaredLength
            : (p - b).Dot(a - b).Sign <= 0 ? (p - b).SquaredLength
            : (p - a).Cross(b - a) * (p - a).Cross(b - a) / (b - a).SquaredLength;
    }

    private static void AssertSame(SweptCurves expected, SweptCurves actual)
    {
        Assert.Equal(expected.Map.Origins, actual.Map.Origins);
        Assert.Equal(expected.Map.FaceOf, actual.Map.FaceOf);
        AssertSamePoints(expected.Map.Points, actual.Map.Points);
    }

    private static void AssertSamePoints(CurvePoint[] expected, CurvePoint[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual, new CurveGeometry().Compare), order => Assert.Equal(0, order));
    }
}

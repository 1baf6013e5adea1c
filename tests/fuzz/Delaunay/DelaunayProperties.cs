using RobustGeom.Delaunay;
using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;
using static RobustGeom.Tests.Fuzz.Hulls.Clouds;

namespace RobustGeom.Tests.Fuzz.Delaunay;

public sealed class DelaunayProperties
{
    [SeededProperty(60)]
    public void Points_and_constraints_give_a_checked_triangulation(Seed seed)
    {
        Dice dice = seed.Dice();
        ExactPoint2[] points = InPlane(dice, 30);
        DelaunayTriangulation triangulation = new(points);
        Assert.Empty(DelaunayCheck.InPlane(points, triangulation.ToMesh()));
        Assert.Equal(points.Distinct(), triangulation.Vertices.Select(vertex => triangulation[vertex]));
        (ExactPoint2 From, ExactPoint2 To)[] segments = [.. points.Take(dice.Below(6)).Select(point => (point, dice.Pick<ExactPoint2>(points)))];
        foreach (var (from, to) in segments) triangulation.Constrain(triangulation.Insert(from), triangulation.Insert(to));
        Assert.Empty(DelaunayCheck.InPlane(points, triangulation.ToMesh(), segments));
    }

    [SeededProperty(30)]
    public void Any_run_of_changes_keeps_it_Delaunay(Seed seed)
    {
        Dice dice = seed.Dice();
        ExactPoint2[] points = InPlane(dice, 16);
        DelaunayTriangulation triangulation = new(points.Take(dice.Below(17)));
        bool hasConstraints = dice.OneIn(2);
        for (int step = 0; step < 2 * points.Length; step++)
        {
            int[] vertices = [.. triangulation.Vertices];
            HashSet<ExactPoint2> expected = [.. vertices.Select(vertex => triangulation[vertex])];
            var segments = triangulation.ConstrainedEdges.Select(edge => (From: triangulation[edge.From], To: triangulation[edge.To])).ToList();
            if (vertices.Length == 0 || dice.OneIn(3))
            {
                expected.Add(triangulation[triangulation.Insert(dice.Pick<ExactPoint2>(points))]);
            }
            else if (hasConstraints && dice.OneIn(3))
            {
                int from = dice.Pick<int>(vertices), to = dice.Pick<int>(vertices);
                segments.Add((triangulation[from], triangulation[to]));
                triangulation.Constrain(from, to);
            }
            else
            {
                int vertex = dice.Pick<int>(vertices);
                expected.Remove(triangulation[vertex]);
                segments.RemoveAll(segment => segment.From == triangulation[vertex] || segment.To == triangulation[vertex]);
                triangulation.Remove(vertex);
            }

            Assert.Empty(DelaunayCheck.InPlane(expected, triangulation.ToMesh(), segments));
            Assert.Equal(Math.Max(triangulation.VertexCount + triangulation.Triangles.Count() - 1, 0), triangulation.Edges.Count());
            Assert.Equal(
                triangulation.Edges.Where(edge => segments.Any(segment => Holds(segment, triangulation[edge.From]) && Holds(segment, triangulation[edge.To]))),
                triangulation.ConstrainedEdges);
        }
    }

    [SeededProperty(40)]
    public void Queries_agree_with_brute_force(Seed seed)
    {
        Dice dice = seed.Dice();
        ExactPoint2[] points = InPlane(dice, 24);
        DelaunayTriangulation all = new(points.Skip(3));
        int count = all.VertexCount;
        for (int i = dice.Below(4); i > 0 && count > 0; i--) all.Constrain(dice.Below(count), dice.Below(count));
        foreach (ExactPoint2 point in points.Take(5))
        {
            Rational? Distance(int? vertex) => vertex is { } v ? SquaredDistance([point.X, point.Y], [all[v].X, all[v].Y]) : null;
            Assert.Equal(all.Vertices.Min(vertex => Distance(vertex)), Distance(all.NearestVertex(point)));
            Assert.True(IsWhere(all, point, all.Locate(point)));
            if (dice.Pick<ExactPoint2>(points) is var other && other != point) AssertWalk(all, point, other);
        }

        ExactPoint2[] boundary = [.. all.Boundary.Select(vertex => all[vertex])];
        Assert.Equal(RingArea.Of(ConvexHull.InPlane(points.Skip(3)).AsSpan()), RingArea.Of(boundary));
        if (all.Dimension == 2) Assert.Equal((2 * all.VertexCount) - 2 - boundary.Length, all.Triangles.Count());
    }

    [SeededProperty(15)]
    public void A_complex_of_any_dimension_is_checked_and_answers_as_brute_force_does(Seed seed)
    {
        Dice dice = seed.Dice();
        int dimension = dice.Between(1, 4);
        Rational[][] cloud = Of(dice, dimension, 13), sites = [.. cloud.Skip(2)];
        int early = dice.Below(14);
        DelaunayComplex complex = new(dimension, sites.Take(early));
        foreach (Rational[] site in sites.Skip(early)) complex.Insert(site);
        Assert.Empty(DelaunayCheck.Run(complex));
        IncrementalHull hull = new(dimension, sites);
        Assert.Equal(hull.ExtremePoints(), complex.FurthestSimplices.SelectMany(simplex => simplex).Distinct().Order());
        foreach (Rational[] point in cloud.Take(sites.Length > 0 ? 3 : 0))
        {
            Rational[] distances = [.. sites.Select(site => SquaredDistance(site, point))];
            Assert.Equal((distances.Min(), distances.Max()), (distances[complex.NearestSite(point)!.Value], distances[complex.FurthestSite(point)!.Value]));
            Rational reach = dice.Pick<Rational>(distances);
            Assert.Equal(Enumerable.Range(0, sites.Length).DistinctBy(i => string.Join(' ', sites[i])).Where(i => distances[i] <= reach), complex.SitesWithin(point, reach));
            if (complex.Locate(point) is { } simplex) Assert.NotEqual(Side.Outside, new IncrementalHull(dimension, simplex.Select(i => sites[i])).SideOf(point));
            else Assert.Equal(Side.Outside, hull.SideOf(point));
        }
    }

    private static bool Holds((ExactPoint2 From, ExactPoint2 To) segment, ExactPoint2 point) =>
        ExactPoint.CompareXY(segment.From.Lifted, point.Lifted) * ExactPoint.CompareXY(segment.To.Lifted, point.Lifted) <= 0 && Turn(segment.From, segment.To, point) == 0;

    private static bool IsWhere(DelaunayTriangulation all, ExactPoint2 point, Location location) => (location.Kind, location.Vertices) switch
    {
        (LocationKind.Vertex, [int a]) => all[a] == point,
        (LocationKind.Edge, [int a, int b]) => all.Neighbours(a).Contains(b) && Holds((all[a], all[b]), point) && all[a] != point && all[b] != point,
        (LocationKind.Triangle, [int a, int b, int c]) =>
            all.Triangles.Contains((a, b, c)) && Turn(all[a], all[b], point) + Turn(all[b], all[c], point) + Turn(all[c], all[a], point) == 3,
        (LocationKind.OutsideHull, [int a, int b]) => Turn(all[a], all[b], point) < 0 && all.Vertices.All(v => Turn(all[a], all[b], all[v]) >= 0),
        (LocationKind.OutsideHull, [int a]) => all.Dimension == 1 && all[a] != point && all.Vertices.All(v => Holds((point, all[v]), all[a])),
        (LocationKind.OutsideAffineHull, []) => new DelaunayTriangulation(all.Vertices.Select(v => all[v]).Append(point)).Dimension > all.Dimension,
        _ => false,
    };

    private static void AssertWalk(DelaunayTriangulation all, ExactPoint2 start, ExactPoint2 to)
    {
        Rational Height(int v) => ((to.X - start.X) * (all[v].Y - start.Y)) - ((to.Y - start.Y) * (all[v].X - start.X));
        Rational Progress(int v) => ((to.X - start.X) * all[v].X) + ((to.Y - start.Y) * all[v].Y);

        // Each wanted triangle meets the line in a segment, which reaches as far as one of its edges' meetings with the line.
        var expected =
            from triangle in all.Triangles
            let corners = new[] { triangle.A, triangle.B, triangle.C }
            let signs = corners.Select(v => Height(v).Sign).ToArray()
            where signs.Contains(1) && (signs.Contains(-1) || signs.Sum() == 1)
            orderby (from a in corners
                     where Height(a).Sign > 0
                     from b in corners
                     where Height(b).Sign <= 0
                     select ((Progress(b) * Height(a)) - (Progress(a) * Height(b))) / (Height(a) - Height(b))).Max()
            select triangle;
        Assert.Equal(expected, all.TrianglesAlong(start, to));
    }
}

using System.Diagnostics.CodeAnalysis;
using RobustGeom.Nef;
using RobustGeom.Nef.Frame;
using RobustGeom.PlaneMaps;
using RobustGeom.Points;
using RobustGeom.Sweep;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Checking.Maps;
using NefMap = RobustGeom.PlaneMaps.PlaneMap<RobustGeom.Nef.Frame.ExtendedPoint, RobustGeom.Nef.Frame.ExtendedSegment>;

namespace RobustGeom.Tests.Regression.Nef;

public sealed class NefCheckTests
{
    private static readonly FilteredKernel Kernel = FilteredKernel.Instance;

    // Vertices 2 to 6 are (0 0), (0 4), (1 1), (4 0) and (9 1). Face 2 is the triangle, with a puncture, and edges 2 to 4 are its sides.
    private static readonly NefPolygon Sample =
        NefPolygonTests.Set("xor(file('POLYGON ((0 0, 4 0, 0 4, 0 0))'), file('MULTIPOINT (1 1, 9 1)'))");

    private static readonly Dictionary<string, Action<NefMap>> Defects = new()
    {
        ["bad-reference"] = map => map.Next[4] = 99,
        ["bad-next"] = map => map.Next[4] = 4,
        ["bad-anchor"] = map => map.Outgoing[2] = map.Outgoing[3],
        ["face-mismatch"] = map => map.FaceOf[4] = 1,
        ["bad-face-list"] = map => map.Faces[2].IsolatedVertices.Clear(),
        ["vertex-order"] = map => Move(map, 4, 5, 0),
        ["misplaced-edge"] = map => map.Curves[2] = map.Curves[3],
        ["edge-order"] = map => map.Outgoing[2] = map.Star(2).Last(),
        ["crossing"] = map => Move(map, 4, 2, 2),
        ["misplaced-hole"] = map => Move(map, 4, 3, 3),
        ["bad-frame"] = map => map.Marks.Edges[0] = true,
        ["redundant-edge"] = map => map.Marks.Faces[1] = true,
        ["redundant-vertex"] = map => map.Marks.Vertices[4] = true,
    };

    public static TheoryData<string> Codes { get; } = [.. Defects.Keys];

    [Theory]
    [MemberData(nameof(Codes))]
    public void A_defect_planted_in_a_clone_is_found(string code)
    {
        NefMap clone = Sample.Map.Copy();
        Defects[code](clone);
        NefCheck.Run(new(clone, Kernel)).Located(code);
        Assert.Empty(NefCheck.Run(Sample));
    }

    [Fact]
    public void Edges_that_cross_are_found()
    {
        NefMap map = NefPolygonTests.Set("file('MULTILINESTRING ((0 0, 4 0), (1 1, 3 1))')").Map.Copy();
        Move(map, 4, 3, -1);
        NefCheck.Run(new(map, Kernel)).AreExactly("crossing");
    }

    [Fact]
    public void A_vertex_between_collinear_edges_is_redundant()
    {
        NefMap map = NefPolygonTests.Set("difference(y = 0, x = 0)").Map.Copy();
        map.Marks.Vertices[3] = true;
        NefCheck.Run(new(map, Kernel)).AreExactly("redundant-vertex");
    }

    [Fact]
    public void A_map_on_a_torus_is_not_planar()
    {
        // Three edges between two vertices, in the same cyclic order at both.
        var map = new PlaneMap<int, int>([0, 1], [0, 1, 2], [0, 1, 0, 1, 0, 1], [[0, 2, 4], [5, 3, 1]], _ => -1);
        map = map with { Next = [3, 2, 5, 4, 1, 0], Previous = [5, 4, 1, 0, 3, 2], FaceOf = new int[6], Faces = [new(-1, [0], [])] };
        Links(map.Select(_ => false), mustBeTriangulation: false).AreExactly("euler-characteristic");
    }

    [Fact]
    public void A_triangulation_is_told_from_other_maps()
    {
        Assert.Empty(Links(NefPolygonTests.Set("y > x").Map, mustBeTriangulation: true));
        Links(Sample.Map, mustBeTriangulation: true).AreExactly("not-triangulation");
    }

    [Theory]
    [InlineData("missing-event")]
    [InlineData("status-order")]
    [InlineData("status-content")]
    [InlineData("event-order")]
    public void A_sweep_on_faulty_geometry_breaks_an_invariant(string code)
    {
        ExtendedSegment[] curves = [Segment(0, 0, 4, 4), Segment(0, 0, 4, 1), Segment(0, 4, 4, 0)];
        var check = new SweepCheck<ExtendedPoint, ExtendedSegment>(PlainKernel.Instance);
        PlaneSweep<ExtendedPoint, ExtendedSegment>.Run(new Faulty(code), curves, check);
        check.Findings.Located(code);

        static ExtendedSegment Segment(int x0, int y0, int x1, int y1) => ExtendedSegment.Segment(new(x0, y0), new(x1, y1));
    }

    private static List<Finding> Links<TPoint, TCurve>(PlaneMap<TPoint, TCurve> map, bool mustBeTriangulation)
    {
        var defects = new MapDefects();
        new MapLinks<TPoint, TCurve>(map, defects).Check(mustBeTriangulation);
        return defects.ToFindings();
    }

    private static void Move(NefMap map, int vertex, int x, int y)
    {
        map.Points[vertex] = new(new ExactPoint2(x, y));
        foreach (int h in map.Star(vertex)) map.Curves[h / 2] = ExtendedSegment.Spanning(map.Points[vertex], map.Points[map.Target(h)]);
    }

    private sealed class Faulty(string fault) : ISweepGeometry<ExtendedPoint, ExtendedSegment>
    {
        private int meetings;

        public ExtendedPoint Start(ExtendedSegment curve) => curve.Start;

        public ExtendedPoint End(ExtendedSegment curve) => fault == "status-content" ? curve.Start : curve.End;

        public int Compare(ExtendedPoint a, ExtendedPoint b) => Kernel.Compare(a, b);

        public int Side(ExtendedSegment curve, ExtendedPoint point) => Kernel.Side(curve, point);

        public int CompareAfter(ExtendedSegment a, ExtendedSegment b, ExtendedPoint point) =>
            Kernel.CompareAfter(a, b, point) * (fault == "status-order" ? -1 : 1);

        public bool TryMeet(ExtendedSegment lower, ExtendedSegment upper, ExtendedPoint after, [MaybeNullWhen(false)] out ExtendedPoint meeting)
        {
            // Misplaced edges would cross at one point for ever, so none is said to cross at all.
            meeting = after;
            return fault == "event-order" && meetings++ == 0;
        }
    }
}

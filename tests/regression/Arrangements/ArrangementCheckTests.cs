using RobustGeom.Arrangements;
using RobustGeom.Curves;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using Core = RobustGeom.Arrangements.Arrangement<RobustGeom.Curves.CurvePoint, RobustGeom.Curves.CurveArc>;

namespace RobustGeom.Tests.Regression.Arrangements;

public sealed class ArrangementCheckTests
{
    private readonly CurveGeometry geometry = new();

    // Vertices are (-5 0), (-1 1), (1 1), (2 0) and (5 0). Edges 0 and 1 are the circle's halves, and edge 2 is the segment.
    private Core Sample => Swept("{'circle': {'center': [0, 0], 'radius': 5}}, {'segment': [[-1, 1], [1, 1]]}, {'point': [2, 0]}");

    [Fact]
    public void The_sample_is_sound() => Assert.Empty(ArrangementCheck.Run(Sample, geometry));

    [Theory]
    [InlineData("bad-reference", "link out of range")]
    [InlineData("bad-reference", "history too short")]
    [InlineData("bad-next", "link")]
    [InlineData("face-mismatch", "face")]
    [InlineData("bad-face-list", "hole forgotten")]
    [InlineData("vertex-order", "vertex doubled")]
    [InlineData("misplaced-edge", "edge elsewhere")]
    [InlineData("edge-order", "halves swapped")]
    [InlineData("crossing", "bulge through the circle")]
    [InlineData("crossing", "tangency missed")]
    [InlineData("crossing", "vertex on an edge")]
    [InlineData("misplaced-hole", "vertex outside")]
    [InlineData("misplaced-hole", "hole handed on")]
    [InlineData("missing-curve", "edge on another curve")]
    [InlineData("missing-curve", "curve left out")]
    [InlineData("stray-cell", "curve not removed")]
    [InlineData("stray-cell", "edges not merged")]
    [InlineData("bad-history", "edge's curve")]
    [InlineData("bad-history", "vertex's curve")]
    public void A_planted_fault_is_found(string code, string fault) => ArrangementCheck.Run(Planted(fault), geometry).AreExactly(code);

    private Core Swept(string items) => CurveArrangement.Of(ArrangementTests.Curves(items), geometry, default).Core;

    private CurveArc Arc(string item) => Swept(item).Arcs[0];

    private Core Planted(string fault)
    {
        Core core = Sample;
        var map = core.Map;
        switch (fault)
        {
            case "link out of range": map.Next[0] = 99; break;
            case "history too short": return core with { EdgeSupports = [] };
            case "link": map.Next[0] = 0; break;
            case "face": map.FaceOf[0] = 0; break;
            case "hole forgotten": map.Faces[1].Holes.Clear(); break;
            case "vertex doubled": map.Points[3] = new ExactPoint2(1, 1); break;
            case "edge elsewhere": map.Curves[2] = map.Curves[1]; break;
            case "halves swapped": (map.Curves[0], map.Curves[1]) = (map.Curves[1], map.Curves[0]); break;
            case "bulge through the circle": map.Curves[2] = Arc("{'bezier': [[-1, 1], [0, 11], [1, 1]]}"); break;
            case "tangency missed": map.Curves[2] = Arc("{'bezier': [[-1, 1], [0, 9], [1, 1]]}"); break;
            case "vertex on an edge": map.Points[3] = new ExactPoint2(3, 4); break;
            case "vertex outside": map.Points[3] = new ExactPoint2(4, 4); break;
            case "hole handed on":
                map.Faces[0].Holes.Add(map.Faces[1].Holes[0]);
                map.Faces[1].Holes.Clear();
                map.FaceOf[4] = map.FaceOf[5] = 0;
                break;
            case "edge on another curve": map.Curves[2] = Arc("{'bezier': [[-1, 1], [0, 2], [1, 1]]}"); break;
            case "curve left out": return core with { Arcs = [.. core.Arcs, Arc("{'segment': [[7, 0], [8, 0]]}")] };
            case "curve not removed": return core with { Arcs = [.. core.Arcs.SkipLast(1)] };
            case "edges not merged":
                core = Swept("{'segment': [[0, 0], [2, 0]]}, {'point': [1, 0]}");
                return core with { Arcs = [core.Arcs[0]] };
            case "edge's curve": return core with { EdgeSupports = [.. core.EdgeSupports.SkipLast(1), [0]] };
            default: return core with { VertexSupports = [[0], .. core.VertexSupports.Skip(1)] };
        }

        return core;
    }
}

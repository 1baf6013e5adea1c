using RobustGeom.Nef;
using RobustGeom.Nef.Frame;
using RobustGeom.PlaneMaps;
using RobustGeom.Validation.Checking.Maps;

namespace RobustGeom.Validation.Checking;

/// <summary>Checks the plane map behind a Nef polygon: its links, planarity, embedding and simplest form. It uses no sweep.</summary>
public sealed class NefCheck
{
    private readonly PlaneMap<ExtendedPoint, ExtendedSegment> map;
    private readonly ExtendedKernel kernel;
    private readonly MapDefects defects = new();

    private NefCheck(PlaneMap<ExtendedPoint, ExtendedSegment> map, ExtendedKernel kernel) => (this.map, this.kernel) = (map, kernel);

    /// <summary>Any finding is a fault in RobustGeom. The time can be quadratic in the number of edges.</summary>
    public static IReadOnlyList<Finding> Run(NefPolygon polygon)
    {
        var check = new NefCheck(polygon.Map, polygon.Kernel);
        return check.Findings(check.CheckFrame, check.CheckSimplest);
    }

    /// <summary>The checks that hold for any map of segments, without a frame or marks.</summary>
    internal static IReadOnlyList<Finding> OfUnframed(PlaneMap<ExtendedPoint, ExtendedSegment> map) => new NefCheck(map, FilteredKernel.Instance).Findings();

    private List<Finding> Findings(params Action[] further)
    {
        new MapLinks<ExtendedPoint, ExtendedSegment>(map, defects).Check();

        // Each stage relies on those before it.
        foreach (Action stage in (Action[])[CheckPlaces, CheckStars, CheckCrossings, CheckHoles, .. further])
        {
            if (defects.IsEmpty) stage();
        }

        return defects.ToFindings();
    }

    private void CheckPlaces()
    {
        for (int vertex = 1; vertex < map.Points.Length; vertex++)
        {
            if (kernel.Compare(map.Points[vertex - 1], map.Points[vertex]) >= 0) defects.AtVertex(MapDefect.VertexOrder, vertex);
        }

        foreach (var (edge, (start, end, first, second)) in map.Curves.Index())
        {
            int from = map.Origins[2 * edge], to = map.Target(2 * edge);
            if (from < to && start == map.Points[from] && end == map.Points[to] && kernel.Compare(first, second) < 0
                && kernel.Turn(first, second, start) == 0 && kernel.Turn(first, second, end) == 0) continue;
            defects.AtHalfedge(MapDefect.MisplacedEdge, 2 * edge);
        }
    }

    private void CheckStars()
    {
        foreach (var (vertex, point) in map.Points.Index())
        {
            ExtendedPoint[] ends = [.. map.Star(vertex).Select(h => map.Points[map.Target(h)])];
            if (ends.Zip(ends.Skip(1)).All(pair => kernel.CompareDirections(point, pair.First, pair.Second) < 0)) continue;
            defects.AtVertex(MapDefect.EdgeOrder, vertex);
        }
    }

    /// <summary>Of two edges that cross, one starts between the ends of the other in xy order, or both start together and overlap.</summary>
    private void CheckCrossings()
    {
        foreach (var (edge, curve) in map.Curves.Index())
        {
            if (Spanned(edge).Any(vertex => kernel.Side(curve, map.Points[vertex]) == 0
                || map.Star(vertex).Any(h => h % 2 == 0 && kernel.Cross(curve, map.Curves[h / 2]))))
            {
                defects.AtHalfedge(MapDefect.Crossing, 2 * edge);
            }
        }
    }

    /// <summary>An outer cycle turns left at every visit to its least vertex. Anything else belongs to the face above the edge below it.</summary>
    private void CheckHoles()
    {
        int[] below = [.. Enumerable.Repeat(-1, map.Points.Length)];
        foreach (int edge in Enumerable.Range(0, map.Curves.Length).OrderBy(edge => map.Origins[2 * edge]))
        {
            ExtendedSegment curve = map.Curves[edge];
            foreach (int vertex in Spanned(edge).Where(vertex => kernel.Side(curve, map.Points[vertex]) > 0))
            {
                ExtendedSegment? rival = below[vertex] < 0 ? null : map.Curves[below[vertex]];
                if (rival is null || kernel.Side(rival, rival.Start == curve.Start ? curve.End : curve.Start) > 0) below[vertex] = edge;
            }
        }

        foreach (var (index, face) in map.Faces.Index())
        {
            if (face.Holes.Select(Least).Concat(face.IsolatedVertices).Any(vertex => index != (below[vertex] < 0 ? 0 : map.FaceAbove(below[vertex])))
                || face.Cycles.Any(first => IsOuter(first) != (first == face.Outer)))
            {
                defects.AtFace(MapDefect.MisplacedHole, index);
            }
        }

        int Least(int first) => map.Cycle(first).Min(h => map.Origins[h]);

        bool IsOuter(int first) => Least(first) is var least && map.Cycle(first).Where(h => map.Origins[h] == least)
            .All(h => kernel.Turn(map.Points[map.Origins[map.Previous[h]]], map.Points[least], map.Points[map.Target(h)]) > 0);
    }

    private void CheckFrame()
    {
        if (map.Marks.Faces[0] || !ExtendedPoint.Corners.All(map.Points.Contains)) defects.AtFace(MapDefect.BadFrame, 0);
        foreach (var (vertex, point) in map.Points.Index())
        {
            if (!point.IsStandard && map.Marks.Vertices[vertex]) defects.AtVertex(MapDefect.BadFrame, vertex);
        }

        foreach (var (edge, curve) in map.Curves.Index())
        {
            bool isOutermost = (map.FaceAbove(edge) == 0) != (map.FaceBelow(edge) == 0);
            if (curve.IsOnFrame != isOutermost || (curve.IsOnFrame && map.Marks.Edges[edge])) defects.AtHalfedge(MapDefect.BadFrame, 2 * edge);
        }
    }

    private void CheckSimplest()
    {
        var (vertices, edges, faces) = map.Marks;
        foreach (var (edge, curve) in map.Curves.Index())
        {
            if (curve.IsOnFrame || edges[edge] != faces[map.FaceAbove(edge)] || edges[edge] != faces[map.FaceBelow(edge)]) continue;
            defects.AtHalfedge(MapDefect.RedundantEdge, 2 * edge);
        }

        foreach (var (vertex, point) in map.Points.Index())
        {
            bool isRedundant = map.Star(vertex).ToArray() switch
            {
                [] => vertices[vertex] == faces[map.IsolatedIn[vertex]],
                [int a, int b] => vertices[vertex] == edges[a / 2] && vertices[vertex] == edges[b / 2]
                    && kernel.Turn(map.Points[map.Target(a)], point, map.Points[map.Target(b)]) == 0,
                _ => false,
            };
            if (isRedundant) defects.AtVertex(MapDefect.RedundantVertex, vertex);
        }
    }

    private IEnumerable<int> Spanned(int edge) => Enumerable.Range(map.Origins[2 * edge] + 1, map.Target(2 * edge) - map.Origins[2 * edge] - 1);
}

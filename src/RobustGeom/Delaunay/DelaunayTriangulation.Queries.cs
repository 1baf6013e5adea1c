using RobustGeom.Hulls;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Delaunay;

public sealed partial class DelaunayTriangulation
{
    /// <summary>The vertex, edge or triangle that holds a point, or how it lies outside.</summary>
    public Location Locate(ExactPoint2 point)
    {
        FinitePoints.Require(point);
        if (line is not null) return line.Locate(point.Lifted);
        int h = WalkTo(point.Lifted, out bool isOnEdge), from = Map.Origin(h), to = Map.Target(h);
        if (!Map.IsInsideHull(h)) return new(LocationKind.OutsideHull, [to, from]);
        var (a, b, c) = TriangleLeftOf(h);
        return !isOnEdge ? new(LocationKind.Triangle, [a, b, c])
            : plane[from] == point.Lifted ? new(LocationKind.Vertex, [from])
            : plane[to] == point.Lifted ? new(LocationKind.Vertex, [to])
            : new(LocationKind.Edge, [Math.Min(from, to), Math.Max(from, to)]);
    }

    /// <summary>A vertex than which none is nearer to the point, whatever constraints lie between. Null if there is no vertex.</summary>
    public int? NearestVertex(ExactPoint2 point)
    {
        FinitePoints.Require(point);
        if (line is not null) return VertexCount == 0 ? null : line.Nearest(point.Lifted);
        int nearest = Map.Origin(WalkTo(point.Lifted, out _));
        while (Nearer(nearest, point.Lifted) is { } nearer) nearest = nearer;
        return nearest;
    }

    /// <summary>
    /// The triangles along the whole line through two distinct points, in its direction: those whose inside it meets, and those on its left
    /// that have an edge on it. One that it touches only at a corner is left out.
    /// </summary>
    /// <exception cref="ArgumentException">The points are the same.</exception>
    public IReadOnlyList<(int A, int B, int C)> TrianglesAlong(ExactPoint2 from, ExactPoint2 to)
    {
        FinitePoints.Require(from);
        FinitePoints.Require(to);
        if (from == to) throw new ArgumentException("A line needs two distinct points.", nameof(to));
        List<(int A, int B, int C)> met = [];
        if (line is not null) return met;

        // The walk keeps a hair to the left of the line, and so crosses edges that start strictly left of it and end elsewhere.
        int h = Map.Star(Ghost).Select(spoke => Map.Next(spoke) ^ 1).FirstOrDefault(edge => Side(Map.Origin(edge)) > 0 && Side(Map.Target(edge)) <= 0, -1);
        while (h >= 0 && Map.IsInsideHull(h))
        {
            bool isApexLeft = Side(Map.Apex(h)) > 0;
            if (!isApexLeft || Side(Map.Target(h)) < 0) met.Add(TriangleLeftOf(h));
            h = (isApexLeft ? Map.Next(h) : Map.Previous(h)) ^ 1;
        }

        return met;

        int Side(int vertex) => (int)Orientation.Along(2, from.Lifted, to.Lifted, plane[vertex]);
    }

    /// <summary>
    /// A vertex strictly nearer to the point, if there is one. In a Delaunay triangulation a neighbour then is.
    /// A constraint can hide it, so the search goes on across each edge that enters the disc round the point.
    /// </summary>
    private int? Nearer(int vertex, ExactPoint point)
    {
        int best = Neighbours(vertex).Aggregate(vertex, (nearest, other) => plane.IsNearer(other, nearest, point) ? other : nearest);
        if (best != vertex) return best;
        if (!mayHaveConstraints) return null;
        Stack<int> exits = new(Map.Star(vertex).Where(Map.IsInsideHull).Select(Map.Next));
        HashSet<int> tried = [];
        while (exits.TryPop(out int h))
        {
            if (!tried.Add(h / 2) || !Map.IsInsideHull(h ^ 1) || !plane.PassesNearer(Map.Origin(h), Map.Target(h), vertex, point)) continue;
            if (plane.IsNearer(Map.Apex(h ^ 1), vertex, point)) return Map.Apex(h ^ 1);
            exits.Push(Map.Next(h ^ 1));
            exits.Push(Map.Previous(h ^ 1));
        }

        return null;
    }

    private int WalkTo(in ExactPoint point, out bool isOnEdge)
    {
        uint coin = 1;
        return Map.Locate(StartFor(point), new Sought(plane, point), ref coin, out isOnEdge);
    }

    /// <summary>Mücke, Saias and Zhu's jump before the walk: the nearest of a sample, as far as doubles tell.</summary>
    private int StartFor(in ExactPoint point, int unlinked = Ghost)
    {
        int start = triangulation.Latest;
        Vec3 goal = point.Rounded;
        double least = (plane[start].Rounded - goal).LargestMagnitude;
        for (int sample = 2 * (int)double.Cbrt(VertexCount + 0.5); sample > 0; sample--)
        {
            int vertex = (int)(Scramble.Of(sample) % (uint)plane.Numbers);
            double distance = (plane[vertex].Rounded - goal).LargestMagnitude;
            if (distance < least && vertex != unlinked && plane.Has(vertex)) (start, least) = (vertex, distance);
        }

        return start;
    }

    private readonly struct Sought(SitePlane plane, ExactPoint point) : TriangleMap.ISought
    {
        public int SideOf(int from, int to) => plane.Turn(from, to, point);
    }
}

using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// Finds the points that two surfaces share. Each question is asked once, from the lowest dimension up, and its answer is noted on both solids.
/// A later question that an earlier answer settles is never put to the numbers, so that the faces beside an edge agree on it.
/// </summary>
internal sealed class Incidences
{
    private readonly double precision, reach;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(int, int), bool> coplanar = [];

    public Incidences(StarEdgeSolid a, StarEdgeSolid b, double precision, CancellationToken cancellation)
    {
        (this.precision, reach, this.cancellation) = (precision, PlaneTests.Reach * precision, cancellation);
        (A, B) = (new(a, b, 0, precision), new(b, a, a.Vertices.Length, precision));
        Positions = [.. a.Vertices.Concat(b.Vertices).Select(vertex => vertex.Position)];
        if (a.Faces.Length == 0 || b.Faces.Length == 0) return;

        var edgePairs = Near(a, new(b.Edges.Length, edge => b.BoxOf(b.Edges[edge].From, b.Edges[edge].To), cancellation));
        var (edgesOfA, edgesOfB) = (Near(a, b.FaceTree), Near(b, a.FaceTree));
        ForEach(edgePairs, (e, other) => AtEnds(a, e, u => AtEnds(b, other, w => VertexOnVertex(u, w))));
        ForEach(edgePairs, (e, other) =>
        {
            AtEnds(a, e, u => VertexOnEdge(A, u, B, other));
            AtEnds(b, other, w => VertexOnEdge(B, w, A, e));
        });
        ForEach(edgesOfA, (edge, face) => AtEnds(a, edge, u => VertexOnFace(A, u, B, face)));
        ForEach(edgesOfB, (edge, face) => AtEnds(b, edge, w => VertexOnFace(B, w, A, face)));
        ForEach(edgePairs, EdgeOnEdge);
        ForEach(edgesOfA, (edge, face) => EdgeThroughFace(A, edge, B, face));
        ForEach(edgesOfB, (edge, face) => EdgeThroughFace(B, edge, A, face));
        A.SortEdges(Positions);
        B.SortEdges(Positions);
    }

    public AnnotatedSolid A { get; }

    public AnnotatedSolid B { get; }

    /// <summary>Where each point is: the vertices of A, those of B, then the new ones.</summary>
    public List<Vec3> Positions { get; }

    /// <summary>Whether a face of A and a face of B count as lying in one plane.</summary>
    public bool AreCoplanar(int f, int g)
    {
        Face first = A.Solid.Faces[f], second = B.Solid.Faces[g];
        if (first.Plane.Normal.Cross(second.Plane.Normal).Length > PlaneTests.Grazing) return false;
        if (coplanar.TryGetValue((f, g), out bool known)) return known;
        return coplanar[(f, g)] = second.Vertices.All(w => B.Tests.Side(w, f) == 0) || first.Vertices.All(u => A.Tests.Side(u, g) == 0);
    }

    private static void AtEnds(StarEdgeSolid solid, int edge, Action<int> test)
    {
        test(solid.Edges[edge].From);
        test(solid.Edges[edge].To);
    }

    /// <summary>The foot of a point on an edge, or null if that is not inside the edge.</summary>
    private static Vec3? Foot(Vec3 point, StarEdgeSolid solid, Edge edge)
    {
        Vec3 from = solid[edge.From], along = solid[edge.To] - from;
        return (point - from).Dot(along) / along.Dot(along) is var share and > 0 and < 1 ? from + (along * share) : null;
    }

    private static void VertexOnFace(AnnotatedSolid own, int vertex, AnnotatedSolid other, int face)
    {
        if (own.Tests.Side(vertex, face) != 0 || own.IsPlaced(vertex) || !other.Solid.IsInFace(face, own.Solid[vertex])) return;
        own.PutOnVertex(own.PointOf[vertex], vertex);
        other.PutOnFace(own.PointOf[vertex], face);
    }

    private List<(int Edge, int Item)> Near(StarEdgeSolid solid, BoxTree tree)
    {
        List<(int, int)> pairs = [];
        List<int> found = [];
        foreach (var (number, edge) in solid.Edges.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            tree.Search(solid.BoxOf(edge.From, edge.To).Grown(reach), found);
            foreach (int item in found) pairs.Add((number, item));
        }

        return pairs;
    }

    private void ForEach(List<(int, int)> pairs, Action<int, int> test)
    {
        foreach (var (first, second) in pairs)
        {
            cancellation.ThrowIfCancellationRequested();
            test(first, second);
        }
    }

    private void VertexOnVertex(int u, int w)
    {
        if ((A.Solid[u] - B.Solid[w]).Length > reach || A.IsPlaced(u) || B.IsPlaced(w)) return;
        if (!A.Tests.IsOnAll(u, B.Solid.FacesAt(w)) || !B.Tests.IsOnAll(w, A.Solid.FacesAt(u))) return;
        A.PutOnVertex(u, u);
        B.PutOnVertex(u, w);
    }

    private void VertexOnEdge(AnnotatedSolid own, int vertex, AnnotatedSolid other, int edge)
    {
        Edge line = other.Solid.Edges[edge];
        if (Foot(own.Solid[vertex], other.Solid, line) is not { } foot || (foot - own.Solid[vertex]).Length > reach || own.IsPlaced(vertex)) return;
        if (!own.Tests.IsOnAll(vertex, other.Solid.FacesOn(edge)) || !other.Tests.IsOnAll(line, foot, own.Solid.FacesAt(vertex))) return;
        own.PutOnVertex(own.PointOf[vertex], vertex);
        other.PutOnEdge(own.PointOf[vertex], edge);
    }

    private void EdgeOnEdge(int ofA, int ofB)
    {
        Edge first = A.Solid.Edges[ofA], second = B.Solid.Edges[ofB];
        Vec3 p = A.Solid[first.From], q = B.Solid[second.From], u = A.Solid[first.To] - p, v = B.Solid[second.To] - q, normal = u.Cross(v);
        if ((q - p).Cross(v).Dot(normal) / normal.Dot(normal) is not (var share and > 0 and < 1)) return;
        Vec3 point = p + (u * share);
        if (Foot(point, B.Solid, second) is not { } foot || (foot - point).Length > precision || A.PointsOn(first).Intersect(B.PointsOn(second)).Any()) return;
        if (!A.Tests.IsOnAll(first, point, B.Solid.FacesOn(ofB)) || !B.Tests.IsOnAll(second, foot, A.Solid.FacesOn(ofA))) return;
        A.PutOnEdge(Positions.Count, ofA);
        B.PutOnEdge(Positions.Count, ofB);
        Positions.Add(point);
    }

    private void EdgeThroughFace(AnnotatedSolid own, int edge, AnnotatedSolid other, int face)
    {
        Edge line = own.Solid.Edges[edge];
        if (own.Tests.Side(line.From, face) * own.Tests.Side(line.To, face) >= 0) return;

        // An edge crosses a plane once, so a point that it already has on the face's border is that crossing.
        if (own.PointsOn(line).Any(point => other.FacesAt.TryGetValue(point, out int[]? faces) && faces.Contains(face))) return;
        Vec3 from = own.Solid[line.From], to = own.Solid[line.To];
        double start = other.Solid.Faces[face].Plane.HeightOf(from), end = other.Solid.Faces[face].Plane.HeightOf(to);
        Vec3 crossing = from + ((to - from) * (start / (start - end)));
        if (!other.Solid.IsInFace(face, crossing)) return;
        own.PutOnEdge(Positions.Count, edge);
        other.PutOnFace(Positions.Count, face);
        Positions.Add(crossing);
    }
}

using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Convex;

/// <summary>
/// A whole facet of a sum: the faces of the two operands that are farthest along its normal, added. It is the paper's translated facet
/// if the first is a facet, else a corner facet if the second is, and else an edge facet.
/// </summary>
internal readonly record struct SumFacet(Direction Normal, Face OfFirst, Face OfSecond);

/// <summary>
/// The sum of two polytopes, after Barki, Denis and Dupont, "Contributing Vertices-Based Minkowski Sum Computation of Convex Polyhedra".
/// The first may be a triangle or a segment, or the second a point, if the other is a solid.
/// </summary>
/// <remarks>
/// Three rules differ from the paper's, which lose or repeat facets. No vertex is skipped when corner facets are sought. A facet with
/// several contributing vertices is added to all of them, once for each normal. An edge facet's normal lies strictly between its neighbours'.
/// </remarks>
internal readonly struct ConvexSum(Polytope first, Polytope second)
{
    public List<SumFacet> Facets(CancellationToken cancellation)
    {
        List<SumFacet> found = new(first.FacetCount + second.FacetCount);
        for (int facet = 0, near = 0; facet < first.FacetCount; facet++)
        {
            cancellation.ThrowIfCancellationRequested();
            Face own = first.Facet(facet), contributing = second.Support(first.NormalAt(own.Halfedge), near);
            found.Add(new(first.NormalAt(own.Halfedge), own, contributing));
            near = contributing.Vertex;
            int h = own.Halfedge;
            do
            {
                if (h < first.Twin(h)) AddEdgeFacets(h, contributing, found);
            }
            while ((h = first.Next(h)) != own.Halfedge);
        }

        if (first.IsSegment) AddWholeHorizon(found);
        for (int facet = 0, near = 0; facet < second.FacetCount; facet++)
        {
            cancellation.ThrowIfCancellationRequested();
            Face own = second.Facet(facet), contributing = first.Support(second.NormalAt(own.Halfedge), near);
            if (contributing.Dimension < 2) found.Add(new(second.NormalAt(own.Halfedge), contributing, own));
            near = contributing.Vertex;
        }

        return found;
    }

    /// <summary>Replaces the list's content with a facet's corners, counter-clockwise, each as a vertex of each operand.</summary>
    public void Outline(in SumFacet facet, List<(int First, int Second)> corners)
    {
        // The sum of two convex polygons has the edges of both, in order of angle.
        corners.Clear();
        Rim p = new(first, facet.OfFirst), q = new(second, facet.OfSecond);
        while (!p.IsDone || !q.IsDone)
        {
            corners.Add((p.Vertex, q.Vertex));
            int order = q.IsDone ? 1 : p.IsDone ? -1 : Direction.Turn(facet.Normal, first.Edge(p.Halfedge), second.Edge(q.Halfedge));
            if (order >= 0) p.Advance();
            if (order <= 0) q.Advance();
        }
    }

    public ExactPoint PointAt((int First, int Second) corner) => first.Points[corner.First].Plus(second.Points[corner.Second]);

    /// <summary>The whole facets, each cut into a fan of triangles.</summary>
    public Mesh ToMesh(CancellationToken cancellation)
    {
        // A corner of the sum comes from just one pair of vertices.
        Dictionary<long, int> numbers = [];
        List<ExactPoint> points = [];
        List<int> triangles = [];
        List<(int First, int Second)> corners = [];
        foreach (SumFacet facet in Facets(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            Outline(facet, corners);
            for (int at = 0, hub = 0, last = 0; at < corners.Count; at++)
            {
                long pair = ((long)corners[at].First * second.Points.Length) + corners[at].Second;
                if (!numbers.TryGetValue(pair, out int vertex))
                {
                    numbers.Add(pair, vertex = points.Count);
                    points.Add(PointAt(corners[at]));
                }

                if (at >= 2) triangles.AddRange(hub, last, vertex);
                (hub, last) = (at == 0 ? vertex : hub, vertex);
            }
        }

        return new([.. points], [.. triangles], null) { IsResolved = true };
    }

    /// <summary>Walks the horizon of the second operand, seen along an edge of the first, from one facet's contributing vertex to the other's.</summary>
    private void AddEdgeFacets(int edge, Face start, List<SumFacet> found)
    {
        ref readonly Direction along = ref first.Edge(edge), goal = ref first.NormalAt(first.Twin(edge));
        int vertex = start.Dimension == 0 ? start.Vertex : LastToLeave(start, along.Cross(first.NormalAt(edge)));
        for (int h; (h = NextOnHorizon(vertex, along, goal)) >= 0; vertex = second.To(h))
        {
            // A facet that is seen edge on takes this edge into its own sum.
            if (along.Along(second.NormalAt(h)) != 0 && along.Along(second.NormalAt(second.Twin(h))) != 0) found.Add(EdgeFacet(edge, h));
        }
    }

    private void AddWholeHorizon(List<SumFacet> found)
    {
        ref readonly Direction along = ref first.Edge(0);
        for (int h = 0; h < second.HalfedgeCount; h++)
        {
            if (along.Along(second.NormalAt(h)) > 0 && along.Along(second.NormalAt(second.Twin(h))) < 0) found.Add(EdgeFacet(0, h));
        }
    }

    private SumFacet EdgeFacet(int edge, int h) => new(second.Edge(h).Cross(first.Edge(edge)), new(1, first.From(edge), edge), new(1, second.From(h), h));

    /// <summary>Of several contributing vertices, one that still contributes when the normal starts to turn a given way.</summary>
    private int LastToLeave(Face face, in Direction turning)
    {
        int best = face.Vertex;
        for (Rim rim = new(second, face); !rim.IsDone;)
        {
            bool rises = turning.Along(second.Edge(rim.Halfedge)) > 0;
            rim.Advance();
            if (rises && turning.Along(second.Edge(rim.Halfedge)) <= 0) best = rim.Vertex;
        }

        return best;
    }

    private int NextOnHorizon(int vertex, in Direction along, in Direction goal)
    {
        int best = -1;
        for (int h = second.FirstOut(vertex); h >= 0; h = second.NextOut(h))
        {
            if (goal.Along(second.Edge(h)) > 0 && (best < 0 || Direction.Turn(second.Edge(h), second.Edge(best), along) > 0)) best = h;
        }

        return best;
    }

    /// <summary>A walk once round a face, from its least corner in the order of x, y and z. An edge is walked there and back.</summary>
    private struct Rim
    {
        private readonly Polytope polytope;
        private readonly int start;
        private readonly bool isEdge;

        public Rim(Polytope polytope, Face face)
        {
            (this.polytope, isEdge, Vertex, Halfedge, IsDone) = (polytope, face.Dimension == 1, face.Vertex, face.Halfedge, face.Dimension == 0);
            if (IsDone) return;
            while (polytope.Edge(Halfedge).Lead > 0) Step();
            while (polytope.Edge(Halfedge).Lead < 0) Step();
            start = Halfedge;
        }

        public int Vertex { get; private set; }

        public int Halfedge { get; private set; }

        public bool IsDone { get; private set; }

        public void Advance()
        {
            Step();
            IsDone = Halfedge == start;
        }

        private void Step() => (Vertex, Halfedge) = (polytope.To(Halfedge), isEdge ? polytope.Twin(Halfedge) : polytope.Next(Halfedge));
    }
}

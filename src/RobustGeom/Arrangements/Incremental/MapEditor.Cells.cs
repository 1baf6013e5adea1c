namespace RobustGeom.Arrangements.Incremental;

/// <summary>The cells of a map while it is being edited. They follow the conventions of a plane map, with references in place of numbers.</summary>
internal sealed partial class MapEditor<TPoint, TCurve>
{
    internal sealed class Vertex(TPoint point)
    {
        public TPoint Point => point;

        /// <summary>The halfedges that leave it, counter-clockwise, the forward ones first.</summary>
        public List<Halfedge> Star { get; } = [];

        /// <summary>The arcs that start or end here.</summary>
        public List<int> Ends { get; } = [];

        /// <summary>Its own cycle, which counts only while it is isolated.</summary>
        public Cycle? Alone { get; set; }

        /// <summary>The cycle that a halfedge would cut into, if it were put at this place of the star.</summary>
        public Cycle CycleAt(int place) => Star.Count == 0 ? Alone! : Star[place == 0 ? ^1 : place - 1].Cycle;
    }

    internal sealed class Edge
    {
        public Edge(TCurve curve, Vertex start, Vertex end, List<int> supports) =>
            (Curve, Forward, Back, Supports) = (curve, new(this, start), new(this, end), supports);

        public TCurve Curve { get; set; }

        public Halfedge Forward { get; }

        public Halfedge Back { get; }

        public Vertex Start => Forward.Origin;

        public Vertex End => Back.Origin;

        /// <summary>The arcs that hold it.</summary>
        public List<int> Supports { get; }
    }

    internal sealed class Halfedge(Edge edge, Vertex origin)
    {
        public Edge Edge => edge;

        public Vertex Origin { get; set; } = origin;

        public Cycle Cycle { get; set; } = null!;

        public bool IsForward => this == edge.Forward;

        public Halfedge Twin => IsForward ? edge.Back : edge.Forward;

        public Halfedge Next => Twin.Origin.Star[Twin.Origin.Star.IndexOf(Twin) is > 0 and int place ? place - 1 : ^1];
    }

    /// <summary>One connected part of a face's boundary: a closed walk, or an isolated vertex.</summary>
    internal sealed class Cycle
    {
        public Face Face { get; set; } = null!;

        /// <summary>One of its vertices.</summary>
        public Vertex Anchor { get; private set; } = null!;

        /// <summary>A halfedge that leaves the anchor, or null for an isolated vertex.</summary>
        public Halfedge? First { get; private set; }

        public IEnumerable<Halfedge> Halfedges()
        {
            for (Halfedge? h = First; h is not null; h = h.Next is var next && next != First ? next : null) yield return h;
        }

        /// <summary>Names the walk by another of its halfedges.</summary>
        public void StartAt(Halfedge first) => (Anchor, First) = (first.Origin, first);

        /// <summary>Becomes the walk that leaves a vertex just before a place in its star, or the vertex itself if it is isolated.</summary>
        public Cycle Claim(Vertex vertex, int place)
        {
            (Anchor, First, vertex.Alone) = (vertex, vertex.Star.Count == 0 ? null : vertex.Star[place == 0 ? ^1 : place - 1], this);
            foreach (Halfedge h in Halfedges()) h.Cycle = this;
            return this;
        }
    }

    internal sealed class Face
    {
        /// <summary>Null for the unbounded face.</summary>
        public Cycle? Outer { get; set; }

        /// <summary>Holes and isolated vertices.</summary>
        public List<Cycle> Inner { get; } = [];

        public IEnumerable<Cycle> Cycles => Outer is null ? Inner : Inner.Prepend(Outer);

        public void Take(Cycle hole)
        {
            hole.Face = this;
            Inner.Add(hole);
        }
    }
}

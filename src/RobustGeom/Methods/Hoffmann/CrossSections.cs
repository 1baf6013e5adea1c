using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

/// <summary>
/// Subdivides each face of A by the part of B's cross-section that lies in it. Every edge so found is transferred to its face of B,
/// which is never intersected with A on its own account.
/// </summary>
internal static class CrossSections
{
    /// <summary>The areas of both surfaces on the numbered points, those of A first, each with the face that it is part of.</summary>
    public static List<(Face Area, bool IsOfA, int Face)> Subdivide(Incidences incidences, CancellationToken cancellation)
    {
        var (a, b, positions) = (incidences.A, incidences.B, incidences.Positions);
        var meetings = from point in a.FacesAt
                       from f in point.Value.Distinct()
                       from g in b.FacesAt[point.Key].Distinct()
                       group point.Key by (f, g);
        Dictionary<int, Graph> ofA = [], ofB = [];
        foreach (var meeting in meetings)
        {
            cancellation.ThrowIfCancellationRequested();
            var (f, g) = meeting.Key;
            if (meeting.Count() < 2 || incidences.AreCoplanar(f, g)) continue;
            Vec3 line = a.Solid.Faces[f].Plane.Normal.Cross(b.Solid.Faces[g].Plane.Normal);
            int[] stops = [.. meeting.OrderBy(point => line.Dot(positions[point] - positions[meeting.First()]))];
            Graph first = GraphOf(ofA, a, f), second = GraphOf(ofB, b, g);
            foreach (var (from, to) in stops.Zip(stops.Skip(1)))
            {
                Vec3 middle = (positions[from] + positions[to]) / 2;
                if (!first.Holds(from, to, middle) || !second.Holds(from, to, middle)) continue;
                first.Add(from, to);
                second.Add(from, to);
            }
        }

        return [.. Areas(a, ofA), .. Areas(b, ofB)];

        IEnumerable<(Face, bool, int)> Areas(AnnotatedSolid solid, Dictionary<int, Graph> graphs)
        {
            for (int face = 0; face < solid.Solid.Faces.Length; face++)
            {
                cancellation.ThrowIfCancellationRequested();
                List<Face> areas = graphs.TryGetValue(face, out Graph? graph) ? FaceTracer.Trace(solid.Solid.Faces[face].Plane, [.. graph.Edges], positions) : [solid.Refined(face)];
                foreach (Face area in areas) yield return (area, solid == a, face);
            }
        }
    }

    private static Graph GraphOf(Dictionary<int, Graph> graphs, AnnotatedSolid solid, int face) =>
        graphs.TryGetValue(face, out Graph? graph) ? graph : graphs[face] = new(solid, face);

    /// <summary>The directed edges of a face: its border, and the cross-face edges both ways.</summary>
    private sealed class Graph(AnnotatedSolid solid, int face)
    {
        private readonly bool isConvex = solid.Solid.Faces[face] is { Cycles: [var cycle] } whole && IsConvex(solid.Solid, whole.Plane, cycle);

        public HashSet<(int, int)> Edges { get; } = [.. solid.Refined(face).DirectedEdges];

        /// <summary>Whether the face holds the segment between two of its points. The numbers are asked last.</summary>
        public bool Holds(int from, int to, Vec3 middle) => isConvex || Has(from, to) || solid.Solid.IsInFace(face, middle);

        public void Add(int from, int to)
        {
            if (!Has(from, to)) Edges.UnionWith([(from, to), (to, from)]);
        }

        private static bool IsConvex(StarEdgeSolid solid, Plane plane, int[] cycle) => cycle.Length == 3 || cycle.Index().All(corner =>
        {
            Vec3 at = solid[corner.Item], before = solid[cycle[(corner.Index + cycle.Length - 1) % cycle.Length]], after = solid[cycle[(corner.Index + 1) % cycle.Length]];
            return (at - before).Cross(after - at).Dot(plane.Normal) > 0;
        });

        private bool Has(int from, int to) => Edges.Contains((from, to)) || Edges.Contains((to, from));
    }
}

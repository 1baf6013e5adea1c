using RobustGeom.Points;

namespace RobustGeom.Methods.Hoffmann;

internal enum StarEdgeFault
{
    VertexOffItsFace,
    EdgeUnlikeItsFaces,
    FacesDoNotEncloseVolume,
    EdgesDoNotEncloseArea,
    CycleTurnsTheWrongWay,
}

/// <summary>Checks the local rules of a <see cref="StarEdgeSolid"/>. It does not look for faces that cross.</summary>
internal static class StarEdgeValidator
{
    /// <summary>Every fault, with a place. A vertex may be as far as the tolerance from the planes of its faces.</summary>
    public static IEnumerable<(StarEdgeFault Fault, Vec3 Place)> Check(StarEdgeSolid solid, double tolerance)
    {
        var expected = Edge.UsesOf(solid.Faces);
        foreach (Edge edge in solid.Edges)
        {
            if (!expected.Remove((edge.From, edge.To), out var uses) || uses.Count != edge.Uses.Length || !uses.TrueForAll(use => Array.IndexOf(edge.Uses, use) >= 0))
            {
                yield return (StarEdgeFault.EdgeUnlikeItsFaces, solid[edge.From]);
            }
            else if (!EnclosesVolume(solid, edge))
            {
                yield return (StarEdgeFault.FacesDoNotEncloseVolume, solid[edge.From]);
            }
        }

        foreach (var (from, _) in expected.Keys) yield return (StarEdgeFault.EdgeUnlikeItsFaces, solid[from]);
        foreach (Face face in solid.Faces)
        {
            Func<int, Point2> view = vertex => face.Plane.View(solid[vertex]);
            foreach (int vertex in face.Vertices.Where(vertex => !(Math.Abs(face.Plane.HeightOf(solid[vertex])) <= tolerance)))
            {
                yield return (StarEdgeFault.VertexOffItsFace, solid[vertex]);
            }

            if (Mispaired(face, view) is var mispaired and >= 0) yield return (StarEdgeFault.EdgesDoNotEncloseArea, solid[mispaired]);
            foreach (var (number, cycle) in face.Cycles.Index())
            {
                double wrongArea = Face.Area(cycle, view) * (number == 0 ? -1 : 1);
                if (wrongArea > 0 && wrongArea > tolerance * Face.EdgesOf(cycle).Sum(edge => (solid[edge.To] - solid[edge.From]).Length))
                {
                    yield return (StarEdgeFault.CycleTurnsTheWrongWay, solid[cycle[0]]);
                }
            }
        }
    }

    /// <summary>Backward and forward uses alternate, and go just once round the edge.</summary>
    private static bool EnclosesVolume(StarEdgeSolid solid, Edge edge)
    {
        if (edge.Uses.Length % 2 == 1 || edge.Uses.Where((use, i) => use.IsForward != (i % 2 == 1)).Any()) return false;
        if (edge.Uses.Length == 2) return true;
        double[] angles = Edge.Angles(edge.Uses, solid.Faces, solid[edge.To] - solid[edge.From]);
        return angles.Where((angle, i) => angles[(i + 1) % angles.Length] < angle).Count() == 1;
    }

    /// <summary>A vertex where a cycle does not go on by the radially next edge, or -1.</summary>
    private static int Mispaired(Face face, Func<int, Point2> view)
    {
        if (face.Cycles is [{ Length: 3 }]) return -1;
        (int From, int To)[] edges = [.. face.DirectedEdges];
        int[] next = FaceTracer.Successors(edges, view, out _);
        int start = 0;
        foreach (int[] cycle in face.Cycles)
        {
            for (int i = 0; i < cycle.Length; i++)
            {
                if (next[start + i] != start + ((i + 1) % cycle.Length)) return edges[start + i].To;
            }

            start += cycle.Length;
        }

        return -1;
    }
}

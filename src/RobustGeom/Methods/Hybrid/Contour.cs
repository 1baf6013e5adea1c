using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>A point where a grid edge enters or leaves the result, with a triangle that it passes there.</summary>
internal readonly record struct Crossing(int Vertex, int Triangle, bool Enters);

/// <summary>The contour's way across a face, in the direction in which the voxel below goes round its surface.</summary>
internal sealed class Arc(Crossing from, Crossing to)
{
    public Crossing From => from;

    public Crossing To => to;

    /// <summary>The vertices of the voxels on both sides, or -1 for one that is not critical.</summary>
    public int Lower { get; set; } = -1;

    /// <inheritdoc cref="Lower"/>
    public int Upper { get; set; } = -1;

    /// <summary>On a wall, the input's own way from end to end.</summary>
    public List<Cut>? Path { get; set; }
}

/// <summary>The topology of extended dual contouring: an edge is crossed at most twice, so a sheet thinner than a voxel survives.</summary>
internal sealed class Contour(Scene scene, Grid grid, GridCuts cuts)
{
    private readonly Dictionary<GridEdge, Crossing[]> edges = [];
    private readonly Dictionary<GridFace, Arc[]> faces = [];

    /// <summary>The arcs on a face of a voxel. They do not cross each other, and are the same for both voxels of the face.</summary>
    public Arc[] On(GridFace face, Cell cell)
    {
        if (faces.TryGetValue(face, out Arc[]? arcs)) return arcs;
        List<Crossing> ring = [];
        for (int side = 0; side < 4; side++)
        {
            GridEdge edge = face.Side(side);
            if (!edges.TryGetValue(edge, out Crossing[]? crossings)) edges[edge] = crossings = Cross(edge, cell);
            for (int at = 0; at < crossings.Length; at++) ring.Add(side < 2 ? crossings[at] : crossings[^(at + 1)] with { Enters = !crossings[^(at + 1)].Enters });
        }

        // With four crossings or more, either the inside or the outside is connected across the face: whichever lies between them.
        bool joinsInside = ring.Count > 2 && scene.Contains(cell.Formula, Cube.Mean(ring.ConvertAll(crossing => (Vec3)cuts[crossing.Vertex].Nearest)));
        arcs = ring.Count == 0 ? [] : new Arc[ring.Count / 2];
        for (int arc = 0; arc < arcs.Length; arc++)
        {
            int at = (2 * arc) + (ring[0].Enters ? 0 : 1);
            arcs[arc] = new(ring[at], ring[(at + (joinsInside ? ring.Count - 1 : 1)) % ring.Count]);
        }

        return faces[face] = arcs;
    }

    private Crossing[] Cross(GridEdge edge, Cell cell)
    {
        List<(int Vertex, int Triangle, int Gain)>? hits = null;
        foreach (int triangle in cell.Triangles)
        {
            if (cuts.EdgeVertex(edge, triangle) is var (vertex, gain)) (hits ??= []).Add((vertex, triangle, gain));
        }

        if (hits is null) return [];
        hits.Sort((a, b) => a.Vertex == b.Vertex ? a.Triangle - b.Triangle : ExactPoint.Compare(cuts[a.Vertex], cuts[b.Vertex], edge.Axis));
        Dictionary<int, int> windings = [];
        Func<int, bool> isInside = operand => Winding(operand) > 0;
        bool was = cell.Formula.Holds(isInside);
        List<Crossing> found = [];
        for (int at = 0; at < hits.Count; at++)
        {
            var (vertex, triangle, gain) = hits[at];
            windings[scene.Owners[triangle]] = Winding(scene.Owners[triangle]) + gain;
            if ((at + 1 < hits.Count && hits[at + 1].Vertex == vertex) || cell.Formula.Holds(isInside) == was) continue;
            was = !was;
            found.Add(new(vertex, triangle, was));
        }

        return found.Count <= 2 ? [.. found] : found.Count % 2 == 0 ? [found[0], found[^1]] : [found[0]];

        int Winding(int operand) => windings.TryGetValue(operand, out int winding) ? winding : windings[operand] = scene.Winding(operand, grid[edge.Start]);
    }
}

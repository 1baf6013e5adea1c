using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>
/// The surface in the critical voxels. The arcs on a voxel's faces form cycles, and each cycle gets one vertex. Across a face between
/// two critical voxels those vertices are joined, and at a wall they fan out to the input's path.
/// </summary>
internal sealed class DualSurface
{
    private readonly GridCuts cuts;

    public DualSurface(CriticalRegion region, GridCuts cuts, Samples samples, CancellationToken cancellation)
    {
        this.cuts = cuts;
        List<Arc> arcs = [];
        foreach (Cell cell in region.Cells)
        {
            for (int side = 0; side < 6; side++)
            {
                var face = GridFace.Of(cell.Corner, side);
                var onFace = region.ArcsOn(face, cell);
                if (side % 2 == 1 || !region.Holds(face.Lower)) arcs.AddRange(onFace);
            }

            cancellation.ThrowIfCancellationRequested();
        }

        // Only now are all the cuts made, so that the vertices here can be numbered after them.
        foreach (Cell cell in region.Cells)
        {
            cancellation.ThrowIfCancellationRequested();
            var cycles = Cycles(cell, region);
            foreach (var cycle in cycles) Sample(cell, cycle, samples, isAlone: cycles.Count == 1);
        }

        HashSet<(int, int)> joined = [];
        foreach (Arc arc in arcs)
        {
            if (arc.Lower < 0 || arc.Upper < 0) Fan(arc);
            else Join(arc, isFirst: joined.Add((arc.Lower, arc.Upper)));
        }
    }

    /// <summary>The new vertices, which are numbered after the cuts.</summary>
    public List<Vec3> Vertices { get; } = [];

    public List<int> CornerList { get; } = [];

    /// <summary>The segments along which the input is to be clipped.</summary>
    public List<Cut> Rim { get; } = [];

    private static List<List<(Arc Arc, bool IsAbove)>> Cycles(Cell cell, CriticalRegion region)
    {
        List<(Arc Arc, bool IsAbove)> left = [];
        for (int side = 0; side < 6; side++)
        {
            foreach (Arc arc in region.ArcsOn(GridFace.Of(cell.Corner, side), cell)) left.Add((arc, side % 2 == 1));
        }

        List<List<(Arc, bool)>> cycles = [];
        while (left.Count > 0)
        {
            cycles.Add([]);
            for (int next = 0; next >= 0;)
            {
                var (arc, isAbove) = left[next];
                cycles[^1].Add(left[next]);
                left.RemoveAt(next);
                int end = (isAbove ? arc.To : arc.From).Vertex;
                next = left.FindIndex(other => (other.IsAbove ? other.Arc.From : other.Arc.To).Vertex == end);
            }
        }

        return cycles;
    }

    private void Sample(Cell cell, List<(Arc Arc, bool IsAbove)> cycle, Samples samples, bool isAlone)
    {
        List<Vec3> rim = [];
        List<int> triangles = [];
        foreach (var (arc, isAbove) in cycle)
        {
            Crossing start = isAbove ? arc.From : arc.To;
            Note(start.Vertex, start.Triangle);
            for (int at = 1; at < arc.Path?.Count; at++) Note(arc.Path[at].From, arc.Path[at].Triangle);
        }

        int vertex = Add(samples.Place(cell, rim, triangles, isAlone));
        foreach (var (arc, isAbove) in cycle)
        {
            if (isAbove) arc.Lower = vertex;
            else arc.Upper = vertex;
        }

        void Note(int point, int triangle)
        {
            rim.Add(cuts[point].Nearest);
            if (!triangles.Contains(triangle)) triangles.Add(triangle);
        }
    }

    private void Fan(Arc arc)
    {
        Rim.AddRange(arc.Path!);
        foreach (var (_, from, to) in arc.Path!)
        {
            if (arc.Lower >= 0) CornerList.AddRange(arc.Lower, from, to);
            else CornerList.AddRange(arc.Upper, to, from);
        }
    }

    // A second arc between the same two vertices would make their edge non-manifold, and so gets a vertex of its own.
    private void Join(Arc arc, bool isFirst)
    {
        var (from, to, lower, upper) = (arc.From.Vertex, arc.To.Vertex, arc.Lower, arc.Upper);
        if (isFirst)
        {
            CornerList.AddRange(lower, from, upper, upper, to, lower);
            return;
        }

        int middle = Add(Cube.Mean([cuts[from].Nearest, cuts[to].Nearest, Vertices[lower - cuts.Count], Vertices[upper - cuts.Count]]));
        CornerList.AddRange(lower, from, middle, lower, middle, to, upper, to, middle, upper, middle, from);
    }

    private int Add(Vec3 vertex)
    {
        Vertices.Add(vertex);
        return cuts.Count + Vertices.Count - 1;
    }
}

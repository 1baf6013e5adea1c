using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The segment in which a triangle crosses a face of the grid.</summary>
internal readonly record struct Cut(int Triangle, int From, int To);

/// <summary>The faces between critical voxels and others, where the contour has to join the input.</summary>
internal sealed class Walls(Scene scene, GridCuts cuts)
{
    private readonly Dictionary<GridFace, List<Arc>> loops = [];

    /// <summary>Gives each arc the input's path between its ends. False if the two disagree, in the crossings or in how they pair up.</summary>
    /// <param name="face">The wall.</param>
    /// <param name="arcs">The contour on it.</param>
    /// <param name="beyond">Its voxel that is not critical, in which no surfaces meet, so that no path branches.</param>
    public bool Match(GridFace face, Arc[] arcs, Cell beyond)
    {
        List<Cut> left = Section(face, beyond);
        if (!Array.TrueForAll(arcs, arc => Trace(arc, left))) return false;
        left.RemoveAll(cut => Facing(beyond, cut) == 0);
        List<Arc> found = [];
        while (left.Count > 0)
        {
            Cut first = Directed(face, left[0], Facing(beyond, left[0]));
            left[0] = first;
            Crossing start = new(first.From, first.Triangle, Enters: true);
            found.Add(new(start, start));
            if (!Trace(found[^1], left)) return false;
        }

        if (found.Count > 0) loops[face] = found;
        return true;
    }

    /// <summary>
    /// The closed paths on a wall that meet none of its sides: the sections of needles. Each is capped like a sheet of its own.
    /// To make the neighbour critical instead, as the paper does, would eat the needle to its end.
    /// </summary>
    public IEnumerable<Arc> LoopsOn(GridFace face) => loops.TryGetValue(face, out List<Arc>? found) ? found : [];

    /// <summary>Moves the cuts between an arc's ends from a list to its path, if they are there.</summary>
    private static bool Trace(Arc arc, List<Cut> left)
    {
        List<Cut> path = [];
        for (int at = arc.From.Vertex; path.Count == 0 || at != arc.To.Vertex; at = path[^1].To)
        {
            int next = left.FindIndex(cut => cut.From == at || cut.To == at);
            if (next < 0) return false;
            path.Add(new(left[next].Triangle, at, left[next].From + left[next].To - at));
            left.RemoveAt(next);
        }

        arc.Path = path;
        return true;
    }

    private int Facing(Cell cell, Cut cut) => scene.Facing(cell.Formula, cut.Triangle, Constructions.Centroid(cuts[cut.From], cuts[cut.From], cuts[cut.To]));

    /// <summary>An arc runs along the outward normal crossed with the face's axis.</summary>
    private Cut Directed(GridFace face, Cut cut, int facing)
    {
        var (p, q, r) = scene[cut.Triangle];
        int u = (face.Axis + 1) % 3, v = (face.Axis + 2) % 3;
        return facing * (Agreement(u, v) - Agreement(v, u)) > 0 ? cut : new(cut.Triangle, cut.To, cut.From);

        int Agreement(int along, int across) =>
            Math.Sign(ExactPoint.Compare(cuts[cut.To], cuts[cut.From], along)) * (int)Orientation.Along(across, cuts[p], cuts[q], cuts[r]);
    }

    private List<Cut> Section(GridFace face, Cell cell)
    {
        List<Cut> section = [];
        List<int> ends = [];
        foreach (int triangle in cell.Triangles)
        {
            ends.Clear();
            for (int side = 0; side < 4; side++)
            {
                if (cuts.EdgeVertex(face.Side(side), triangle) is var (vertex, _)) ends.Add(vertex);
            }

            var corners = scene[triangle];
            for (int side = 0; side < 3 && ends.Count < 2; side++, corners = corners.Rotated)
            {
                if (cuts.FaceVertex(face, corners.P, corners.Q) is { } vertex) ends.Add(vertex);
            }

            if (ends.Count > 0) section.Add(new(triangle, ends[0], ends[1]));
        }

        return section;
    }
}

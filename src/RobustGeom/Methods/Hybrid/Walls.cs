using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The segment in which a triangle crosses a face of the grid.</summary>
internal readonly record struct Cut(int Triangle, int From, int To);

/// <summary>The faces between critical voxels and others, where the contour has to join the input.</summary>
internal sealed class Walls(Scene scene, GridCuts cuts)
{
    /// <summary>
    /// Gives each arc the input's path between its ends. False if the two disagree: in the crossings, in how they pair up,
    /// or by a loop that meets no side of the face.
    /// </summary>
    /// <param name="face">The wall.</param>
    /// <param name="arcs">The contour on it.</param>
    /// <param name="beyond">Its voxel that is not critical, in which no surfaces meet, so that no path branches.</param>
    public bool Match(GridFace face, Arc[] arcs, Cell beyond)
    {
        List<Cut> left = Section(face, beyond);
        foreach (Arc arc in arcs)
        {
            List<Cut> path = [];
            for (int at = arc.From.Vertex; at != arc.To.Vertex; at = path[^1].To)
            {
                int next = left.FindIndex(cut => cut.From == at || cut.To == at);
                if (next < 0) return false;
                path.Add(new(left[next].Triangle, at, left[next].From + left[next].To - at));
                left.RemoveAt(next);
            }

            arc.Path = path;
        }

        return left.TrueForAll(cut => scene.Facing(beyond.Formula, cut.Triangle, Constructions.Centroid(cuts[cut.From], cuts[cut.From], cuts[cut.To])) == 0);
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

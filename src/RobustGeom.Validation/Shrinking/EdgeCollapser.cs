using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Validation.Shrinking;

/// <summary>
/// Removes vertices of a welded solid by sliding each onto a neighbour, so that no other vertex moves and the topology stays.
/// It looks only at the triangles round the edge: whether the result crosses itself is for the caller to check. Good for one use.
/// </summary>
internal sealed class EdgeCollapser
{
    private readonly ExactPoint[] points;
    private readonly Vec3[] seen;
    private readonly int[][] faces;
    private readonly List<int[]>[] facesAt;

    public EdgeCollapser(Mesh solid, Lens lens)
    {
        (points, seen, faces) = (solid.Points, Array.ConvertAll(solid.Points, lens.See), [.. solid.Corners.Chunk(3)]);
        facesAt = Array.ConvertAll(points, _ => new List<int[]>());
        foreach (int[] face in faces)
        {
            foreach (int vertex in face) facesAt[vertex].Add(face);
        }
    }

    /// <summary>The solid less as many of these vertices as will go.</summary>
    public Mesh Without(IEnumerable<int> vertices)
    {
        List<int> left = [.. vertices];
        for (int before = -1; left.Count != before;)
        {
            // Neighbours wait for the next round, which thins the surface evenly and keeps the triangles well shaped.
            HashSet<int> waiting = [];
            before = left.Count;
            foreach (int vertex in left.Where(vertex => !waiting.Contains(vertex)))
            {
                if (GentlestTarget(vertex) is not int target) continue;
                waiting.UnionWith(Neighbours(vertex));
                Collapse(vertex, target);
            }

            left.RemoveAll(vertex => facesAt[vertex].Count == 0);
        }

        return ToMesh();
    }

    /// <summary>The solid with one edge collapsed, if its topology allows that.</summary>
    public Mesh Without(int vertex, int target)
    {
        if (KeepsTopology(vertex, target)) Collapse(vertex, target);
        return ToMesh();
    }

    private Mesh ToMesh() => SolidMoves.Compact(points, faces.Where(face => face[0] >= 0).SelectMany(face => face));

    private IEnumerable<int> Neighbours(int vertex) => facesAt[vertex].SelectMany(face => face).Where(other => other != vertex).Distinct();

    private bool KeepsTopology(int vertex, int target) =>
        facesAt[vertex].Count + facesAt[target].Count > 6 && Neighbours(vertex).Intersect(Neighbours(target)).Count() == 2;

    /// <summary>The neighbour that changes the volume least, among those that fold no triangle over.</summary>
    private int? GentlestTarget(int vertex)
    {
        Vec3 around = facesAt[vertex].Aggregate(default(Vec3), (sum, face) => sum + Normal(face, vertex, vertex));
        return Neighbours(vertex)
            .OrderBy(target => Math.Abs(around.Dot(seen[target] - seen[vertex]))).ThenBy(target => (seen[target] - seen[vertex]).Length)
            .Where(target => facesAt[vertex].All(face => face.Contains(target) || StaysUpright(face, vertex, target)) && KeepsTopology(vertex, target))
            .Cast<int?>().FirstOrDefault();
    }

    private bool StaysUpright(int[] face, int vertex, int target)
    {
        Vec3 before = Normal(face, vertex, vertex), after = Normal(face, vertex, target);
        return after.Length > 1e-9 * before.Length && before.Dot(after) > -0.1 * before.Length * after.Length;
    }

    private Vec3 Normal(int[] face, int vertex, int target)
    {
        return (At(1) - At(0)).Cross(At(2) - At(0));

        Vec3 At(int corner) => seen[face[corner] == vertex ? target : face[corner]];
    }

    private void Collapse(int vertex, int target)
    {
        foreach (int[] face in facesAt[vertex])
        {
            if (face.Contains(target))
            {
                foreach (int other in face.Where(other => other != vertex)) facesAt[other].Remove(face);
                face[0] = -1;
            }
            else if (Array.IndexOf(face, vertex) is >= 0 and var corner)
            {
                face[corner] = target;
                facesAt[target].Add(face);
            }
        }

        facesAt[vertex].Clear();
    }
}

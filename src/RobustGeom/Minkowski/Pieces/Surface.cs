using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Minkowski.Pieces;

/// <summary>An edge where a solid is convex: it runs counter-clockwise round the left face, and clockwise round the right.</summary>
internal readonly record struct Ridge(int From, int To, Direction Along, Direction Left, Direction Right);

/// <summary>The normals, ridges and reflex edges of a solid that is as clean as the result of a Boolean.</summary>
internal sealed class Surface
{
    private readonly int[] acrossReflex;

    public Surface(Mesh solid, CancellationToken cancellation)
    {
        int[] corners = solid.Corners;
        (Solid, Normals, acrossReflex) = (solid, new Direction[solid.FaceCount], new int[corners.Length]);
        Array.Fill(acrossReflex, -1);
        for (int triangle = 0; triangle < Count; triangle++)
        {
            var (p, q, r) = Corners.Of(corners, triangle);
            Normals[triangle] = Direction.NormalOf(Points[p], Points[q], Points[r]);
        }

        List<Ridge> ridges = [];
        Spokes = [.. Points.Select(_ => new List<Direction>())];
        EdgeRings rings = new(corners);
        for (int edge = 0; edge < rings.Count; edge++)
        {
            cancellation.ThrowIfCancellationRequested();
            int from = rings.From(rings[edge][0]), to = rings.To(rings[edge][0]);
            Direction along = Direction.Between(Points[from], Points[to]);
            Spokes[from].Add(along);
            Spokes[to].Add(-along);

            // Where more than two faces meet, every pair is taken. The true wedges are among them, and the others do no harm.
            foreach (int left in rings[edge])
            {
                foreach (int right in rings[edge])
                {
                    if (rings.From(left) != from || rings.From(right) != to) continue;
                    int side = (int)Orientation.Of(Points[from], Points[to], Points[rings.Apex(left)], Points[rings.Apex(right)]);
                    if (side < 0) ridges.Add(new(from, to, along, Normals[left / 3], Normals[right / 3]));
                    if (side > 0) (acrossReflex[left], acrossReflex[right], ReflexCount) = (right / 3, left / 3, ReflexCount + 1);
                }
            }
        }

        Ridges = [.. ridges];
    }

    public Mesh Solid { get; }

    public ExactPoint[] Points => Solid.Points;

    public int Count => Normals.Length;

    public Direction[] Normals { get; }

    public Ridge[] Ridges { get; }

    /// <summary>The edges that leave each vertex.</summary>
    public List<Direction>[] Spokes { get; }

    public int ReflexCount { get; }

    public ExactPoint[] CornersOf(int triangle) => Array.ConvertAll(Solid.Face(triangle).ToArray(), vertex => Points[vertex]);

    /// <summary>For each edge of a triangle, the triangle beyond it if it is reflex, or else -1.</summary>
    public ReadOnlySpan<int> AcrossReflexEdges(int triangle) => acrossReflex.AsSpan(3 * triangle, 3);
}

using RobustGeom.Intersections;
using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The part, in one voxel, of the segment that two triangles have in common. Triangles in one plane have no such segment.</summary>
internal readonly record struct Seam(int First, int Second, (Vec3 From, Vec3 To)? Segment);

/// <summary>Where triangles meet in a voxel, and which of them add to the result there.</summary>
internal sealed class Seams(Scene scene, Grid grid)
{
    private const double Nudge = 1e-5;

    private readonly Dictionary<(int, int), Seam?> known = [];

    /// <summary>
    /// Whether surfaces meet in a voxel, or two operands add to the result there. The first is never missed. The second only
    /// chooses between two ways that both work, so doubles may decide it.
    /// </summary>
    public bool IsCritical(Cell cell)
    {
        if (In(cell).Any()) return true;
        Cube cube = grid.CubeAt(cell.Corner, 1);
        int valid = -1;
        foreach (int triangle in cell.Triangles)
        {
            if (scene.Owners[triangle] == valid || scene.PointOn(triangle, cube) is not { } point || !Bounds(cell, point, scene.Normal(triangle), default)) continue;
            if (valid >= 0) return true;
            valid = scene.Owners[triangle];
        }

        return false;
    }

    public IEnumerable<Seam> In(Cell cell)
    {
        Cube cube = grid.CubeAt(cell.Corner, 1).Padded;
        foreach (var (first, second) in Pairs(cell.Triangles).Concat(scene.Tangles(cell.Triangles)))
        {
            if (!known.TryGetValue((first, second), out Seam? found)) found = Between(first, second);
            if (found is not { } seam) continue;
            known[(first, second)] = seam;
            if (seam.Segment is not var (from, to)) yield return seam;
            else if (cube.Clip(from, to) is { } part) yield return seam with { Segment = part };
        }
    }

    /// <summary>Whether the result's surface passes through a point, going by the four places just off it along two directions.</summary>
    public bool Bounds(Cell cell, Vec3 point, Vec3 one, Vec3 other)
    {
        bool first = Holds(one + other);
        return first != Holds(-one - other) || (other != default && (first != Holds(one - other) || first != Holds(other - one)));

        bool Holds(Vec3 direction) => scene.Contains(cell.Formula, point + (direction * (Nudge * grid.Voxel)));
    }

    private IEnumerable<(int, int)> Pairs(int[] triangles)
    {
        for (int at = 0, others = 0; at < triangles.Length; at++)
        {
            while (others < triangles.Length && scene.Owners[triangles[others]] == scene.Owners[triangles[at]]) others++;
            for (int other = others; other < triangles.Length; other++) yield return (triangles[at], triangles[other]);
        }
    }

    private Seam? Between(int first, int second)
    {
        var (points, a, b) = (scene.Points, scene[first], scene[second]);
        ExactPoint[] corners = [points[a.P], points[a.Q], points[a.R], points[b.P], points[b.Q], points[b.R]];
        return TriangleIntersection.Classify(corners.AsSpan(..3), corners.AsSpan(3..), out SegmentEnd start, out SegmentEnd end) switch
        {
            TriangleContact.None => null,
            TriangleContact.Coplanar => new(first, second, null),
            _ => new(first, second, (Place(start), Place(end))),
        };

        Vec3 Place(SegmentEnd named)
        {
            int plane = named.From < 3 ? 3 : 0;
            return named.From == named.To ? corners[named.From].Nearest
                : Constructions.LineAndPlane(corners[named.From], corners[named.To], corners[plane], corners[plane + 1], corners[plane + 2]).Nearest;
        }
    }
}

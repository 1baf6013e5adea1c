using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Validation.Shrinking;

/// <summary>A triangle of a solid or an edge of a ring, exactly and as a <see cref="Lens"/> shows it.</summary>
internal sealed class Facet
{
    public Facet(ExactPoint[] corners, Lens lens)
    {
        (Corners, Seen) = (corners, Array.ConvertAll(corners, lens.See));
        Vec3 across = (Seen[1] - Seen[0]).Cross(Seen.Length == 3 ? Seen[2] - Seen[0] : new(0, 0, 1));
        Normal = across.Length > 0 ? across / across.Length : default;
        Centre = Seen.Aggregate((sum, next) => sum + next) / Seen.Length;
        Size = Edges.Max(edge => (edge.To - edge.From).Length);
        Width = Seen.Length == 3 && Size > 0 ? across.Length / Size : Size;
    }

    public ExactPoint[] Corners { get; }

    public Vec3[] Seen { get; }

    /// <summary>Of unit length, and pointing out of the shape.</summary>
    public Vec3 Normal { get; }

    public Vec3 Centre { get; }

    /// <summary>The longest edge.</summary>
    public double Size { get; }

    /// <summary>A triangle's least height, or an edge's length.</summary>
    public double Width { get; }

    public Box Bounds => Box.Around(Seen[0].ToPoint(), Seen[1].ToPoint(), Seen[^1].ToPoint());

    public IEnumerable<(Vec3 From, Vec3 To)> Edges => Seen.Length == 3 ? [(Seen[0], Seen[1]), (Seen[1], Seen[2]), (Seen[2], Seen[0])] : [(Seen[0], Seen[1])];

    public double HeightOf(Vec3 point) => Normal.Dot(point - Seen[0]);

    public double DistanceTo(Vec3 point) => Seen.Length == 3 && Edges.All(edge => (edge.To - edge.From).Cross(point - edge.From).Dot(Normal) > 0)
        ? Math.Abs(HeightOf(point))
        : Edges.Min(edge => Distance(edge, point));

    /// <summary>How near the edges of two triangles pass each other, leaving out their ends.</summary>
    public double EdgeDistanceTo(Facet other)
    {
        double least = double.PositiveInfinity;
        foreach (var (a, b) in Edges)
        {
            foreach (var (c, d) in other.Edges)
            {
                Vec3 normal = (b - a).Cross(d - c);
                double square = normal.Dot(normal), s = (c - a).Cross(d - c).Dot(normal), t = (c - a).Cross(b - a).Dot(normal);
                if (s > 0 && s < square && t > 0 && t < square) least = Math.Min(least, Math.Abs((c - a).Dot(normal)) / Math.Sqrt(square));
            }
        }

        return least;
    }

    public static double Distance((Vec3 From, Vec3 To) edge, Vec3 point)
    {
        Vec3 along = edge.To - edge.From, offset = point - edge.From;
        return (offset - (along * (along.Dot(along) > 0 ? Math.Clamp(offset.Dot(along) / along.Dot(along), 0, 1) : 0))).Length;
    }
}

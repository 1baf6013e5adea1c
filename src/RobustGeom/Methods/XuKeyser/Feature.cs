using RobustGeom.Intersections;

namespace RobustGeom.Methods.XuKeyser;

/// <summary>A vertex, an edge or a triangle of one solid, as its vertices in rising order. Unused places hold -1.</summary>
internal readonly record struct Feature(int A, int B = -1, int C = -1)
{
    public bool IsVertex => B < 0;

    public bool IsEdge => B >= 0 && C < 0;

    public int[] Vertices => IsVertex ? [A] : IsEdge ? [A, B] : [A, B, C];

    /// <summary>The edge between two vertices, or the vertex if they are one.</summary>
    public static Feature Between(int a, int b) => a == b ? new(a) : new(Math.Min(a, b), Math.Max(a, b));

    /// <summary>The least feature of a triangle that holds a point of it, given the sides that the point is on.</summary>
    public static Feature Least(Corners triangle, bool isOnPQ, bool isOnQR, bool isOnRP)
    {
        var (p, q, r) = triangle;
        if (isOnPQ) return isOnQR ? new(q) : isOnRP ? new(p) : Between(p, q);
        if (isOnQR) return isOnRP ? new(r) : Between(q, r);
        if (isOnRP) return Between(r, p);
        int low = Math.Min(p, Math.Min(q, r)), high = Math.Max(p, Math.Max(q, r));
        return new(low, p ^ q ^ r ^ low ^ high, high);
    }
}

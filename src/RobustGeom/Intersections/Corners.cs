using System.Runtime.CompilerServices;

namespace RobustGeom.Intersections;

/// <summary>A triangle's three vertex indices.</summary>
internal readonly record struct Corners(int P, int Q, int R)
{
    public Corners Rotated => new(Q, R, P);

    public Corners Reversed => new(P, R, Q);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Corners Of(int[] corners, int triangle) => new(corners[3 * triangle], corners[(3 * triangle) + 1], corners[(3 * triangle) + 2]);

    /// <summary>The corner after this one in a triangle list, which is also where the halfedge that starts at this one ends.</summary>
    /// <remarks>This and <see cref="Previous"/> use no branch, as it would be mispredicted one time in three.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(int corner) => corner + 1 - (3 * (int)(((uint)corner % 3) >> 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Previous(int corner) => corner - 1 + (3 * (int)((((uint)corner % 3) - 1) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(int vertex) => (P == vertex) | (Q == vertex) | (R == vertex);

    /// <summary>The same triangle, starting at one of its vertices.</summary>
    public Corners From(int vertex) => P == vertex ? this : Q == vertex ? Rotated : new(R, P, Q);
}

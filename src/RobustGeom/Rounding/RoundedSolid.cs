using RobustGeom.Meshes;

namespace RobustGeom.Rounding;

/// <summary>A solid whose coordinates fit a floating-point format, and how far it can be from the true one.</summary>
public sealed class RoundedSolid
{
    internal RoundedSolid(Mesh mesh, double errorInUlps, double ulp) => (Mesh, ErrorInUlps, Ulp) = (mesh, errorInUlps, ulp);

    /// <summary>Closed, welded triangles with no self-intersection, zero area or inside-out shell. It may be non-manifold, or empty.</summary>
    public Mesh Mesh { get; }

    /// <summary>
    /// Every point of the rounded surface is within this distance of the true surface, and every point farther than this from the
    /// true surface is inside both solids or neither. Zero when nothing had to move.
    /// </summary>
    public double Error => ErrorInUlps == 0 ? 0 : Math.BitIncrement(ErrorInUlps * Ulp);

    /// <summary><see cref="Error"/> in units of <see cref="Ulp"/>.</summary>
    public double ErrorInUlps { get; }

    /// <summary>The format's unit in the last place at the true solid's largest absolute coordinate.</summary>
    public double Ulp { get; }
}

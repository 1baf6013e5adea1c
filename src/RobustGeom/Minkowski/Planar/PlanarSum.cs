using RobustGeom.Booleans;
using RobustGeom.Polygons;

namespace RobustGeom.Minkowski.Planar;

/// <summary>How to compute a Minkowski sum in the plane. Both ways take any shapes, and give the same set.</summary>
public enum PlanarSumMethod
{
    /// <summary>Where the convolution of the boundaries winds positively. It is usually the faster.</summary>
    Convolution,

    /// <summary>The union of the sums of convex pieces.</summary>
    Decomposition,
}

/// <summary>Exact Minkowski sums of planar shapes.</summary>
public static class PlanarSum
{
    /// <summary>
    /// All the points p + q, for p in one shape and q in the other, regularized, in the form of a <see cref="Overlay.PlanarBoolean"/>'s result.
    /// </summary>
    /// <param name="a">Any rings, read as a Boolean reads them. Lines and points take part too.</param>
    /// <param name="b">The same.</param>
    /// <param name="method">The algorithm.</param>
    /// <param name="fill">How each operand's rings are read.</param>
    /// <param name="keepContacts">Adds the lines and points x inside the sum at which a only touches x - b: passages and pockets of exact fit.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidOperandException">A vertex is not finite, or contacts are asked of a shape with lines or points.</exception>
    public static PlanarShape Compute(
        PlanarShape a,
        PlanarShape b,
        PlanarSumMethod method = PlanarSumMethod.Convolution,
        FillRule fill = FillRule.ShellsAndHoles,
        bool keepContacts = false,
        CancellationToken cancellation = default)
    {
        if (!Enum.IsDefined(method)) throw new ArgumentOutOfRangeException(nameof(method));
        Summand first = new(a, fill, 0, cancellation), second = new(b, fill, 1, cancellation);
        if (keepContacts && first.Strokes.Length + second.Strokes.Length > 0)
        {
            throw new InvalidOperandException(first.Strokes.Length > 0 ? 0 : 1, "it has lines or points, and contacts are found only between polygons");
        }

        if (method == PlanarSumMethod.Convolution && !keepContacts) return Convolution.Sum(first, second, cancellation);
        ConvexPiece[] left = ConvexPiece.Of(first, cancellation), right = ConvexPiece.Of(second, cancellation);
        PlanarShape sum = method == PlanarSumMethod.Convolution
            ? Convolution.Sum(first, second, cancellation)
            : PieceUnion.OfPairs(left, right, (p, q) => [p.Plus(q)], cancellation);
        return keepContacts ? TightFits.AddedTo(sum, [.. left.SelectMany(p => right.Select(p.Plus))], cancellation) : sum;
    }
}

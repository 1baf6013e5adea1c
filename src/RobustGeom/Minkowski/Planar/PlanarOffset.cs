using System.Numerics;
using RobustGeom.Booleans;
using RobustGeom.Numbers;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Minkowski.Planar;

/// <summary>Which way a polygon may differ from a true offset, whose arcs it cannot follow.</summary>
public enum OffsetSide
{
    /// <summary>It holds the true offset, and lies within the true offset by the radius plus the error.</summary>
    Outside,

    /// <summary>It lies within the true offset, and holds the true offset by the radius less the error.</summary>
    Inside,
}

/// <summary>Offsets of planar shapes with round corners, as rational polygons within a guaranteed error.</summary>
public static class PlanarOffset
{
    /// <summary>
    /// The points within a radius of the shape, or for a negative radius those at least that deep in it, regularized.
    /// The result has the form of a <see cref="PlanarBoolean"/>'s.
    /// </summary>
    /// <param name="shape">Any rings, read as a Boolean reads them. Lines and points grow too.</param>
    /// <param name="radius">Zero gives the polygons made valid.</param>
    /// <param name="error">Bounds two things: the error in the radius, and the difference between the result's area and the true one.</param>
    /// <param name="side">Which way the result may err.</param>
    /// <param name="fill">How the rings are read.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A vertex is not finite, or the error is not positive, or so small that the arcs need millions of vertices.</exception>
    public static PlanarShape Compute(
        PlanarShape shape,
        Rational radius,
        Rational error,
        OffsetSide side = OffsetSide.Outside,
        FillRule fill = FillRule.ShellsAndHoles,
        CancellationToken cancellation = default) => WithError(shape, radius, error, side, fill, cancellation).Offset;

    /// <summary>With no error given, takes one that arcs of about a thousand edges to the turn can keep.</summary>
    internal static (PlanarShape Offset, Rational Error) WithError(
        PlanarShape shape, Rational radius, Rational? error, OffsetSide side, FillRule fill, CancellationToken cancellation)
    {
        if (!Enum.IsDefined(side)) throw new ArgumentOutOfRangeException(nameof(side));
        if (error is { Sign: <= 0 }) throw new InvalidInputException("the error must be more than 0, since no polygon follows an arc exactly");
        Summand summand = new(shape, fill, 0, cancellation);
        if (radius.Sign == 0) return (summand.Region, error ?? 0);
        Band band = new(summand, radius);
        Rational allowed = error ?? DefaultError(Rational.Abs(radius), band.Turning);
        PlanarShape change = band.Within(allowed, coversTruth: (side == OffsetSide.Outside) == (radius.Sign > 0), cancellation);
        BooleanOperation operation = radius.Sign > 0 ? BooleanOperation.Union : BooleanOperation.Difference;
        return (PlanarBoolean.Compute(operation, [summand.Region, change], FillRule.Positive, keepContacts: false, cancellation), allowed);
    }

    /// <summary>
    /// An offset's area, to a tiny share of the error that its polygon leaves unused. The exact one would take a denominator from every crossing.
    /// </summary>
    internal static Rational Area(PlanarShape offset, Rational error, CancellationToken cancellation)
    {
        if (error.Sign == 0) return offset.Area();
        Rational whole = 0;
        BigInteger cut = 0;
        int shift = 128 - SquareRoots.Log2(error);
        foreach (var ring in offset.Rings)
        {
            for (int i = 1; i < ring.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                using var scope = Scratch.Open();
                ExactPoint from = ring[i - 1].Lifted, to = ring[i].Lifted;
                Rational term = Quotient.Exact((from.Numerator(0) * to.Numerator(1)) - (from.Numerator(1) * to.Numerator(0)), from.Weight * to.Weight);
                if (term.Denominator.IsPowerOfTwo) whole += term;
                else cut += SquareRoots.Truncated(term, shift);
            }
        }

        Rational area = (whole + ((Rational)cut).ScaleB(-shift)).ScaleB(-1);

        // A sliver that is lost in the truncation deserves its own digits.
        return area > error.ScaleB(-32) ? area : offset.Area();
    }

    /// <summary>A power of ten, so that it reads well.</summary>
    private static Rational DefaultError(Rational radius, long turning)
    {
        Rational ofArea = radius * radius * turning, least = (ofArea > radius ? ofArea : radius) / 500_000, error = 1;
        while (error > least) error /= 10;
        while (error < least) error *= 10;
        return error;
    }
}

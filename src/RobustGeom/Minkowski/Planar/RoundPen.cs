using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Planar;

/// <summary>
/// Stands for a circle about the origin, from within or from without. It has spokes in the directions (steps, i), for i up to steps, and in
/// their mirror images, so neighbours are at most 1/steps radians apart. Within, an arc is the chords between spokes; without, their tangents.
/// </summary>
internal sealed class RoundPen
{
    /// <summary>Every length is right to at least this many bits, which is far finer than the chords of any pen that fits in memory.</summary>
    public const int Bits = 56;

    private readonly Rational radius;
    private readonly bool isWithout;

    // In the order of their directions. Mitre i lies between spokes i and i + 1.
    private readonly ExactPoint2[] spokes, mitres;

    public RoundPen(Rational radius, int steps, bool isWithout, CancellationToken cancellation)
    {
        (this.radius, this.isWithout) = (radius, isWithout);
        var octant = new RationalVector2[steps + 1];
        for (int i = 0; i <= steps; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            octant[i] = Spoke(new(steps, i), Bits);
        }

        RationalVector2[] between = isWithout ? [.. octant.Skip(1).Select((next, i) => Mitre(octant[i], next))] : [];
        spokes = Mirrored(octant[1..], octant[..^1], cancellation);
        mitres = Mirrored(between, between, cancellation);
        if (isWithout) mitres = [.. mitres[1..], mitres[0]];
    }

    /// <summary>The radius in exactly this direction. Its length is exact if it can be, and otherwise errs to the pen's side.</summary>
    public RationalVector2 Spoke(RationalVector2 direction, int bits) => direction * SquareRoots.Of(radius * radius / direction.SquaredLength, bits, isWithout);

    /// <summary>The corners strictly between two spokes, counter-clockwise. The second is up to half a turn after the first.</summary>
    public IEnumerable<ExactPoint2> Arc(ExactPoint2 from, ExactPoint2 to)
    {
        int first = Vectors.CountBefore(spokes, from, withEqual: true), count = spokes.Length;
        int passed = (Vectors.CountBefore(spokes, to, withEqual: false) - first + count) % count;
        if (!isWithout) return Enumerable.Range(first, passed).Select(i => spokes[i % count]);
        if (passed == 0) return [MitreOf(from, to)];
        return Enumerable.Range(first, passed - 1).Select(i => mitres[i % count])
            .Prepend(MitreOf(from, spokes[first % count])).Append(MitreOf(spokes[(first + passed - 1) % count], to));

        static ExactPoint2 MitreOf(ExactPoint2 a, ExactPoint2 b) => Mitre(RationalVector2.Of(a), RationalVector2.Of(b)).ToPoint();
    }

    /// <summary>
    /// A point between two near spokes, on or just beyond the circle's tangents at both. The true one is (a + b) / (1 + cos), and the cosine
    /// is rounded down here. Crossing the tangents would not do: for spokes of almost one direction and unequal length, they meet far away.
    /// </summary>
    private static RationalVector2 Mitre(RationalVector2 a, RationalVector2 b)
    {
        Rational longer = a.SquaredLength > b.SquaredLength ? a.SquaredLength : b.SquaredLength;
        return (a + b) * ((Rational)(SquareRoots.Truncated(longer / (longer + a.Dot(b)), Bits + 2) + 1)).ScaleB(-Bits - 2);
    }

    /// <summary>The whole circle from just after straight down, given the first octant as it is to be read forwards and backwards.</summary>
    private static ExactPoint2[] Mirrored(RationalVector2[] forwards, RationalVector2[] backwards, CancellationToken cancellation)
    {
        RationalVector2[] quadrant = [.. forwards, .. Enumerable.Reverse(backwards).Select(v => new RationalVector2(v.Y, v.X))];
        var circle = new ExactPoint2[4 * quadrant.Length];
        foreach (var (i, (x, y)) in quadrant.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            (circle[i], circle[i + quadrant.Length]) = (ExactPoint2.FromRationals(y, -x), ExactPoint2.FromRationals(x, y));
            (circle[i + (2 * quadrant.Length)], circle[i + (3 * quadrant.Length)]) = (ExactPoint2.FromRationals(-y, x), ExactPoint2.FromRationals(-x, -y));
        }

        return circle;
    }
}

using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;

namespace RobustGeom.Minkowski.Planar;

/// <summary>Points taken as vectors, so that the filtered predicates can order directions.</summary>
internal static class Vectors
{
    public static ExactPoint2 Sum(in ExactPoint2 a, in ExactPoint2 b)
    {
        using var scope = Scratch.Open();
        DyadicVector numerators = (a.Lifted.Numerators * b.Lifted.Weight) + (b.Lifted.Numerators * a.Lifted.Weight);

        // Adding a double leaves the weight as it is, so there is nothing new to cancel.
        return new(ExactPoint.FromHomogeneous(numerators, a.Lifted.Weight * b.Lifted.Weight, isReduced: a.IsDouble || b.IsDouble));
    }

    public static ExactPoint2 Between(in ExactPoint2 from, in ExactPoint2 to)
    {
        using var scope = Scratch.Open();
        return new(ExactPoint.FromHomogeneous(ExactPoint.Offset(from.Lifted, to.Lifted), from.Lifted.Weight * to.Lifted.Weight));
    }

    /// <summary>Positive when the shorter way from one direction to the other is counter-clockwise.</summary>
    public static int Turn(in ExactPoint2 from, in ExactPoint2 to) => (int)Orientation.Of(default, from, to);

    /// <summary>Orders directions counter-clockwise, from just after straight down.</summary>
    public static int Compare(in ExactPoint2 a, in ExactPoint2 b) => RingSet.Compare(b, default) - RingSet.Compare(a, default) is var halves and not 0 ? halves : -Turn(a, b);

    /// <summary>How many of some ordered directions come before another, and those equal to it as well if asked.</summary>
    public static int CountBefore(ReadOnlySpan<ExactPoint2> ordered, in ExactPoint2 direction, bool withEqual)
    {
        int low = 0;
        for (int high = ordered.Length; low < high;)
        {
            int middle = (low + high) / 2;
            if (Compare(ordered[middle], direction) < (withEqual ? 1 : 0)) low = middle + 1;
            else high = middle;
        }

        return low;
    }

    /// <summary>The edge that leaves each corner of a loop.</summary>
    public static ExactPoint2[] EdgesOf(ExactPoint2[] loop) => [.. loop.Select((corner, i) => Between(corner, loop[(i + 1) % loop.Length]))];
}

using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Optimization;

/// <summary>A sum of square roots of rationals that compares exactly. Each is one more term on a sum that others may share.</summary>
internal sealed class RootSum : IComparable<RootSum>
{
    // Polygons of doubles that are nearly regular have rivals that differ only after twice a double's bits.
    private const int FractionBits = 160;

    private readonly RootSum? rest;
    private readonly Rational square;

    // In fixed point, with each of the terms rounded down by less than one unit.
    private readonly BigInteger estimate;
    private readonly int count;

    public RootSum(RootSum? rest, Rational square)
    {
        (this.rest, this.square, count) = (rest, square, (rest?.count ?? 0) + 1);
        estimate = (rest?.estimate ?? 0) + SquareRoots.Floor(SquareRoots.Truncated(square, 2 * FractionBits));
    }

    public int CompareTo(RootSum? other)
    {
        if (BigInteger.Abs(estimate - other!.estimate) >= count + other.count) return estimate.CompareTo(other.estimate);
        var terms = Terms(1).Concat(other.Terms(-1)).AggregateBy(one => one.Square, 0, (times, one) => times + one.Sign);

        // Roots whose ratios are irrational are linearly independent, so the difference is zero only if each class of them cancels.
        List<(Rational Square, Rational Factor)> classes = [];
        foreach (var (term, times) in terms.Where(one => one.Key.Sign != 0 && one.Value != 0))
        {
            int known = classes.FindIndex(one => SquareRoots.Exact(term / one.Square) is not null);
            if (known < 0) classes.Add((term, times));
            else classes[known] = (classes[known].Square, classes[known].Factor + (SquareRoots.Exact(term / classes[known].Square)!.Value * times));
        }

        if (classes.TrueForAll(one => one.Factor.Sign == 0)) return 0;
        for (int bits = 2 * FractionBits; ; bits *= 2)
        {
            if (Bound(bits, isUpper: false).Sign > 0) return 1;
            if (Bound(bits, isUpper: true).Sign < 0) return -1;
        }

        Rational Bound(int bits, bool isUpper) =>
            classes.Aggregate(Rational.Zero, (sum, one) => sum + (one.Factor * SquareRoots.Of(one.Square, bits, roundsUp: isUpper == (one.Factor.Sign > 0))));
    }

    private IEnumerable<(Rational Square, int Sign)> Terms(int sign)
    {
        for (RootSum? sum = this; sum is not null; sum = sum.rest) yield return (sum.square, sign);
    }
}

using RobustGeom.Numbers;

namespace RobustGeom.Optimization;

/// <summary>A sum of square roots of rationals that compares exactly. Each is one more term on a sum that others may share.</summary>
internal sealed class RootSum : IComparable<RootSum>
{
    private readonly RootSum? rest;
    private readonly Rational square;
    private readonly double estimate;
    private readonly int count;

    public RootSum(RootSum? rest, Rational square) =>
        (this.rest, this.square, estimate, count) = (rest, square, (rest?.estimate ?? 0) + Math.Sqrt(square.ToDouble()), (rest?.count ?? 0) + 1);

    public int CompareTo(RootSum? other)
    {
        // The second term is for squares that underflow. Overflow makes the test fail.
        double doubt = (count + other!.count + 4) * (((estimate + other.estimate) * 2 * Binary64.UnitRoundoff) + 1e-150);
        if (Math.Abs(estimate - other.estimate) > doubt) return estimate.CompareTo(other.estimate);

        // Roots whose ratios are irrational are linearly independent, so the difference is zero only if each class of them cancels.
        List<(Rational Square, Rational Factor)> classes = [];
        foreach (var (term, sign) in Terms(1).Concat(other.Terms(-1)).Where(one => one.Square.Sign != 0))
        {
            int known = classes.FindIndex(one => SquareRoots.Exact(term / one.Square) is not null);
            if (known < 0) classes.Add((term, sign));
            else classes[known] = (classes[known].Square, classes[known].Factor + (SquareRoots.Exact(term / classes[known].Square)!.Value * sign));
        }

        if (classes.TrueForAll(one => one.Factor.Sign == 0)) return 0;
        for (int bits = 128; ; bits *= 2)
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

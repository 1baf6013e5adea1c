using System.Runtime.Intrinsics;
using RobustGeom.Numbers;

namespace RobustGeom.Curves;

/// <summary>The roots of a control polygon's first coordinate, by subdivision in doubles: where x turns back, or where a curve crosses a line.</summary>
internal static class SignChanges
{
    /// <summary>Narrow ranges, in order, round all the roots strictly between 0 and 1, each proved simple. Null if that cannot be proved.</summary>
    /// <param name="values">Its first and last values are proved not to be zero, unless they are said to be.</param>
    /// <param name="zerosFirst">How many of the first values are exactly zero.</param>
    /// <param name="zerosLast">How many of the last.</param>
    public static List<Interval>? TryFind(ControlPolygon values, int zerosFirst, int zerosLast)
    {
        List<Interval> roots = [];
        ControlPolygon? slopes = null;
        int budget = 100 * values.Count;
        return Search(0, 1) ? roots : null;

        bool Search(double from, double to)
        {
            if (values.SignAlong(from, to, Vector128.Create(1.0, 0.0), zerosFirst, zerosLast) != 0) return true;
            int first = SignAt(from);
            if (first * SignAt(to) < 0 && (slopes ??= values.Differences(values.Error)).Box(from, to).X.Sign is 1 or -1)
            {
                roots.Add(new(Approach(from, to, first), Approach(to, from, -first)));
                return true;
            }

            double split = BezierShape.Split(from, to);
            return to - from > BezierShape.Shortest && budget-- > 0 && Search(from, split) && Search(split, to);
        }

        int SignAt(double t) => values.At(t)[0] is var value && Math.Abs(value) > values.Error ? Math.Sign(value) : 0;

        // Closes in on a root from one side, as far as the sign is certain.
        double Approach(double sure, double beyond, int sign)
        {
            for (int step = 0; step < 52; step++)
            {
                double middle = (sure + beyond) / 2;
                (sure, beyond) = SignAt(middle) == sign ? (middle, beyond) : (sure, middle);
            }

            return sure;
        }
    }
}

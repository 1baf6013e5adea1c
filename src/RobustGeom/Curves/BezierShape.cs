using System.Runtime.Intrinsics;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>What doubles can prove about one Bézier curve of degree two or more.</summary>
internal sealed class BezierShape
{
    /// <summary>A piece this short is left to algebra.</summary>
    public const double Shortest = 1e-12;

    private static readonly Vector128<double> Rightwards = Vector128.Create(1.0, 0.0);
    private readonly ExactPoint2[] exact;
    private readonly ControlPolygon bends;

    public BezierShape(ExactPoint2[] controlPoints)
    {
        exact = controlPoints;
        Points = new([.. exact.Select(point => Vector128.Create(point.Nearest.X, point.Nearest.Y))], 0);
        Hodograph = Points.Differences(Array.TrueForAll(exact, point => point.IsDouble) ? 0 : (Binary64.UnitRoundoff * Points.Size) + Binary64.UnderflowError);
        bends = Hodograph.Differences(Hodograph.Error);
    }

    public ControlPolygon Points { get; }

    /// <summary>Its pieces span the cones of tangents.</summary>
    public ControlPolygon Hodograph { get; }

    /// <summary>Whether nothing overflows.</summary>
    public bool IsTame => Points.Size < 1e140;

    /// <summary>Where to split a range. Symmetric curves cross and turn at a half, and what lies on a split cannot be proved on either side.</summary>
    public static double Split(double from, double to) => from + (0.4871 * (to - from));

    /// <summary>The vector scaled so that its two magnitudes add up to 1. NaN, which proves nothing, for zero.</summary>
    public static Vector128<double> Unit(Vector128<double> vector) => vector / Vector128.Sum(Vector128.Abs(vector));

    /// <summary>The point at an end, 0 or 1.</summary>
    public ExactPoint2 End(int end) => exact[end == 0 ? 0 : ^1];

    /// <summary>The sum of the tangents that span a piece's cone, which points along its chord.</summary>
    public Vector128<double> Heading(double from, double to)
    {
        Span<Vector128<double>> cone = stackalloc Vector128<double>[Hodograph.Count];
        Hodograph.Cut(from, to, cone);
        Vector128<double> sum = default;
        foreach (var tangent in cone) sum += tangent;
        return Unit(sum);
    }

    /// <summary>1 if a piece surely moves along a direction all the way, -1 if against it, and otherwise 0.</summary>
    public int Progress(double from, double to, Vector128<double> direction) =>
        Progress(from, to, direction, from == 0 && exact[0] == exact[1], to == 1 && exact[^1] == exact[^2]);

    /// <summary>Narrow ranges round the parameters where x turns back, in order, or null if they cannot be proved.</summary>
    public List<Interval>? TryTurns()
    {
        List<Interval> turns = [];
        bool startsUpright = ExactPoint.Compare(exact[0].Lifted, exact[1].Lifted, 0) == 0, endsUpright = ExactPoint.Compare(exact[^1].Lifted, exact[^2].Lifted, 0) == 0;
        int budget = 100 * exact.Length;
        return IsTame && Search(0, 1) ? turns : null;

        bool Search(double from, double to)
        {
            if (Progress(from, to, Rightwards, from == 0 && startsUpright, to == 1 && endsUpright) != 0) return true;
            if (SpeedSign(from) * SpeedSign(to) < 0 && bends.Box(from, to).X.Sign is 1 or -1)
            {
                turns.Add(Narrowed(from, to));
                return true;
            }

            return to - from > Shortest && budget-- > 0 && Search(from, Split(from, to)) && Search(Split(from, to), to);
        }
    }

    /// <summary>A range that holds the parameters at which a piece that is monotone in x has any of these values of x.</summary>
    /// <param name="first">Round the piece's least parameter.</param>
    /// <param name="last">Round its greatest.</param>
    /// <param name="direction">1 if x grows with the parameter, or else -1.</param>
    /// <param name="x">The values.</param>
    public Interval Bracket(Interval first, Interval last, int direction, Interval x)
    {
        double low = first.Low, high = last.High, t = (low + high) / 2, speed = 0;
        for (int step = 0; step < 40; step++)
        {
            double miss = Points.At(t)[0] - x.Low;
            speed = Hodograph.At(t)[0] * Hodograph.Count;
            if (!(Math.Abs(miss) > Points.Error)) break;
            (low, high) = miss * direction > 0 ? (low, t) : (t, high);
            t = t - (miss / speed) is var next && next > low && next < high ? next : (low + high) / 2;
        }

        double reach = ((4 * Points.Error) + x.High - x.Low) / Math.Abs(speed) is var guess && guess < 1e-8 ? Math.Max(guess, 1e-16) : 1e-8;
        return new(Widen(-1) ?? first.Low, Widen(1) ?? last.High);

        double? Widen(int side)
        {
            for (double width = reach; width < 1; width *= 8)
            {
                double bound = t + (side * width);
                if (bound <= first.High || bound >= last.Low) continue;
                double value = Points.At(bound)[0];
                if (side == direction ? value - Points.Error > x.High : value + Points.Error < x.Low) return bound;
            }

            return null;
        }
    }

    /// <summary>A first or last tangent that is known to be exactly across the direction, or zero, does no harm and is left out.</summary>
    private int Progress(double from, double to, Vector128<double> direction, bool skipsFirst, bool skipsLast)
    {
        Span<Vector128<double>> cone = stackalloc Vector128<double>[Hodograph.Count];
        Hodograph.Cut(from, to, cone);
        cone = cone[(skipsFirst ? 1 : 0)..^(skipsLast ? 1 : 0)];
        return cone.IsEmpty ? 0 : Hodograph.Along(cone, direction).Sign ?? 0;
    }

    private int SpeedSign(double t) => Hodograph.At(t)[0] is var speed && Math.Abs(speed) > Hodograph.Error ? Math.Sign(speed) : 0;

    /// <summary>Closes in on the one turn in a range from both sides, as far as signs are certain.</summary>
    private Interval Narrowed(double from, double to)
    {
        int first = SpeedSign(from);
        return new(Approach(from, to, first), Approach(to, from, -first));

        double Approach(double sure, double beyond, int sign)
        {
            for (int step = 0; step < 52; step++)
            {
                double middle = (sure + beyond) / 2;
                (sure, beyond) = SpeedSign(middle) == sign ? (middle, beyond) : (sure, middle);
            }

            return sure;
        }
    }
}

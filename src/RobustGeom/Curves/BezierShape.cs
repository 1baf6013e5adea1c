using System.Runtime.Intrinsics;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Curves;

/// <summary>What doubles can prove about one Bézier curve of degree two or more.</summary>
internal sealed class BezierShape
{
    /// <summary>A piece this short is left to algebra.</summary>
    public const double Shortest = 1e-12;

    private readonly ExactPoint2[] exact;
    private readonly int stillFirst, stillLast;

    public BezierShape(ExactPoint2[] controlPoints)
    {
        exact = controlPoints;
        Points = new([.. exact.Select(point => Vector128.Create(point.Nearest.X, point.Nearest.Y))], 0);
        Hodograph = Points.Differences(Array.TrueForAll(exact, point => point.IsDouble) ? 0 : (Binary64.UnitRoundoff * Points.Size) + Binary64.UnderflowError);
        (stillFirst, stillLast) = Runs(Hodograph.Count, i => exact[i] == exact[i + 1]);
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
    public int Progress(double from, double to, Vector128<double> direction) => Hodograph.SignAlong(from, to, direction, stillFirst, stillLast);

    /// <summary>Narrow ranges round the parameters where x turns back, in order, or null if they cannot be proved.</summary>
    public List<Interval>? TryTurns()
    {
        var (first, last) = Runs(Hodograph.Count, i => ExactPoint.Compare(exact[i].Lifted, exact[i + 1].Lifted, 0) == 0);
        return IsTame ? SignChanges.TryFind(Hodograph, first, last) : null;
    }

    /// <summary>The same for the crossings of a line, apart from the curve's ends.</summary>
    public List<Interval>? TryCross(LineSupport line)
    {
        CurvePoint[] corners = Array.ConvertAll(exact, point => (CurvePoint)point);
        Interval[] heights = Array.ConvertAll(corners, line.Height);
        double error = 0;
        foreach (var (low, high) in heights) error = Math.Max(error, high - low);
        var (first, last) = Runs(corners.Length, i => line.Side(1, corners[i]) == 0);
        return IsTame && error < 1e140 ? SignChanges.TryFind(new(Array.ConvertAll(heights, height => Vector128.Create(height.Low, 0)), error), first, last) : null;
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

    /// <summary>How many of the first indices pass a test, and how many of the last.</summary>
    private static (int First, int Last) Runs(int count, Func<int, bool> passes)
    {
        int first = 0, last = 0;
        while (first < count && passes(first)) first++;
        while (last < count && passes(count - 1 - last)) last++;
        return (first, last);
    }
}

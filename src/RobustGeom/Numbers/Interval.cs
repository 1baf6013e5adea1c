namespace RobustGeom.Numbers;

/// <summary>Two doubles with an exact value between them. Each result is widened outwards, except a zero that is certain. NaN means nothing is known.</summary>
internal readonly record struct Interval(double Low, double High)
{
    /// <summary>Null when the interval cannot tell.</summary>
    public int? Sign => Low > 0 ? 1 : High < 0 ? -1 : IsZero ? 0 : null;

    private bool IsZero => Low == 0 && High == 0;

    public static Interval Whole => new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Holds whatever rounds to this double.</summary>
    public static Interval Around(double nearest) => Widened(nearest, nearest);

    public static Interval Of(Rational value) => value.Sign == 0 ? default : Around(value.ToDouble());

    public static Interval Hull(Interval a, Interval b) => new(Math.Min(a.Low, b.Low), Math.Max(a.High, b.High));

    public static Interval operator -(Interval a) => new(-a.High, -a.Low);

    public static Interval operator +(Interval a, Interval b) => a.IsZero ? b : b.IsZero ? a : Widened(a.Low + b.Low, a.High + b.High);

    public static Interval operator -(Interval a, Interval b) => a + new Interval(-b.High, -b.Low);

    public static Interval operator *(Interval a, Interval b)
    {
        if (a.IsZero || b.IsZero) return default;
        double p = a.Low * b.Low, q = a.Low * b.High, r = a.High * b.Low, s = a.High * b.High;
        return Widened(Math.Min(Math.Min(p, q), Math.Min(r, s)), Math.Max(Math.Max(p, q), Math.Max(r, s)));
    }

    public static Interval operator /(Interval a, Interval b) => b.Low > 0 || b.High < 0 ? a * Widened(1 / b.High, 1 / b.Low) : Whole;

    /// <summary>The square root of a value that is known not to be negative.</summary>
    public Interval Sqrt() => Widened(Math.Sqrt(Math.Max(Low, 0)), Math.Sqrt(High));

    /// <summary>False only if the two values certainly differ.</summary>
    public bool Meets(Interval other) => !(High < other.Low || other.High < Low);

    private static Interval Widened(double low, double high) => new(Math.BitDecrement(low), Math.BitIncrement(high));
}

using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>A polynomial in x and y with integer coefficients.</summary>
/// <param name="rows">The polynomial in x that multiplies each power of y.</param>
internal sealed class Bivariate(params Polynomial[] rows)
{
    private Interval[][]? rounded;
    private Bivariate? byX, byY;

    public IReadOnlyList<Polynomial> Rows => rows;

    /// <summary>The partial derivative by x.</summary>
    public Bivariate ByX => byX ??= new([.. rows.Select(row => row.Derivative())]);

    /// <summary>The partial derivative by y.</summary>
    public Bivariate ByY => byY ??= new([.. rows.Skip(1).Select((row, power) => row * (power + 1))]);

    /// <summary>The equation without repeated factors of the curve (x(t), y(t)), where neither is constant and both have constant denominators.</summary>
    public static Bivariate Implicit(RationalFunction x, RationalFunction y)
    {
        (x, y) = Proper(x, y);
        Polynomial[] columns = [.. Enumerable.Range(0, y.Above.Degree + 1).Select(i =>
            Polynomial.Through(Enumerable.Range(0, x.Above.Degree + 1).Select(j => CommonRoots.Resultant(x.Less(i), y.Less(j), y.Above.Degree))))];
        return new Bivariate([.. Enumerable.Range(0, x.Above.Degree + 1).Select(power => Polynomial.Through(columns.Select(column => column[power])))]).Reduced();
    }

    /// <summary>Divided by the positive common factor of the coefficients.</summary>
    public Bivariate Reduced()
    {
        BigInteger content = rows.Aggregate(BigInteger.Zero, (common, row) => Integers.Gcd(common, row.Content));
        return new([.. rows.Select(row => row / content)]);
    }

    public Interval Over(Interval x, Interval y)
    {
        rounded ??= [.. rows.Select(row => row.Terms.ToArray().Select(term => ((Enclosure)term).ToInterval()).ToArray())];
        Interval sum = default;
        for (int j = rounded.Length - 1; j >= 0; j--)
        {
            Interval row = default;
            for (int i = rounded[j].Length - 1; i >= 0; i--) row = (row * x) + rounded[j][i];
            sum = (sum * y) + row;
        }

        return sum;
    }

    public Enclosure Over(Enclosure x, Enclosure y) => Enumerable.Reverse(rows).Aggregate(default(Enclosure), (sum, row) => (sum * y) + row.Over(x));

    /// <summary>The value along a curve, times the powers of the two denominators that clear them.</summary>
    public Polynomial Along(RationalFunction x, RationalFunction y, out int powerOfX, out int powerOfY)
    {
        (powerOfX, powerOfY) = (rows.Max(row => row.Degree), rows.Length - 1);
        Polynomial[] scales = new Polynomial[Math.Max(powerOfX, 0) + 1];
        for (int i = 0; i < scales.Length; i++) scales[i] = i == 0 ? Polynomial.One : scales[i - 1] * x.Below;
        Polynomial sum = Polynomial.Zero, scale = Polynomial.One;
        for (int j = powerOfY; j >= 0; j--, scale *= y.Below)
        {
            Polynomial row = Polynomial.Zero;
            for (int i = rows[j].Degree; i >= 0; i--) row = (row * x.Above) + (scales[powerOfX - i] * rows[j][i]);
            sum = (sum * y.Above) + (row * scale);
        }

        return sum;
    }

    /// <summary>
    /// The same curve traced once. By Lüroth's theorem both coordinates are polynomials in one h(t),
    /// and h(t) - h(s) is their common factor once their values at s are taken off, for all but a few s.
    /// </summary>
    private static (RationalFunction X, RationalFunction Y) Proper(RationalFunction x, RationalFunction y)
    {
        for (int s = 2; ; s++)
        {
            Polynomial inner = CommonRoots.Gcd(x.Less(x.At(s)), y.Less(y.At(s)));
            if (inner.Degree == 1) return (x, y);
            if (Outer(x, inner) is { } outerX && Outer(y, inner) is { } outerY) return (outerX, outerY);
        }

        // The digits in base h, if all are constants. The scale makes them integers.
        static RationalFunction? Outer(RationalFunction function, Polynomial inner)
        {
            BigInteger scale = BigInteger.Pow(inner.Leading, function.Above.Degree);
            Polynomial rest = function.Above * scale;
            var digits = new BigInteger[(rest.Degree / inner.Degree) + 1];
            for (int power = digits.Length - 1; power >= 0; power--)
            {
                Polynomial unit = Enumerable.Repeat(inner, power).Aggregate(Polynomial.One, (product, factor) => product * factor);
                digits[power] = rest[unit.Degree] / unit.Leading;
                rest -= unit * digits[power];
            }

            return rest.IsZero ? new(new(digits), function.Below * scale) : null;
        }
    }
}

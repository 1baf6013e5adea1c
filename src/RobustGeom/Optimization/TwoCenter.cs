using RobustGeom.Hulls;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Optimization;

/// <summary>Two equal squares, parallel to the axes, that cover some points.</summary>
/// <param name="First">The centre of one.</param>
/// <param name="Second">The centre of the other.</param>
/// <param name="Radius">Half their side.</param>
public sealed record TwoCenter(ExactPoint2 First, ExactPoint2 Second, Rational Radius)
{
    /// <summary>The smallest such squares, in linear time. They can always be pushed into opposite corners of the points' box.</summary>
    /// <exception cref="InvalidInputException">There is no point, or one is not finite.</exception>
    public static TwoCenter Of(IEnumerable<ExactPoint2> points, CancellationToken cancellation = default)
    {
        RationalVector2[] all = Array.ConvertAll(FinitePoints.Of(points), point => RationalVector2.Of(point));
        if (all.Length == 0) throw new InvalidInputException("there is no point to cover");
        Rational left = all.Min(p => p.X), right = all.Max(p => p.X), bottom = all.Min(p => p.Y), top = all.Max(p => p.Y);
        TwoCenter rising = InCorners(new(left, bottom), new(right, top), new(1, 1)), falling = InCorners(new(left, top), new(right, bottom), new(1, -1));
        return falling.Radius < rising.Radius ? falling : rising;

        TwoCenter InCorners(RationalVector2 one, RationalVector2 other, RationalVector2 inwards)
        {
            Rational radius = all.Max(point => (Distance(point, one), Distance(point, other)) switch { var (a, b) => a < b ? a : b }) / 2;
            return new((one + (inwards * radius)).ToPoint(), (other - (inwards * radius)).ToPoint(), radius);
        }

        Rational Distance(RationalVector2 a, RationalVector2 b)
        {
            cancellation.ThrowIfCancellationRequested();
            Rational across = Rational.Abs(a.X - b.X), up = Rational.Abs(a.Y - b.Y);
            return across > up ? across : up;
        }
    }
}

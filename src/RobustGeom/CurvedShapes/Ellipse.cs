using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.CurvedShapes;

/// <summary>The points at (x, y) from the centre with A x² + B y² + C xy = 1.</summary>
internal sealed record Ellipse(RationalVector2 Center, Rational A, Rational B, Rational C)
{
    public bool IsCircle => A == B && C.Sign == 0;

    /// <summary>One over the square of the product of the radii.</summary>
    public Rational Determinant => (A * B) - (C * C / 4);

    /// <summary>Those of ax² + by² + cxy + dx + ey + f = 0.</summary>
    public Rational[] Coefficients => [A, B, C, -2 * Normal(Center).X, -2 * Normal(Center).Y, Dot(Center, Center) - 1];

    /// <summary>The ellipse centre + u cos t + v sin t.</summary>
    public static Ellipse Spanned(RationalVector2 center, RationalVector2 u, RationalVector2 v)
    {
        Rational scale = u.Cross(v) * u.Cross(v);
        return new(center, ((u.Y * u.Y) + (v.Y * v.Y)) / scale, ((u.X * u.X) + (v.X * v.X)) / scale, -2 * ((u.X * u.Y) + (v.X * v.Y)) / scale);
    }

    /// <summary>From the coefficients of a conic that is an ellipse.</summary>
    public static Ellipse Of(Rational[] conic)
    {
        var (a, b, c, d, e, f) = (conic[0], conic[1], conic[2], conic[3], conic[4], conic[5]);
        RationalVector2 center = new RationalVector2((c * e) - (2 * b * d), (c * d) - (2 * a * e)) * (1 / ((4 * a * b) - (c * c)));
        Rational level = -f - (center.Dot(new(d, e)) / 2);
        return new(center, a / level, b / level, c / level);
    }

    /// <summary>Points outwards, at the end of this vector from the centre.</summary>
    public RationalVector2 Normal(RationalVector2 u) => new((A * u.X) + (C * u.Y / 2), (B * u.Y) + (C * u.X / 2));

    /// <summary>The dot product in the frame where the ellipse is a unit circle.</summary>
    public Rational Dot(RationalVector2 u, RationalVector2 v) => Normal(u).Dot(v);
}

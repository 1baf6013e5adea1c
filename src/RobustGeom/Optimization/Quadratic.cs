using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Optimization;

/// <summary>The polynomial Ax² + By² + Cxy + Dx + Ey + F.</summary>
internal sealed record Quadratic(Rational A, Rational B, Rational C, Rational D, Rational E, Rational F)
{
    /// <summary>Positive just for an ellipse, real or not.</summary>
    public Rational Discriminant => (4 * A * B) - (C * C);

    /// <summary>Four times the determinant of the conic's matrix. An ellipse's squared area goes as its square over the discriminant's cube.</summary>
    public Rational Determinant => (Discriminant * F) + (C * D * E) - (A * E * E) - (B * D * D);

    /// <summary>Zero on the lines pq and rs, and negative where a point is on the left of both.</summary>
    public static Quadratic OfLines(RationalVector2 p, RationalVector2 q, RationalVector2 r, RationalVector2 s)
    {
        Rational a = q.Y - p.Y, b = p.X - q.X, c = q.Cross(p), d = r.Y - s.Y, e = s.X - r.X, f = r.Cross(s);
        return new(a * d, b * e, (a * e) + (b * d), (a * f) + (c * d), (b * f) + (c * e), c * f);
    }

    public static Quadratic operator +(Quadratic p, Quadratic q) => new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D, p.E + q.E, p.F + q.F);

    public static Quadratic operator *(Quadratic p, Rational k) => new(p.A * k, p.B * k, p.C * k, p.D * k, p.E * k, p.F * k);

    public Rational At(RationalVector2 p) => (((A * p.X) + (C * p.Y) + D) * p.X) + (((B * p.Y) + E) * p.Y) + F;
}

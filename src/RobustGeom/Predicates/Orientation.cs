using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;
using static RobustGeom.Numbers.Binary64;

namespace RobustGeom.Predicates;

/// <summary>
/// The orient2d and orient3d predicates, exact for all finite input. NaN or infinity throws <see cref="ArgumentException"/>.
/// </summary>
/// <remarks>
/// The relative bounds round up those of Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust Geometric Predicates".
/// Each also has a term for underflow. Overflow makes the bound infinite or NaN, so the filter declines.
/// </remarks>
public static class Orientation
{
    /// <summary>Positive when a, b, c turn counter-clockwise, zero when they are collinear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sign Of(Point2 a, Point2 b, Point2 c)
    {
        double left = (b.X - a.X) * (c.Y - a.Y), right = (b.Y - a.Y) * (c.X - a.X), determinant = left - right;
        double bound = (4 * UnitRoundoff * (Math.Abs(left) + Math.Abs(right))) + UnderflowError;
        return Math.Abs(determinant) > bound ? SignOf(determinant) : ExactOrientation.Of(a, b, c);
    }

    /// <summary>The same sign as for three points of doubles, on rational or constructed points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sign Of(in ExactPoint2 a, in ExactPoint2 b, in ExactPoint2 c) => Along(2, a.Lifted, b.Lifted, c.Lifted);

    /// <summary>
    /// The sign of (d - a) · ((b - a) × (c - a)): positive when a, b, c look counter-clockwise from d, zero when all four are coplanar.
    /// </summary>
    public static Sign Of(in Point3 a, in Point3 b, in Point3 c, in Point3 d)
    {
        double bx = b.X - a.X, by = b.Y - a.Y, bz = b.Z - a.Z;
        double cx = c.X - a.X, cy = c.Y - a.Y, cz = c.Z - a.Z;
        double dx = d.X - a.X, dy = d.Y - a.Y, dz = d.Z - a.Z;
        double yz = by * cz, zy = bz * cy, zx = bz * cx, xz = bx * cz, xy = bx * cy, yx = by * cx;
        double determinant = (dx * (yz - zy)) + (dy * (zx - xz)) + (dz * (xy - yx));
        double permanent = (Math.Abs(dx) * (Math.Abs(yz) + Math.Abs(zy) + UnderflowShare))
            + (Math.Abs(dy) * (Math.Abs(zx) + Math.Abs(xz) + UnderflowShare))
            + (Math.Abs(dz) * (Math.Abs(xy) + Math.Abs(yx) + UnderflowShare));
        return Math.Abs(determinant) > (8 * UnitRoundoff * permanent) + UnderflowError ? SignOf(determinant) : ExactOrientation.Of(a, b, c, d);
    }

    /// <summary>The same sign as for four points of doubles, on rational or constructed points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sign Of(in ExactPoint a, in ExactPoint b, in ExactPoint c, in ExactPoint d) =>
        a.IsDouble & b.IsDouble & c.IsDouble & d.IsDouble ? Of(in a.Rounded, in b.Rounded, in c.Rounded, in d.Rounded) : OfRounded(a, b, c, d);

    /// <summary>Whether three points lie on one line, which they do when any two coincide.</summary>
    public static bool AreCollinear(in ExactPoint a, in ExactPoint b, in ExactPoint c) =>
        Along(2, a, b, c) == Sign.Zero && Along(0, a, b, c) == Sign.Zero && Along(1, a, b, c) == Sign.Zero;

    /// <summary>The turn of a, b, c seen from the positive end of an axis: the sign of that component of their normal.</summary>
    internal static Sign Along(int axis, in ExactPoint a, in ExactPoint b, in ExactPoint c)
    {
        Point2 p = a.Rounded.SeenAlong(axis), q = b.Rounded.SeenAlong(axis), r = c.Rounded.SeenAlong(axis);
        if (a.IsDouble & b.IsDouble & c.IsDouble) return Of(p, q, r);

        double qx = q.X - p.X, qy = q.Y - p.Y, rx = r.X - p.X, ry = r.Y - p.Y, determinant = (qx * ry) - (qy * rx);
        double ex = Slack(Largest(p.X, q.X, r.X)), ey = Slack(Largest(p.Y, q.Y, r.Y));
        double bound = (ex * (Math.Abs(qy) + Math.Abs(ry) + ey)) + (ey * (Math.Abs(qx) + Math.Abs(rx) + ex)) + UnderflowError;
        return IsCertain(determinant, bound) ? SignOf(determinant) : ExactOrientation.Along(axis, a, b, c);
    }

    /// <summary>An axis along which a triangle keeps a nonzero area, its best one as far as doubles tell, or -1 for a flat triangle.</summary>
    internal static int ViewAxis(in ExactPoint a, in ExactPoint b, in ExactPoint c, out Sign turn)
    {
        Vec3 origin = a.Rounded;
        int axis = (b.Rounded - origin).Cross(c.Rounded - origin).DominantAxis;
        for (int tries = 0; tries < 3; tries++, axis = (axis + 1) % 3)
        {
            turn = Along(axis, a, b, c);
            if (turn != Sign.Zero) return axis;
        }

        turn = Sign.Zero;
        return -1;
    }

    /// <summary>
    /// Bounds the error of a difference of two rounded coordinates no larger than <paramref name="largest"/>: 2u for their rounding,
    /// and the rest for that difference's share of the determinant's own rounding, which is under 6u as it is at most twice as large.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Slack(double largest) => (10 * UnitRoundoff * largest) + UnderflowError;

    // A minor that underflows is later multiplied by a third difference, which may be huge.
    private const double UnderflowShare = 1e-290;

    // These bounds are smaller than the products, so they can stay finite when a product overflows.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsCertain(double determinant, double bound) => Math.Abs(determinant) > bound && double.IsFinite(determinant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Sign SignOf(double nonzero) => (Sign)((int)(BitConverter.DoubleToInt64Bits(nonzero) >> 63) | 1);

    private static Sign OfRounded(in ExactPoint a, in ExactPoint b, in ExactPoint c, in ExactPoint d)
    {
        Vec3 p = a.Rounded, q = b.Rounded - p, r = c.Rounded - p, s = d.Rounded - p;
        double determinant = s.Dot(q.Cross(r));
        double ex = Slack(Largest(p.X, Largest(b.Rounded.X, c.Rounded.X, d.Rounded.X)));
        double ey = Slack(Largest(p.Y, Largest(b.Rounded.Y, c.Rounded.Y, d.Rounded.Y)));
        double ez = Slack(Largest(p.Z, Largest(b.Rounded.Z, c.Rounded.Z, d.Rounded.Z)));
        double x = Largest(q.X, r.X, s.X) + ex, y = Largest(q.Y, r.Y, s.Y) + ey, z = Largest(q.Z, r.Z, s.Z) + ez;
        double bound = (6 * ((ex * (y * z)) + (ey * (z * x)) + (ez * (x * y)))) + (UnderflowError * (1 + x + y + z));
        if (IsCertain(determinant, bound)) return SignOf(determinant);

        // Long needles have minors far smaller than their terms. To first order the points' rounding costs the minors times 2u of the
        // largest coordinate; the higher orders and the minors' own error cost under 90 times its square times the longest difference.
        double shift = Largest(ex, ey, ez) / 4, longest = Largest(x, y, z);
        double minors = (q.Cross(r).Abs + r.Cross(s).Abs + s.Cross(q).Abs).Dot(new(1, 1, 1));
        bound = (shift * (minors + (90 * shift * longest))) + (8 * UnitRoundoff * s.Abs.Dot(q.CrossSize(r))) + (UnderflowError * (1 + x + y + z));
        return IsCertain(determinant, bound) ? SignOf(determinant) : ExactOrientation.Of(a, b, c, d);
    }
}

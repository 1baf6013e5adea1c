using RobustGeom.Points;

namespace RobustGeom.Validation.Judging.Curved;

/// <summary>A cubic Bézier curve in doubles, at z = 0.</summary>
internal readonly record struct Cubic(Vec3 A, Vec3 B, Vec3 C, Vec3 D)
{
    public Vec3 Low => new(Math.Min(Math.Min(A.X, B.X), Math.Min(C.X, D.X)), Math.Min(Math.Min(A.Y, B.Y), Math.Min(C.Y, D.Y)), 0);

    public Vec3 High => new(Math.Max(Math.Max(A.X, B.X), Math.Max(C.X, D.X)), Math.Max(Math.Max(A.Y, B.Y), Math.Max(C.Y, D.Y)), 0);

    public Cubic Reversed => new(D, C, B, A);

    public Vec3[] Points => [A, B, C, D];

    /// <summary>From two to four control points.</summary>
    public static Cubic Of(params Vec3[] p) => p.Length switch
    {
        2 => new(p[0], Mix(p[0], p[1], 1.0 / 3), Mix(p[1], p[0], 1.0 / 3), p[1]),
        3 => new(p[0], Mix(p[1], p[0], 1.0 / 3), Mix(p[1], p[2], 1.0 / 3), p[2]),
        _ => new(p[0], p[1], p[2], p[3]),
    };

    public Vec3 At(double t) => Blossom(t, t, t);

    public Cubic Between(double from, double to) => new(At(from), Blossom(from, from, to), Blossom(from, to, to), At(to));

    public (Cubic First, Cubic Second) Halves()
    {
        Vec3 ab = (A + B) * 0.5, bc = (B + C) * 0.5, cd = (C + D) * 0.5, abc = (ab + bc) * 0.5, bcd = (bc + cd) * 0.5, middle = (abc + bcd) * 0.5;
        return (new(A, ab, abc, middle), new(middle, bcd, cd, D));
    }

    public Cubic Moved(Vec3 by) => new(A + by, B + by, C + by, D + by);

    /// <summary>Whether each point is surely within the error of the point that has the same parameter on the chord.</summary>
    public bool IsFlat(double error) => IsWithin(A + C, B + B, error) && IsWithin(B + D, C + C, error);

    /// <summary>Whether each point is surely within the distance of the point that has the same parameter on the other curve.</summary>
    public bool Follows(in Cubic other, double distance) =>
        IsWithin(A, other.A, distance) && IsWithin(B, other.B, distance) && IsWithin(C, other.C, distance) && IsWithin(D, other.D, distance);

    /// <summary>The distance to a point, to within an error, and the parameter there. Null if it is not below the limit.</summary>
    public (double Distance, double Parameter)? Nearest(Vec3 point, double limit, double error)
    {
        if (BoxGap(point) >= limit) return null;
        if (IsFlat(error))
        {
            Vec3 chord = D - A;
            double along = chord.Dot(point - A), t = along <= 0 ? 0 : Math.Min(1, along / chord.Dot(chord)), distance = (Mix(A, D, t) - point).Length;
            return distance < limit ? (distance, t) : null;
        }

        var (near, far) = Halves();
        int order = far.BoxGap(point) < near.BoxGap(point) ? 1 : 0;
        if (order == 1) (near, far) = (far, near);
        var best = near.Nearest(point, limit, error);
        return far.Nearest(point, best?.Distance ?? limit, error) is var (better, there) ? (better, (1 - order + there) / 2)
            : best is var (least, here) ? (least, (order + here) / 2)
            : null;
    }

    /// <summary>The signed crossings of the ray along x from a point that is farther than the error from the curve.</summary>
    public int Crossings(Vec3 point, double error)
    {
        if (BoxGap(point) == 0 && !IsFlat(error))
        {
            var (first, second) = Halves();
            return first.Crossings(point, error) + second.Crossings(point, error);
        }

        int rise = (D.Y > point.Y ? 1 : 0) - (A.Y > point.Y ? 1 : 0);
        return rise * (A - point).Cross(D - point).Z > 0 ? rise : 0;
    }

    /// <summary>The parts between the places where x or y turns back.</summary>
    public IEnumerable<Cubic> MonotoneParts()
    {
        Vec3 square = D - A + ((B - C) * 3), half = A + C - B - B, constant = B - A;
        double[] cuts = [0, .. Roots(square.X, half.X, constant.X).Concat(Roots(square.Y, half.Y, constant.Y)).Where(t => t is > 0 and < 1).Distinct().Order(), 1];
        return cuts.Zip(cuts.Skip(1), Between);

        // Of a t² + 2 b t + c, in the form that does not cancel. What is no root comes out infinite or NaN.
        static double[] Roots(double a, double b, double c) => -(b + Math.CopySign(Math.Sqrt((b * b) - (a * c)), b)) is var q ? [q / a, c / q] : [];
    }

    private static Vec3 Mix(Vec3 from, Vec3 to, double t) => (from * (1 - t)) + (to * t);

    private static bool IsWithin(Vec3 a, Vec3 b, double distance) => (a - b).Dot(a - b) <= distance * distance;

    private Vec3 Blossom(double r, double s, double t)
    {
        Vec3 middle = Mix(B, C, r);
        return Mix(Mix(Mix(A, B, r), middle, s), Mix(middle, Mix(C, D, r), s), t);
    }

    private double BoxGap(Vec3 point)
    {
        Vec3 below = Low - point, above = point - High;
        double x = Math.Max(0, Math.Max(below.X, above.X)), y = Math.Max(0, Math.Max(below.Y, above.Y));
        return Math.Sqrt((x * x) + (y * y));
    }
}

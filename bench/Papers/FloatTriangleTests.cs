using RobustGeom.Points;

namespace RobustGeom.Bench.Papers;

internal readonly record struct FloatTriangle(Vec3 P, Vec3 Q, Vec3 R)
{
    public Vec3 Normal => (Q - P).Cross(R - P);

    public FloatTriangle Rotated => new(Q, R, P);

    public FloatTriangle Reversed => new(P, R, Q);
}

/// <summary>
/// Two tests of whether triangles meet, in plain doubles, and so sometimes wrong. A distance from a plane that is smaller than epsilon
/// counts as zero. The experiment has no coplanar pairs, so neither has its planar branch, and both say null where they would take it.
/// </summary>
internal static class FloatTriangleTests
{
    /// <summary>Devillers and Guigue, "Faster Triangle-Triangle Intersection Tests": nothing but signs of determinants.</summary>
    public static bool? DevillersGuigue(FloatTriangle a, FloatTriangle b, double epsilon)
    {
        Vec3 ofA = Distances(a, b), ofB = Distances(b, a);
        if (IsOneSided(ofA) || IsOneSided(ofB)) return false;
        if (ofA == default || ofB == default) return null;
        bool reverseB = Isolate(ref a, ref ofA), reverseA = Isolate(ref b, ref ofB);
        (a, b) = (reverseA ? a.Reversed : a, reverseB ? b.Reversed : b);
        return Orient(a.P, a.Q, b.P, b.Q) <= 0 && Orient(a.P, a.R, b.R, b.P) <= 0;

        Vec3 Distances(FloatTriangle of, FloatTriangle from)
        {
            Vec3 normal = from.Normal;
            return Snapped(new(normal.Dot(of.P - from.P), normal.Dot(of.Q - from.P), normal.Dot(of.R - from.P)), epsilon);
        }

        static double Orient(Vec3 p, Vec3 q, Vec3 r, Vec3 s) => (s - p).Dot((q - p).Cross(r - p));
    }

    /// <summary>Möller, "A Fast Triangle-Triangle Intersection Test": the overlap of two intervals on the planes' common line.</summary>
    public static bool? Moller(FloatTriangle a, FloatTriangle b, double epsilon, bool divides)
    {
        Vec3 ofA = Distances(a, b), ofB = Distances(b, a);
        if (IsOneSided(ofA) || IsOneSided(ofB)) return false;
        if (ofA == default || ofB == default) return null;
        int axis = a.Normal.Cross(b.Normal).DominantAxis;
        Isolate(ref a, ref ofA);
        Isolate(ref b, ref ofB);
        return Overlap(axis, a, ofA, b, ofB, divides);

        Vec3 Distances(FloatTriangle of, FloatTriangle from)
        {
            Vec3 normal = from.Normal;
            double offset = -normal.Dot(from.P);
            return Snapped(new(normal.Dot(of.P) + offset, normal.Dot(of.Q) + offset, normal.Dot(of.R) + offset), epsilon);
        }
    }

    private static bool Overlap(int axis, FloatTriangle a, Vec3 ofA, FloatTriangle b, Vec3 ofB, bool divides)
    {
        var (s, t) = Ends(a, ofA, ofB);
        var (u, v) = Ends(b, ofB, ofA);
        return Math.Max(s, t) >= Math.Min(u, v) && Math.Max(u, v) >= Math.Min(s, t);

        // Without division, all four ends are multiplied by the product of the four divisors.
        (double, double) Ends(FloatTriangle of, Vec3 own, Vec3 other)
        {
            double start = of.P[axis], toQ = (of.Q[axis] - start) * own.X, toR = (of.R[axis] - start) * own.X, byQ = own.X - own.Y, byR = own.X - own.Z;
            if (divides) return (start + (toQ / byQ), start + (toR / byR));
            double others = (other.X - other.Y) * (other.X - other.Z), scaled = start * (byQ * byR * others);
            return (scaled + (toQ * byR * others), scaled + (toR * byQ * others));
        }
    }

    private static Vec3 Snapped(Vec3 d, double epsilon) => new(Math.Abs(d.X) < epsilon ? 0 : d.X, Math.Abs(d.Y) < epsilon ? 0 : d.Y, Math.Abs(d.Z) < epsilon ? 0 : d.Z);

    private static bool IsOneSided(Vec3 d) => (d.X > 0 && d.Y > 0 && d.Z > 0) || (d.X < 0 && d.Y < 0 && d.Z < 0);

    /// <summary>Rotates P to be alone on its side of the other's plane, and tells whether that is the negative side.</summary>
    private static bool Isolate(ref FloatTriangle triangle, ref Vec3 distances)
    {
        while (true)
        {
            int p = Math.Sign(distances.X), q = Math.Sign(distances.Y), r = Math.Sign(distances.Z);
            if (p != 0 ? q != p && r != p : q == r) return p < q;
            (triangle, distances) = (triangle.Rotated, new(distances.Y, distances.Z, distances.X));
        }
    }
}

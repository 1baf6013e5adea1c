using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The place of an octree cell, in doubles.</summary>
internal readonly record struct Cube(Vec3 Middle, double Half)
{
    /// <summary>Larger by far more than rounding can lose, so that a test on it errs only towards meeting.</summary>
    public Cube Padded => this with { Half = Half + 1e-13 };

    public bool Holds(Vec3 point) => (point - Middle).LargestMagnitude < Half;

    /// <summary>The separating axis test.</summary>
    public bool Meets(Vec3 a, Vec3 b, Vec3 c)
    {
        (a, b, c) = (a - Middle, b - Middle, c - Middle);
        if (Apart(a.X, b.X, c.X, Half) || Apart(a.Y, b.Y, c.Y, Half) || Apart(a.Z, b.Z, c.Z, Half)) return false;
        if (a.LargestMagnitude < Half) return true;
        if (Separates((b - a).Cross(c - a), a, b, c)) return false;
        foreach (Vec3 edge in (ReadOnlySpan<Vec3>)[b - a, c - b, a - c])
        {
            if (Separates(new(0, -edge.Z, edge.Y), a, b, c) || Separates(new(edge.Z, 0, -edge.X), a, b, c) || Separates(new(-edge.Y, edge.X, 0), a, b, c)) return false;
        }

        return true;
    }

    /// <summary>The part of a segment that is inside, if any.</summary>
    public (Vec3 From, Vec3 To)? Clip(Vec3 from, Vec3 to)
    {
        double first = 0, last = 1;
        for (int axis = 0; axis < 3; axis++)
        {
            double start = from[axis] - Middle[axis], step = to[axis] - from[axis];
            if (step == 0 && Math.Abs(start) > Half) return null;
            if (step == 0) continue;
            double low = (-Half - start) / step, high = (Half - start) / step;
            (first, last) = (Math.Max(first, Math.Min(low, high)), Math.Min(last, Math.Max(low, high)));
        }

        return first <= last ? (from + ((to - from) * first), from + ((to - from) * last)) : null;
    }

    /// <summary>A point in the midst of the part of a triangle that is inside, if any.</summary>
    public Vec3? PointOn(Vec3 a, Vec3 b, Vec3 c)
    {
        List<Vec3> polygon = [a, b, c], clipped = [];
        for (int side = 0; side < 6; side++, (polygon, clipped) = (clipped, polygon))
        {
            clipped.Clear();
            int axis = side / 2, sign = side % 2 == 0 ? 1 : -1;
            for (int at = 0; at < polygon.Count; at++)
            {
                Vec3 p = polygon[at], q = polygon[(at + 1) % polygon.Count];
                double beyondP = (sign * (p[axis] - Middle[axis])) - Half, beyondQ = (sign * (q[axis] - Middle[axis])) - Half;
                if (beyondP <= 0) clipped.Add(p);
                if (beyondP <= 0 != beyondQ <= 0) clipped.Add(p + ((q - p) * (beyondP / (beyondP - beyondQ))));
            }
        }

        return polygon.Count == 0 ? null : Mean(polygon);
    }

    /// <summary>Summed as offsets, so that a coordinate which all the points share is kept exactly.</summary>
    public static Vec3 Mean(List<Vec3> points)
    {
        Vec3 sum = default;
        foreach (Vec3 point in points) sum += point - points[0];
        return points[0] + (sum / points.Count);
    }

    private static bool Apart(double a, double b, double c, double reach) => (a > reach && b > reach && c > reach) || (a < -reach && b < -reach && c < -reach);

    private bool Separates(Vec3 axis, Vec3 a, Vec3 b, Vec3 c) =>
        axis.LargestMagnitude > 1e-100 && Apart(axis.Dot(a), axis.Dot(b), axis.Dot(c), Half * axis.Abs.Dot(new(1, 1, 1)));
}

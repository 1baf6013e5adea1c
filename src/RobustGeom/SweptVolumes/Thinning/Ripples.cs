using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.SweptVolumes.Thinning;

/// <summary>
/// Removes vertices from a closed surface of doubles, and changes the winding number only within a tolerance of that surface. Each triangle
/// keeps a bound on its distance from it, after Cohen, Manocha and Olano, "Simplifying Polygonal Models Using Successive Mappings".
/// </summary>
/// <remarks>
/// If a vertex's triangles and those that replace them both lie one to one over a plane, all that changes lies between the two, and their
/// gap is widest at the vertex or where two edges cross. In any case the length of the collapsed edge bounds the change.
/// </remarks>
internal sealed class Ripples(Mesh surface, double tolerance)
{
    // No new triangle is narrower than this share of its length, and no two edges cross at a smaller angle, so rounding moves a gap by little.
    private const double Narrowest = 1e-6;

    // The gaps are computed in doubles, to far better than this share of the star's size.
    private const double Noise = 1e-8;

    private const int LargestStar = 24;

    private readonly Vec3[] points = Array.ConvertAll(surface.Points, point => (Vec3)point.Rounded);
    private readonly double[] distances = new double[surface.FaceCount];

    // The far corners of the star's triangles, from the vertex, with z along its normal.
    private readonly (Vec3 P, Vec3 Q)[] rim = new (Vec3, Vec3)[LargestStar];

    /// <summary>The result may cross itself.</summary>
    public static Mesh Removed(Mesh surface, double tolerance, CancellationToken cancellation) =>
        Collapser.Thinned(surface, new Ripples(surface, tolerance).Destination, staysClean: false, cancellation);

    private static double Area(Vec3 a, Vec3 b) => (a.X * b.Y) - (a.Y * b.X);

    private static bool IsWide(double area, Vec3 a, Vec3 b) => area > Narrowest * (a.Dot(a) + b.Dot(b));

    private int? Destination(int vertex, List<Wedge> star)
    {
        double distance = 0;
        foreach (Wedge wedge in star) distance = Math.Max(distance, distances[wedge.Triangle]);
        double least = tolerance - distance;
        int? best = null;
        bool isFlat = TryFlatten(vertex, star);
        for (int at = 0; at < star.Count; at++)
        {
            double gap = Math.Min((points[star[at].P] - points[vertex]).Length, isFlat ? Gap(star, at, least) : least);
            if (gap < least) (least, best) = (gap, star[at].P);
        }

        if (best is null) return null;
        foreach (Wedge wedge in star) distances[wedge.Triangle] = distance + least;
        return best;
    }

    /// <summary>Whether the star lies one to one over the plane across its mean normal: each triangle faces up, and they go round once.</summary>
    private bool TryFlatten(int vertex, List<Wedge> star)
    {
        if (star.Count > LargestStar) return false;
        Vec3 origin = points[vertex], sum = default;
        foreach (var (_, p, q) in star)
        {
            Vec3 a = points[p] - origin, b = points[q] - origin;
            sum += a.Cross(b) / Math.Sqrt(a.Dot(a) * b.Dot(b));
        }

        var frame = Placement.Upright(sum / sum.Length);
        int rounds = 0;
        for (int at = 0; at < star.Count; at++)
        {
            var (p, q) = rim[at] = (frame.Turned(points[star[at].P] - origin), frame.Turned(points[star[at].Q] - origin));
            if (!(Area(p, q) > 0)) return false;
            if (p.Y < 0 && q.Y >= 0) rounds++;
        }

        return rounds == 1;
    }

    /// <summary>The widest gap between a flattened star and the fan from one of its corners, or infinity if that passes a limit or cannot be told.</summary>
    private double Gap(List<Wedge> star, int corner, double limit)
    {
        Vec3 apex = rim[corner].P;
        double widest = 0, size = 0;
        for (int at = 0; at < star.Count; at++)
        {
            size = Math.Max(size, rim[at].P.LargestMagnitude);
            if (at == corner || star[at].Q == star[corner].P) continue;
            Vec3 p = rim[at].P - apex, q = rim[at].Q - apex;
            double area = Area(p, q), towardsP = Area(q, apex) / area, towardsQ = Area(apex, p) / area;
            if (!IsWide(area, p, q)) return double.PositiveInfinity;

            // The vertex is over this triangle, or as good as.
            if (towardsP > -Narrowest && towardsQ > -Narrowest) widest = Math.Max(widest, Math.Abs(apex.Z + (towardsP * p.Z) + (towardsQ * q.Z)));
            if (widest >= limit) return double.PositiveInfinity;
        }

        for (int diagonal = 0; diagonal < star.Count; diagonal++)
        {
            Vec3 end = rim[diagonal].P, along = end - apex;
            for (int spoke = 0; spoke < star.Count; spoke++)
            {
                if (diagonal == corner || spoke == corner || spoke == diagonal) continue;
                Vec3 tip = rim[spoke].P;
                double before = Area(tip, apex), after = Area(tip, end), turn = before - after, reach = Area(along, apex);
                if (before * after > 0 || reach * turn < 0) continue;
                if (!IsWide(Math.Abs(turn), along, tip)) return double.PositiveInfinity;
                if (reach / turn <= 1) widest = Math.Max(widest, Math.Abs(apex.Z + (along.Z * before / turn) - (tip.Z * reach / turn)));
                if (widest >= limit) return double.PositiveInfinity;
            }
        }

        return widest + (Noise * size);
    }
}

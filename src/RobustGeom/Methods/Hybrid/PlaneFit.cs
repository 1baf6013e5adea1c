using RobustGeom.Points;

namespace RobustGeom.Methods.Hybrid;

/// <summary>The places nearest to some planes by least squares: a corner, a crease or a plane, as the singular values tell.</summary>
internal sealed class PlaneFit
{
    // A direction counts when its singular value is this share of the largest. Two planes then differ by about six degrees.
    private const double Sharpness = 0.05;

    private readonly List<(Vec3 Normal, Vec3 Point)> planes;

    /// <summary>Among equally good places it takes the one nearest to a given point.</summary>
    public PlaneFit(List<(Vec3 Normal, Vec3 Point)> planes, Vec3 near)
    {
        (this.planes, Point) = (planes, near);
        Vec3[] axes = RightSingularVectors();
        double largest = axes.Max(axis => Product(axis, axis));
        foreach (Vec3 axis in axes)
        {
            double weight = Product(axis, axis);
            if (weight < Sharpness * Sharpness * largest)
            {
                Free = axis;
                continue;
            }

            Rank++;
            Point += axis * (planes.Sum(plane => plane.Normal.Dot(axis) * plane.Normal.Dot(plane.Point - near)) / weight);
        }
    }

    /// <summary>3 for a corner, 2 for a crease, 1 for a plane.</summary>
    public int Rank { get; }

    public Vec3 Point { get; }

    /// <summary>The direction of a crease.</summary>
    public Vec3 Free { get; }

    /// <summary>The distance to the farthest of the planes.</summary>
    public double ErrorAt(Vec3 point) => planes.Max(plane => Math.Abs(plane.Normal.Dot(point - plane.Point)));

    /// <summary>One-sided Jacobi: pairs of axes are turned until their images under the matrix of normals are orthogonal.</summary>
    private Vec3[] RightSingularVectors()
    {
        Vec3[] axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        for (int step = 0, still = 0; step < 24 && still < 3; step++, still++)
        {
            ref Vec3 a = ref axes[step % 3], b = ref axes[(step + 1) % 3];
            double mixed = Product(a, b);
            if (Math.Abs(mixed) < 1e-14) continue;
            double cotangent = (Product(b, b) - Product(a, a)) / (2 * mixed);
            double tangent = Math.CopySign(1, cotangent) / (Math.Abs(cotangent) + Math.Sqrt(1 + (cotangent * cotangent)));
            double secant = Math.Sqrt(1 + (tangent * tangent));
            (a, b, still) = ((a - (b * tangent)) / secant, (b + (a * tangent)) / secant, 0);
        }

        return axes;
    }

    private double Product(Vec3 a, Vec3 b)
    {
        double sum = 0;
        foreach (var (normal, _) in planes) sum += normal.Dot(a) * normal.Dot(b);
        return sum;
    }
}

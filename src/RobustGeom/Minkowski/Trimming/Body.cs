using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Trimming;

/// <summary>The sum of two polytopes, as half-spaces in doubles. Few of them ever cut anything, so their exact planes are made on demand.</summary>
internal sealed class Body
{
    private readonly ConvexSum sum;
    private readonly (Vec3 Normal, double Height)[] near;
    private readonly (Direction Normal, (int, int) Corner, Plane? Plane)[] exact;

    public Body(Polytope first, Polytope second)
    {
        sum = new(first, second);
        List<SumFacet> facets = sum.Facets(CancellationToken.None);
        (near, exact) = (new (Vec3, double)[facets.Count], new (Direction, (int, int), Plane?)[facets.Count]);
        for (int at = 0; at < near.Length; at++)
        {
            var (normal, (_, p, _), (_, q, _)) = facets[at];
            near[at] = (normal.Near, normal.Near.Dot((Vec3)first.Points[p].Rounded + second.Points[q].Rounded));
            exact[at] = (normal, (p, q), null);
        }
    }

    /// <summary>
    /// Lists the half-spaces that may not hold all the corners well inside them, or returns false if one certainly holds none.
    /// The margin must exceed the error of a height.
    /// </summary>
    public bool MayMeet(ReadOnlySpan<Vec3> corners, double margin, List<int> doubtful)
    {
        doubtful.Clear();
        for (int at = 0; at < near.Length; at++)
        {
            var (normal, height) = near[at];
            double low = normal.Dot(corners[0]), high = low;
            for (int corner = 1; corner < corners.Length; corner++)
            {
                double value = normal.Dot(corners[corner]);
                (low, high) = (double.MinNative(low, value), double.MaxNative(high, value));
            }

            if (high < height - margin) continue;
            if (low > height + margin) return false;
            doubtful.Add(at);
        }

        return true;
    }

    /// <summary>The plane of a half-space, facing outwards. Two threads may both make it, which does no harm.</summary>
    public Plane PlaneOf(int halfspace) => exact[halfspace].Plane ??= Facet.PlaneThrough(sum.PointAt(exact[halfspace].Corner), exact[halfspace].Normal);
}

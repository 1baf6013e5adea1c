using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Intersections;

/// <summary>Exact winding numbers of a closed triangle list, from the signed crossings of a ray along an axis. Safe on many threads.</summary>
internal sealed class WindingNumbers(ExactPoint[] points, int[] corners, BoxTree tree)
{
    private const int CrowdSamples = 16, FewTriangles = 64;

    [ThreadStatic]
    private static List<int>? near;

    public WindingNumbers(Mesh triangles)
        : this(triangles.Points, triangles.Corners, BoxTree.OfTriangles(triangles.Points, triangles.Corners))
    {
    }

    public BoxTree Tree => tree;

    /// <summary>The axis along which rays pass the fewest triangles.</summary>
    public int ClearestAxis => Crowds[2] <= Math.Min(Crowds[0], Crowds[1]) ? 2 : Crowds[1] <= Crowds[0] ? 1 : 0;

    // For each axis, how many triangles' boxes a line through the surface meets on average.
    private int[] Crowds => field ??= [Crowd(0), Crowd(1), Crowd(2)];

    /// <summary>Whether rays along an axis cost far more than they need, as they do down a long row of shells.</summary>
    public bool IsCrowded(int axis) => Crowds[axis] > FewTriangles + (4 * Crowds[ClearestAxis]);

    /// <summary>The winding number at a point that is not on the surface.</summary>
    public int At(in ExactPoint point) => Along(point, ClearestAxis, -1);

    /// <summary>The winding number just off the centroid of a triangle with area, on the side of its normal.</summary>
    public int InFrontOf(int triangle)
    {
        var (p, q, r) = Corners.Of(corners, triangle);
        int axis = Orientation.ViewAxis(points[p], points[q], points[r], out Sign turn);
        return Along(Constructions.Centroid(points[p], points[q], points[r]), axis, (int)turn);
    }

    /// <summary>The winding number just past the origin, in a direction (1 or -1) of an axis. For an open surface it depends on the ray.</summary>
    public int Along(in ExactPoint origin, int axis, int direction)
    {
        int winding = 0;
        foreach (int triangle in Near(origin, axis, direction)) winding += Crossing(triangle, origin, axis, direction);
        return winding;
    }

    /// <summary>The triangles that the ray may cross. The list is valid until this thread's next ray.</summary>
    public List<int> Near(in ExactPoint origin, int axis, int direction)
    {
        tree.Search(new Box(origin.Rounded, origin.Rounded).Swept(axis, direction), near ??= []);
        return near;
    }

    /// <summary>1 where the ray leaves through the triangle's front, -1 where it enters there. A triangle through the origin gives 0.</summary>
    public int Crossing(int triangle, in ExactPoint origin, int axis, int direction)
    {
        var (p, q, r) = Corners.Of(corners, triangle);
        ref readonly ExactPoint a = ref points[p], b = ref points[q], c = ref points[r];
        int turn = SideOfEdge(a, b, origin, axis);
        if (turn == 0 || SideOfEdge(b, c, origin, axis) != turn || SideOfEdge(c, a, origin, axis) != turn) return 0;
        return (int)Orientation.Of(a, b, c, origin) == -turn * direction ? turn * direction : 0;
    }

    private int Crowd(int axis)
    {
        List<int> met = [];
        long total = 0;
        int samples = Math.Min(CrowdSamples, corners.Length / 3 / FewTriangles);
        for (long sample = 0; sample < samples; sample++)
        {
            Point3 at = points[corners[((2 * sample) + 1) * corners.Length / (2 * samples)]].Rounded;
            tree.Search(new Box(at, at).Swept(axis, 1).Swept(axis, -1), met);
            total += met.Count;
        }

        return (int)(total / Math.Max(samples, 1));
    }

    /// <summary>The ray is moved aside by (ε, ε²), so that it passes through no edge or vertex.</summary>
    private static int SideOfEdge(in ExactPoint from, in ExactPoint to, in ExactPoint origin, int axis)
    {
        int side = (int)Orientation.Along(axis, from, to, origin);
        if (side == 0) side = ExactPoint.Compare(from, to, (axis + 2) % 3);
        return side != 0 ? side : ExactPoint.Compare(to, from, (axis + 1) % 3);
    }
}

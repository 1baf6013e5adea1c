using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// Simulation of simplicity on input vertices. Layer 0 stays, layer 1 moves by (ε, ε², ε³), layer 2 by (ε⁴, ε⁵, ε⁶), and so on.
/// Each predicate is about two things of different layers, and is linear in the shift of the second relative to the first.
/// Only the sign of that shift's leading part matters, which is called the lead.
/// </summary>
internal static class Perturbation
{
    /// <summary>The power of ε by which a layer other than 0 moves along an axis.</summary>
    public static int Power(int layer, int axis) => (3 * (layer - 1)) + axis + 1;

    /// <summary>1 when the second layer moves farther than the first, and -1 when the first does.</summary>
    public static int Lead(int first, int second) => first == 0 || (second != 0 && second < first) ? 1 : -1;

    /// <summary>1 when the point is in front of the triangle, and otherwise -1.</summary>
    public static int Side(ExactPoint[] points, Corners triangle, in ExactPoint point, int lead)
    {
        ref readonly ExactPoint a = ref points[triangle.P], b = ref points[triangle.Q], c = ref points[triangle.R];
        int sign = (int)Orientation.Of(a, b, c, point);
        for (int axis = 0; sign == 0 && axis < 3; axis++) sign = lead * (int)Orientation.Along(axis, a, b, c);
        return sign;
    }

    /// <summary>The orientation of p, q, a, b for two edges pq and ab. It is zero only if they are parallel.</summary>
    public static int Twist(in ExactPoint p, in ExactPoint q, in ExactPoint a, in ExactPoint b, int lead)
    {
        int sign = (int)Orientation.Of(p, q, a, b);
        if (sign != 0) return sign;
        using var scope = Scratch.Open();
        DyadicVector gradient = ExactPoint.Offset(a, b).Cross(ExactPoint.Offset(p, q));
        for (int axis = 0; sign == 0 && axis < 3; axis++) sign = gradient[axis].Sign;
        return lead * sign;
    }

    /// <summary>The turn from an edge ab to a point, seen along an axis. It is zero only if the edge runs along that axis.</summary>
    public static int Turn(int axis, in ExactPoint a, in ExactPoint b, in ExactPoint point, int lead)
    {
        int sign = (int)Orientation.Along(axis, a, b, point);
        if (sign != 0) return sign;
        int u = (axis + 1) % 3, v = (axis + 2) % 3, byU = ExactPoint.Compare(a, b, v), byV = ExactPoint.Compare(b, a, u);
        return lead * Math.Sign(byV == 0 || (u < v && byU != 0) ? byU : byV);
    }
}

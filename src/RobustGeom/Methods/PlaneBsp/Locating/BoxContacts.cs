using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.PlaneBsp.Locating;

/// <summary>How a triangle lies to a cell of the octree.</summary>
internal static class BoxContacts
{
    /// <summary>False only if the triangle misses the closed box. Each separating axis is tried, exactly, at the box's extreme corner.</summary>
    public static bool MayMeet(Scene scene, int triangle, in Box box)
    {
        if (!box.Meets(scene.Boxes[triangle])) return false;
        ref readonly ExactPoint a = ref scene.Point(triangle, 0), b = ref scene.Point(triangle, 1), c = ref scene.Point(triangle, 2);
        if (box.Holds(a.Rounded) || box.Holds(b.Rounded) || box.Holds(c.Rounded)) return true;

        Span<int> towards = [scene.Turn(triangle, 0), scene.Turn(triangle, 1), scene.Turn(triangle, 2)];
        if (Orientation.Of(a, b, c, Extreme(box, towards, 1)) < 0 || Orientation.Of(a, b, c, Extreme(box, towards, -1)) > 0) return false;
        for (int axis = 0; axis < 3; axis++)
        {
            int turn = scene.Turn(triangle, axis);
            for (int edge = 0; turn != 0 && edge < 3; edge++)
            {
                ref readonly ExactPoint from = ref scene.Point(triangle, edge), to = ref scene.Point(triangle, (edge + 1) % 3);
                Leftwards(from, to, axis, towards);
                if ((int)Orientation.Along(axis, from, to, Extreme(box, towards, turn)) == -turn) return false;
            }
        }

        return true;
    }

    /// <summary>
    /// What the triangle adds to its operand's winding number from one point to another further along an axis.
    /// Both are moved by (ε, ε², ε³), which takes them off every plane and their line off every edge.
    /// </summary>
    public static int Crossing(Scene scene, int triangle, in Point3 start, in Point3 end, int axis)
    {
        int turn = scene.Turn(triangle, axis);
        if (turn == 0 || !scene.Boxes[triangle].Meets(new(start, end))) return 0;
        Span<int> towards = stackalloc int[3];
        for (int edge = 0; edge < 3; edge++)
        {
            ref readonly ExactPoint from = ref scene.Point(triangle, edge), to = ref scene.Point(triangle, (edge + 1) % 3);
            int side = (int)Orientation.Along(axis, from, to, start);
            if (side == 0) Leftwards(from, to, axis, towards);
            for (int shift = 0; side == 0; shift++) side = towards[shift];
            if (side != turn) return 0;
        }

        return (Side(start) - Side(end)) / 2;

        int Side(ExactPoint point) => (int)Orientation.Of(scene.Point(triangle, 0), scene.Point(triangle, 1), scene.Point(triangle, 2), point) is var side and not 0
            ? side
            : scene.Turn(triangle, scene.LeadingAxis(triangle));
    }

    /// <summary>The signs of the direction that points to the left of an edge seen along an axis.</summary>
    private static void Leftwards(in ExactPoint from, in ExactPoint to, int axis, Span<int> signs)
    {
        int u = (axis + 1) % 3, v = (axis + 2) % 3;
        (signs[axis], signs[u], signs[v]) = (0, ExactPoint.Compare(from, to, v), ExactPoint.Compare(to, from, u));
    }

    private static ExactPoint Extreme(in Box box, ReadOnlySpan<int> towards, int sense) =>
        new(towards[0] == sense ? box.Max.X : box.Min.X, towards[1] == sense ? box.Max.Y : box.Min.Y, towards[2] == sense ? box.Max.Z : box.Min.Z);
}

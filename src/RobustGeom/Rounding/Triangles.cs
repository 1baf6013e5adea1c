using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Rounding;

/// <summary>Questions about single triangles and pairs, for a surface that keeps changing.</summary>
internal static class Triangles
{
    public static int[] Vertices(this Corners t) => [t.P, t.Q, t.R];

    public static bool HasThreeCorners(this Corners t) => t.P != t.Q && t.Q != t.R && t.R != t.P;

    public static Corners FromLowest(this Corners t) => t.From(Math.Min(t.P, Math.Min(t.Q, t.R)));

    public static Corners Replacing(this Corners t, int vertex, int by) => t.From(vertex) with { P = by };

    public static Box BoxIn(this Corners t, ExactPoint[] points) => Box.Around(points[t.P].Rounded, points[t.Q].Rounded, points[t.R].Rounded);

    /// <summary>The largest absolute coordinate.</summary>
    public static double Size(this in Box box) => Math.Max(((Vec3)box.Min).LargestMagnitude, ((Vec3)box.Max).LargestMagnitude);

    /// <summary>An axis along which the triangle has area, or -1 if it is flat.</summary>
    public static int ViewAxis(this Corners t, ExactPoint[] points) => Orientation.ViewAxis(points[t.P], points[t.Q], points[t.R], out _);

    /// <summary>Whether two triangles with area meet in more than a vertex or an edge that they share. The axis is a view of the first.</summary>
    public static bool Clash(ExactPoint[] points, Corners a, int axis, Corners b)
    {
        int shared = (b.Has(a.P) ? 1 : 0) + (b.Has(a.Q) ? 1 : 0) + (b.Has(a.R) ? 1 : 0);
        if (shared == 3) return true;
        var view = new CoplanarTriangles(points, axis);
        if (shared == 2)
        {
            a = a.From(!b.Has(a.P) ? a.P : !b.Has(a.Q) ? a.Q : a.R);
            int tip = b.P + b.Q + b.R - a.Q - a.R;
            return view.Turn(a.Q, a.R, a.P) == view.Turn(a.Q, a.R, tip) && new TrianglePair(points).Side(a.P, a.Q, a.R, tip) == 0;
        }

        // Nearly all pairs lie close to one plane, where a view tells them apart with shorter numbers than space does.
        int apex = b.Has(a.P) ? a.P : b.Has(a.Q) ? a.Q : a.R;
        if (view.Turn(b.P, b.Q, b.R) != 0 && !(shared == 0 ? view.Meet(a, b) : view.MeetBeyondSharedVertex(a.From(apex), b.From(apex)))) return false;
        TriangleContact contact = new TrianglePair(points).Classify(a, b, out _, out _);
        return contact != TriangleContact.None && (contact != TriangleContact.Point || shared == 0);
    }
}

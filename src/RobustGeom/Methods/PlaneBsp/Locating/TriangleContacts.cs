using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.PlaneBsp.Locating;

/// <summary>The exact test that makes cells critical: whether two triangles meet anywhere but in a vertex or a whole edge that they share.</summary>
internal readonly struct TriangleContacts(Scene scene)
{
    private readonly ExactPoint[] points = scene.Points;

    /// <summary>For two triangles that do not have all three corners in common.</summary>
    public bool Intersect(int first, int second)
    {
        Span<int> t = [.. scene.Corners.AsSpan(3 * first, 3)], u = [.. scene.Corners.AsSpan(3 * second, 3)];

        // The shared corners come first in both.
        int shared = 0;
        for (int i = 0; i < 3; i++)
        {
            int corner = t[i], j = u[0] == corner ? 0 : u[1] == corner ? 1 : u[2] == corner ? 2 : -1;
            if (j < 0) continue;
            (t[i], t[shared], u[j], u[shared]) = (t[shared], corner, u[shared], corner);
            shared++;
        }

        int axis = scene.LeadingAxis(first);
        return shared switch
        {
            0 => StrangersMeet(t, u, axis),
            1 => WedgesMeet(t[0], t[1], t[2], u[1], u[2], axis),
            _ => Turn(axis, t[0], t[1], t[2]) == Turn(axis, t[0], t[1], u[2]) && Side(t[0], t[1], t[2], u[2]) == 0,
        };
    }

    private bool StrangersMeet(ReadOnlySpan<int> t, ReadOnlySpan<int> u, int axis)
    {
        ReadOnlySpan<int> ofU = [Side(t[0], t[1], t[2], u[0]), Side(t[0], t[1], t[2], u[1]), Side(t[0], t[1], t[2], u[2])];
        if (ofU[0] == ofU[1] && ofU[1] == ofU[2]) return ofU[0] == 0 && !HasEdgeBetween(t, u, axis) && !HasEdgeBetween(u, t, axis);
        ReadOnlySpan<int> ofT = [Side(u[0], u[1], u[2], t[0]), Side(u[0], u[1], u[2], t[1]), Side(u[0], u[1], u[2], t[2])];

        // Each end of the common segment is on an edge that leaves the other triangle's plane.
        return (ofT[0] != ofT[1] || ofT[1] != ofT[2]) && (Pierces(t, ofT, u) || Pierces(u, ofU, t));
    }

    private bool Pierces(ReadOnlySpan<int> t, ReadOnlySpan<int> sides, ReadOnlySpan<int> u)
    {
        for (int i = 0, j = 2; i < 3; j = i++)
        {
            if (sides[i] == sides[j]) continue;
            int a = Side(t[i], t[j], u[0], u[1]), b = Side(t[i], t[j], u[1], u[2]);
            if (a * b >= 0 && (a + b) * Side(t[i], t[j], u[2], u[0]) >= 0) return true;
        }

        return false;
    }

    private bool HasEdgeBetween(ReadOnlySpan<int> t, ReadOnlySpan<int> u, int axis)
    {
        int outside = -Turn(axis, t[0], t[1], t[2]);
        for (int i = 0, j = 2; i < 3; j = i++)
        {
            if (Turn(axis, t[j], t[i], u[0]) == outside && Turn(axis, t[j], t[i], u[1]) == outside && Turn(axis, t[j], t[i], u[2]) == outside) return true;
        }

        return false;
    }

    /// <summary>Whether the angles a-v-b and c-v-d have a ray in common.</summary>
    private bool WedgesMeet(int v, int a, int b, int c, int d, int axis)
    {
        int ofC = Side(v, a, b, c), ofD = Side(v, a, b, d), descent = Math.Sign(ofC - ofD);
        if (descent != 0) return descent * Side(v, a, c, d) <= 0 && descent * Side(v, b, c, d) >= 0;
        return ofC == 0 && (WedgeHolds(v, a, b, c, axis) || WedgeHolds(v, a, b, d, axis) || WedgeHolds(v, c, d, a, axis));
    }

    private bool WedgeHolds(int v, int a, int b, int point, int axis)
    {
        int outside = -Turn(axis, v, a, b);
        return Turn(axis, v, a, point) != outside && Turn(axis, v, point, b) != outside;
    }

    private int Side(int a, int b, int c, int d) => (int)Orientation.Of(points[a], points[b], points[c], points[d]);

    private int Turn(int axis, int a, int b, int c) => (int)Orientation.Along(axis, points[a], points[b], points[c]);
}

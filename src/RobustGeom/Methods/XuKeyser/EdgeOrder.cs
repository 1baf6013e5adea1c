using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.XuKeyser;

/// <summary>
/// Orders the places where features of one solid meet an edge of the other, without computing them. Two features do not cross,
/// so some plane through three of their vertices parts them, and the edge meets first the one on the side where it starts.
/// </summary>
internal sealed class EdgeOrder(ExactPoint[] points, int from, int to) : IComparer<Feature>
{
    public int Compare(Feature x, Feature y)
    {
        if (x == y) return 0;
        int[] first = x.Vertices, second = y.Vertices, all = [.. first.Union(second)];
        int order = 0;
        for (int i = 0; i < all.Length && order == 0; i++)
        {
            for (int j = i + 1; j < all.Length && order == 0; j++)
            {
                int a = all[i], b = all[j];
                foreach (int c in all.AsSpan(j + 1))
                {
                    if (order == 0) order = By(vertex => new TrianglePair(points).Side(a, b, c, vertex));
                }
            }
        }

        // Features in one plane with the edge are parted by a line, and two vertices by a coordinate.
        for (int axis = 0; axis < 3 && order == 0; axis++)
        {
            foreach (var (a, b) in all.SelectMany((a, i) => all.Skip(i + 1).Select(b => (a, b))))
            {
                if (order == 0) order = By(vertex => (int)Orientation.Along(axis, points[a], points[b], points[vertex]));
            }

            if (order == 0) order = By(vertex => ExactPoint.Compare(points[vertex], points[all[0]], axis));
        }

        return order != 0 ? order : throw new InvalidOperationException("No plane parts two features of a solid that does not intersect itself.");

        // Zero unless the edge crosses the plane and the features keep to opposite sides of it.
        int By(Func<int, int> sideOf)
        {
            int start = sideOf(from);
            if (start == 0 || sideOf(to) != -start) return 0;
            if (Avoid(first, -start) && Avoid(second, start)) return -1;
            return Avoid(first, start) && Avoid(second, -start) ? 1 : 0;

            bool Avoid(int[] vertices, int side) => Array.TrueForAll(vertices, vertex => sideOf(vertex) != side);
        }
    }
}

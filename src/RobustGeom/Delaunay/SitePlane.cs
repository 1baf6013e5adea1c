using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;
using static RobustGeom.Numbers.Binary64;

namespace RobustGeom.Delaunay;

/// <summary>The points of a Delaunay triangulation, and its exact predicates. A point keeps its number for good, also while it is absent.</summary>
internal sealed class SitePlane(int capacity) : IPlane
{
    private readonly PointSet points = new(capacity);
    private readonly List<bool> present = new(capacity);

    /// <summary>How many numbers have been given out.</summary>
    public int Numbers => points.Count;

    public int PresentCount { get; private set; }

    public IEnumerable<int> Present => Enumerable.Range(0, Numbers).Where(Has);

    public ref readonly ExactPoint this[int vertex] => ref points[vertex];

    public bool Has(int vertex) => (uint)vertex < (uint)present.Count && present[vertex];

    /// <summary>False if the point was present already.</summary>
    public bool Add(in ExactPoint point, out int vertex)
    {
        vertex = points.Add(point);
        if (Has(vertex)) return false;
        if (vertex == present.Count) present.Add(true);
        else present[vertex] = true;
        PresentCount++;
        return true;
    }

    public void Remove(int vertex) => (present[vertex], PresentCount) = (false, PresentCount - 1);

    public int Turn(int a, int b, int c) => Turn(a, b, points[c]);

    public int Turn(int a, int b, in ExactPoint c) => (int)Orientation.Along(2, points[a], points[b], c);

    public bool ShouldFlip(int a, int b, int c, int d) => InCircle(points[a], points[b], points[c], points[d]) > 0;

    public int AddCrossing(int a, int b, int c, int d)
    {
        Add(Constructions.LineAndLine(2, points[a], points[b], points[c], points[d]).Reduced(), out int vertex);
        return vertex;
    }

    /// <summary>Whether a is strictly nearer to a point than b is.</summary>
    public bool IsNearer(int a, int b, in ExactPoint point)
    {
        using var scope = Scratch.Open();
        DyadicVector toA = ExactPoint.Offset(point, points[a]) * points[b].Weight, toB = ExactPoint.Offset(point, points[b]) * points[a].Weight;
        return (toA.Dot(toA) - toB.Dot(toB)).Sign < 0;
    }

    /// <summary>Whether the segment ab is nearest to a point between its ends, and strictly nearer there than a vertex is.</summary>
    public bool PassesNearer(int a, int b, int vertex, in ExactPoint point)
    {
        using var scope = Scratch.Open();
        DyadicVector along = ExactPoint.Offset(points[a], points[b]), toA = ExactPoint.Offset(point, points[a]), toVertex = ExactPoint.Offset(point, points[vertex]);
        if (along.Dot(toA).Sign >= 0 || along.Dot(ExactPoint.Offset(point, points[b])).Sign <= 0) return false;
        Dyadic across = along.Cross(toA).Z * points[vertex].Weight;
        return ((across * across) - (along.Dot(along) * toVertex.Dot(toVertex) * points[a].Weight * points[a].Weight)).Sign < 0;
    }

    public static int InCircle(in ExactPoint a, in ExactPoint b, in ExactPoint c, in ExactPoint d)
    {
        Point2 p = a.Rounded.SeenAlong(2), q = b.Rounded.SeenAlong(2), r = c.Rounded.SeenAlong(2), s = d.Rounded.SeenAlong(2);
        if (a.IsDouble & b.IsDouble & c.IsDouble & d.IsDouble) return (int)Circumsphere.InCircle(p, q, r, s);

        // Each difference is off by at most the slack. That costs each of the twelve terms of degree four 4 × slack × reach³,
        // and the arithmetic costs them 6 more.
        Vec3 u = Lifted(p), v = Lifted(q), w = Lifted(r);
        double slack = (4 * UnitRoundoff * Largest(Largest(p.X, q.X, r.X), Largest(p.Y, q.Y, r.Y), Largest(s.X, s.Y))) + UnderflowError;
        double reach = Largest(Largest(u.X, v.X, w.X), Largest(u.Y, v.Y, w.Y)) + slack, determinant = u.Cross(v).Dot(w);
        double bound = (160 * slack * reach * reach * reach) + (UnderflowError * (1 + (reach * reach)));
        if (Math.Abs(determinant) > bound && double.IsFinite(determinant)) return Math.Sign(determinant);

        using var scope = Scratch.Open();
        return Exact(d, a).Cross(Exact(d, b)).Dot(Exact(d, c)).Sign;

        Vec3 Lifted(Point2 point) => new(point.X - s.X, point.Y - s.Y, ((point.X - s.X) * (point.X - s.X)) + ((point.Y - s.Y) * (point.Y - s.Y)));

        static DyadicVector Exact(in ExactPoint origin, in ExactPoint point)
        {
            Dyadic x = ExactPoint.Offset(origin, point, 0), y = ExactPoint.Offset(origin, point, 1);
            return new(x * point.Weight, y * point.Weight, (x * x) + (y * y));
        }
    }
}

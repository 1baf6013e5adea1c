using RobustGeom.Intersections;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// The vertices on one triangle, the host, with turns as they are under the shifts, seen from its front.
/// Vertices 0 to 2 are its corners. Many of the others may have the same limit, but no two are ever the same point.
/// </summary>
internal sealed class ShiftedPlane(Scene scene, Crossings crossings) : IPlane
{
    private readonly Dictionary<Edge, int> cutters = [];
    private readonly List<Vertex> vertices = [];
    private int host, axis;
    private Sign facing;

    public int Count => vertices.Count;

    public ExactPoint Limit(int vertex) => vertices[vertex].Limit;

    public void Reset(int triangle)
    {
        var (p, q, r) = scene[host = triangle];
        axis = Orientation.ViewAxis(scene.Points[p], scene.Points[q], scene.Points[r], out facing);
        vertices.Clear();
        cutters.Clear();
        vertices.Add(new(scene.Points[p], 0b101));
        vertices.Add(new(scene.Points[q], 0b011));
        vertices.Add(new(scene.Points[r], 0b110));
    }

    public int Add(int crossing)
    {
        int sides = 0;
        for (int side = 0, h = 3 * host; side < 3; side++, h++)
        {
            if (crossings.Names[crossing].Edge == Edge.Between(scene.CornerList[h], scene.CornerList[Corners.Next(h)])) sides = 1 << side;
        }

        vertices.Add(new(crossings.Limits[crossing], sides) { Crossing = crossing });
        return Count - 1;
    }

    /// <summary>Notes the triangle that makes a cut, in case another layer's cut crosses it.</summary>
    public void NameCut(int from, int to, int cutter) => cutters[Edge.Between(from, to)] = cutter;

    public int Turn(int a, int b, int c)
    {
        Vertex p = vertices[a], q = vertices[b], r = vertices[c];
        if ((p.Sides & q.Sides & r.Sides) != 0) return 0;
        int turn = (int)Orientation.Along(axis, p.Limit, q.Limit, r.Limit);
        return (int)facing * (turn != 0 ? turn : MovingPoint.Turn(Motion(p), Motion(q), Motion(r)));
    }

    // Each flip lowers the lifted surface of the rounded limits, so flipping ends.
    public bool ShouldFlip(int a, int b, int c, int d) =>
        Circumsphere.TryInCircle(Seen(a), Seen(b), Seen(c), Seen(d), out Sign sign) && sign == facing && Turn(c, a, d) > 0 && Turn(d, b, c) > 0;

    /// <summary>Only three layers can make such a vertex. The cuts may have no length in the limit, so it is built from the planes.</summary>
    public int AddCrossing(int a, int b, int c, int d)
    {
        int first = cutters[Edge.Between(a, b)], second = cutters[Edge.Between(c, d)];
        using var scope = Scratch.Open();
        DyadicVector f = Plane(first, out Dyadic atF), g = Plane(second, out Dyadic atG), h = Plane(host, out Dyadic atH), gh = g.Cross(h), hf = h.Cross(f);
        Dyadic divisor = f.Dot(gh);
        var limit = ExactPoint.FromHomogeneous((gh * atF) + (hf * atG) + (f.Cross(g) * atH), divisor);
        var velocities = new MovingPoint.Velocity[6];
        for (int along = 0; along < 3; along++)
        {
            (velocities[along], velocities[3 + along]) = (new(scene.LayerOf[first], along, gh * f[along]), new(scene.LayerOf[second], along, hf * g[along]));
        }

        vertices.Add(new(limit, 0) { Motion = new(axis, limit, scene.LayerOf[host], divisor, velocities) });
        return Count - 1;
    }

    private Point2 Seen(int vertex) => vertices[vertex].Limit.Rounded.SeenAlong(axis);

    /// <summary>The normal n for which the triangle's plane is n · x = offset.</summary>
    private DyadicVector Plane(int triangle, out Dyadic offset)
    {
        ref readonly ExactPoint corner = ref scene.Points[scene[triangle].P];
        DyadicVector normal = scene.Normal(triangle);
        offset = normal.Dot(corner.Numerators);
        return normal * corner.Weight;
    }

    private MovingPoint Motion(Vertex vertex)
    {
        if (vertex.Motion is { } known) return known;
        using var scope = Scratch.Open();
        if (vertex.Crossing < 0) return vertex.Motion = new(axis, vertex.Limit, scene.LayerOf[host], Dyadic.One);

        // A point on the host's side slides along it as the plane moves. One on another layer's edge also goes along with that edge.
        var (edge, triangle, _) = crossings.Names[vertex.Crossing];
        DyadicVector normal = scene.Normal(triangle), direction = ExactPoint.Offset(scene.Points[edge.Low], scene.Points[edge.High]);
        Dyadic divisor = normal.Dot(direction);
        int layer = triangle == host ? scene.LayerOfVertex[edge.Low] : scene.LayerOf[triangle];
        return vertex.Motion = new(axis, vertex.Limit, scene.LayerOf[host], divisor, Velocity(0), Velocity(1), Velocity(2));

        MovingPoint.Velocity Velocity(int along)
        {
            DyadicVector slide = direction * normal[along], carried = new(along == 0 ? divisor : default, along == 1 ? divisor : default, along == 2 ? divisor : default);
            return new(layer, along, triangle == host ? carried - slide : slide);
        }
    }

    /// <summary>Bit k of the sides is set on side k of the host. Three vertices on one side need no arithmetic.</summary>
    private sealed class Vertex(in ExactPoint limit, int sides)
    {
        public readonly ExactPoint Limit = limit;
        public readonly int Sides = sides;

        public int Crossing { get; init; } = -1;

        public MovingPoint? Motion { get; set; }
    }
}

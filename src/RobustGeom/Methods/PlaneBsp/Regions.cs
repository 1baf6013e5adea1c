using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.PlaneBsp;

/// <summary>The connected regions into which a surface with no self-intersection parts space. Each is known by a number.</summary>
internal sealed class Regions
{
    private readonly Mesh surface;

    // Triangle t has sides 2t in front and 2t + 1 behind. The last member stands for infinity.
    private readonly DisjointSets sides;

    public Regions(Mesh surface, CancellationToken cancellation)
    {
        (this.surface, Limit) = (surface, (2 * surface.FaceCount) + 1);
        sides = new(Limit);
        var (rings, shells) = (new EdgeRings(surface.Corners), new DisjointSets(surface.FaceCount));
        for (int edge = 0; edge < rings.Count; edge++)
        {
            cancellation.ThrowIfCancellationRequested();
            JoinRound(rings, [.. rings[edge]]);
            foreach (int h in rings[edge]) shells.Union(h / 3, rings[edge][0] / 3);
        }

        BoxTree tree = BoxTree.OfTriangles(surface.Points, surface.Corners, cancellation);
        for (int triangle = 0; triangle < surface.FaceCount; triangle++)
        {
            if (shells.Find(triangle) != triangle) continue;
            for (int attempt = 1; !TryJoinAlongLine(tree, triangle, attempt); attempt++) cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>More than any region's number.</summary>
    public int Limit { get; }

    public int Unbounded => sides.Find(Limit - 1);

    public int Before(int triangle) => sides.Find(2 * triangle);

    public int Behind(int triangle) => sides.Find((2 * triangle) + 1);

    private ExactPoint Point(int triangle, int corner) => surface.Points[surface.Corners[(3 * triangle) + corner]];

    /// <summary>Sorts the triangles round an edge, and joins the sides that look at each other.</summary>
    private void JoinRound(EdgeRings rings, int[] ring)
    {
        int first = ring[0], from = rings.From(first), to = rings.To(first);
        if (ring.Length > 2) Array.Sort(ring, (g, h) => g == h ? 0 : Sector(g) != Sector(h) ? Sector(g) - Sector(h) : -Turn(g, h));
        for (int at = 0; at < ring.Length; at++) sides.Union(Forward(ring[at]), Forward(ring[(at + 1) % ring.Length]) ^ 1);

        int Turn(int g, int h) => (int)Orientation.Of(surface.Points[from], surface.Points[to], surface.Points[rings.Apex(g)], surface.Points[rings.Apex(h)]);
        int Sector(int h) => h == first ? 0 : 2 - Turn(first, h);
        int Forward(int h) => (2 * (h / 3)) + (rings.From(h) == from ? 0 : 1);
    }

    /// <summary>
    /// Joins the two ends of each gap on a whole line through a triangle, which ties its shell to whatever surrounds it. Fails if the line
    /// grazes an edge. The attempts follow a conic, so each edge can spoil only two.
    /// </summary>
    private bool TryJoinAlongLine(BoxTree tree, int pierced, int attempt)
    {
        int axis = Orientation.ViewAxis(Point(pierced, 0), Point(pierced, 1), Point(pierced, 2), out _);
        Rational weight = attempt + 1;
        ExactPoint through = ExactPoint.FromRationals(Mean(0), Mean(1), Mean(2));
        List<int> near = [];
        tree.Search(new Box(through.Rounded, through.Rounded).Swept(axis, 1).Swept(axis, -1), near);
        List<(Rational Height, int Entered)> hits = [];
        foreach (int triangle in near)
        {
            var (a, b, c) = (Point(triangle, 0), Point(triangle, 1), Point(triangle, 2));
            int turn = (int)Orientation.Along(axis, a, b, c);
            if (turn == 0) continue;
            int depth = Math.Min(Inside(a, b), Math.Min(Inside(b, c), Inside(c, a)));
            if (depth == 0) return false;
            if (depth > 0) hits.Add((HeightOn(triangle, through, axis), (2 * triangle) + (turn > 0 ? 1 : 0)));

            int Inside(in ExactPoint from, in ExactPoint to) => turn * (int)Orientation.Along(axis, from, to, through);
        }

        int left = Limit - 1;
        foreach (var (_, entered) in hits.OrderBy(hit => hit.Height))
        {
            sides.Union(left, entered);
            left = entered ^ 1;
        }

        sides.Union(left, Limit - 1);
        return true;

        Rational Mean(int k) =>
            (Point(pierced, 0).Coordinate(k) + (weight * (Point(pierced, 1).Coordinate(k) + (weight * Point(pierced, 2).Coordinate(k))))) / (1 + weight + (weight * weight));
    }

    /// <summary>How far along the axis a triangle's plane is from a point, times that point's weight.</summary>
    private Rational HeightOn(int triangle, in ExactPoint through, int axis)
    {
        using var scope = Scratch.Open();
        var plane = ExactRow.Cofactors(ExactRow.Of(Point(triangle, 0)), ExactRow.Of(Point(triangle, 1)), ExactRow.Of(Point(triangle, 2)));
        return Quotient.Exact(-plane.Dot(ExactRow.Of(through)), plane.Vector[axis]);
    }
}

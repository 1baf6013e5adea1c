using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Methods.PlaneBsp.Trees;

/// <summary>
/// The plane-based form of the triangles in some cells. Coplanar triangles share one support, so that coincidence of planes is
/// identity of objects. Each bounding plane has its triangle behind it.
/// </summary>
internal sealed class Facets
{
    private readonly Scene scene;
    private readonly ConvexPolygon?[] polygons;
    private readonly Vertex?[] vertices;
    private readonly Dictionary<(int Axis, ExactPoint Ratios), Plane> supports = [];

    public Facets(Scene scene, List<Cell> cells, CancellationToken cancellation)
    {
        (this.scene, polygons, vertices) = (scene, new ConvexPolygon?[scene.Count], new Vertex?[scene.Points.Length]);
        foreach (Cell cell in cells)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int triangle in cell.Triangles) polygons[triangle] ??= Convert(triangle);
        }
    }

    public ConvexPolygon this[int triangle] => polygons[triangle]!;

    /// <summary>1 if the triangle faces the front of its support, and otherwise -1.</summary>
    public int Facing(int triangle) => scene.Turn(triangle, scene.LeadingAxis(triangle));

    private ConvexPolygon Convert(int triangle)
    {
        using var scope = Scratch.Open();
        int axis = scene.ViewAxis(triangle);

        // A bounding plane's third point is at infinity along an axis, which keeps its coefficients short.
        ExactRow above = new(Plane.Along(axis, (double)scene.Turn(triangle, axis)), default);
        var sides = new (Vertex, Plane)[3];
        for (int i = 0; i < 3; i++)
        {
            int from = scene.Corners[(3 * triangle) + i], to = scene.Corners[(3 * triangle) + ((i + 1) % 3)];
            sides[i] = (vertices[from] ??= new(scene.Points[from], from), new(Through(scene.Points[from], scene.Points[to], above), from, to));
        }

        return new(SupportOf(triangle), sides, triangle);
    }

    private Plane SupportOf(int triangle)
    {
        int axis = scene.LeadingAxis(triangle), u = (axis + 1) % 3, v = (axis + 2) % 3;
        ExactPoint a = scene.Point(triangle, 0), c = scene.Point(triangle, 2);
        ExactRow row;
        if (scene.Turn(triangle, u) == 0 && scene.Turn(triangle, v) == 0)
        {
            row = new(Plane.Along(axis, a.Weight), -a.Numerator(axis));
            if (!a.IsDouble) row = row.Reduced();
        }
        else
        {
            row = Through(a, scene.Point(triangle, 1), ExactRow.Of(c), isRational: !c.IsDouble);
            if (Facing(triangle) < 0) row = row.Negated();
        }

        var key = (axis, ExactPoint.FromHomogeneous(new(row.Vector[u], row.Vector[v], row.Last), row.Vector[axis]));
        if (supports.TryGetValue(key, out Plane? known)) return known;
        return supports[key] = new(row, scene.Corners[3 * triangle], scene.Corners[(3 * triangle) + 1], scene.Corners[(3 * triangle) + 2]);
    }

    // The long corners of an earlier result mostly span a short plane. Reducing finds it again, so chains do not grow in digits.
    private static ExactRow Through(in ExactPoint a, in ExactPoint b, in ExactRow c, bool isRational = false)
    {
        ExactRow row = ExactRow.Cofactors(ExactRow.Of(a), ExactRow.Of(b), c);
        return isRational || !a.IsDouble || !b.IsDouble ? row.Reduced() : row;
    }
}

using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.Hybrid;

/// <summary>
/// The points where the input crosses the grid, made exactly and numbered after the scene's own. Equal points get one number,
/// which is what joins the contour to the clipped input, and what makes coincident faces one crossing.
/// </summary>
internal sealed class GridCuts(Scene scene, Grid grid)
{
    private readonly PointSet made = new(256);

    public int Count => scene.Points.Length + made.Count;

    public ref readonly ExactPoint this[int vertex] => ref vertex < scene.Points.Length ? ref scene.Points[vertex] : ref made[vertex - scene.Points.Length];

    /// <summary>Where an edge of the grid passes through a triangle, and what the operand's winding number gains there.</summary>
    public (int Vertex, int Gain)? EdgeVertex(GridEdge edge, int triangle)
    {
        var (p, q, r) = scene[triangle];
        ref readonly ExactPoint a = ref scene.Points[p], b = ref scene.Points[q], c = ref scene.Points[r];
        ExactPoint start = grid[edge.Start], end = grid[edge.End];
        int ab = (int)Orientation.Along(edge.Axis, a, b, start), bc = (int)Orientation.Along(edge.Axis, b, c, start), ca = (int)Orientation.Along(edge.Axis, c, a, start);
        if (ab * bc < 0 || bc * ca < 0 || ca * ab < 0) return null;
        int turn = Grid.Strict(ab * bc * ca);
        if (Grid.Strict(Orientation.Of(a, b, c, start)) == Grid.Strict(Orientation.Of(a, b, c, end))) return null;
        return (Add(Constructions.LineAndPlane(start, end, a, b, c)), -turn);
    }

    /// <summary>Where an edge of the input passes through a face of the grid.</summary>
    public int? FaceVertex(GridFace face, int from, int to)
    {
        int u = (face.Axis + 1) % 3, v = (face.Axis + 2) % 3;
        ref readonly ExactPoint p = ref scene.Points[from], q = ref scene.Points[to];
        ExactPoint low = grid[face.Upper], high = grid[face.Upper.Moved(u).Moved(v)];
        bool misses = Grid.Strict(ExactPoint.Compare(p, low, face.Axis)) == Grid.Strict(ExactPoint.Compare(q, low, face.Axis))
            || Grid.Strict(Orientation.Along(u, p, q, low)) == Grid.Strict(Orientation.Along(u, p, q, high))
            || Grid.Strict(Orientation.Along(v, p, q, low)) == Grid.Strict(Orientation.Along(v, p, q, high));
        return misses ? null : Add(Constructions.LineAndLine(u, p, q, low, high));
    }

    private int Add(in ExactPoint point) => scene.Points.Length + made.Add(point);
}

using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.PlaneBsp.Locating;

/// <summary>Cuts space into cells with few triangles each, and carries the winding numbers down to them.</summary>
internal sealed class Octree(Scene scene, CancellationToken cancellation)
{
    // The paper's m.
    private const int Capacity = 17;
    private const int MaxDepth = 64, ManyTriangles = 8192;

    // Cells of an even mesh list each triangle about this often.
    private const double UsualCopies = 4;

    /// <summary>The leaves that hold a triangle, in a fixed order.</summary>
    public List<Cell> Leaves()
    {
        List<Cell> leaves = [];
        if (scene.Count > 0) Refine(new(Root(), [.. Enumerable.Range(0, scene.Count)], new int[scene.OperandCount]), 0, 1, leaves);
        return leaves;
    }

    /// <summary>A cube well clear of every point, with walls that are short numbers and, on a grid of integers, lie between them.</summary>
    private Box Root()
    {
        Box all = scene.Boxes.Aggregate(Box.Nothing, (sum, box) => sum.Including(box.Min).Including(box.Max));
        double farthest = Math.Max(1, Math.Max(((Vec3)all.Min).LargestMagnitude, ((Vec3)all.Max).LargestMagnitude));
        double extent = Math.Max(((Vec3)all.Max - all.Min).LargestMagnitude, Math.ScaleB(farthest, -40));
        double step = Math.ScaleB(1, Math.ILogB(extent) - 4), side = Math.ScaleB(2, Math.ILogB(extent + (4 * step)));
        Vec3 least = new(Below(all.Min.X), Below(all.Min.Y), Below(all.Min.Z));
        return new(least.ToPoint(), (least + new Vec3(side, side, side)).ToPoint());

        double Below(double value) => ((Math.Floor(value / step) - 1) * step) - (Math.Min(step, 1) / 2);
    }

    // No cutting thins out the triangles round one vertex or edge, or a stack in one plane. It only copies them,
    // so a cell's capacity grows with the copying that has led to it.
    private void Refine(Cell cell, int depth, double copies, List<Cell> leaves)
    {
        cancellation.ThrowIfCancellationRequested();
        int count = cell.Triangles.Length;
        if (count == 0) return;
        if (count <= Capacity * Math.Max(1, copies / UsualCopies) || depth == MaxDepth || Middle(cell) is not { } middle)
        {
            leaves.Add(cell);
            return;
        }

        Cell[] children = Children(cell, middle);
        copies *= children.Sum(child => (double)child.Triangles.Length) / count;
        if (count < ManyTriangles)
        {
            foreach (Cell child in children) Refine(child, depth + 1, copies, leaves);
            return;
        }

        foreach (List<Cell> part in Work.Gather(children.Length, 1, (child, _) => LeavesOf(children[child], depth + 1, copies), cancellation)) leaves.AddRange(part);
    }

    private List<Cell> LeavesOf(Cell cell, int depth, double copies)
    {
        List<Cell> leaves = [];
        Refine(cell, depth, copies, leaves);
        return leaves;
    }

    private Point3? Middle(Cell cell) => Wall(cell, 0) is { } x && Wall(cell, 1) is { } y && Wall(cell, 2) is { } z ? new(x, y, z) : null;

    /// <summary>A coordinate near the middle that no vertex has. There may be none in a cell a few doubles wide.</summary>
    private double? Wall(Cell cell, int axis)
    {
        double low = cell.Box.Min[axis], high = cell.Box.Max[axis];
        foreach (double share in (ReadOnlySpan<double>)[0.5, 0.53125, 0.484375, 0.5078125, 0.4990234375, 0.5123, 0.4771])
        {
            double wall = low + ((high - low) * share);
            if (low < wall && wall < high && !Array.Exists(cell.Triangles, t => Has(t, 0) || Has(t, 1) || Has(t, 2))) return wall;

            bool Has(int triangle, int corner) => scene.Point(triangle, corner).Rounded[axis] == wall;
        }

        return null;
    }

    private Cell[] Children(Cell cell, Point3 middle)
    {
        var (children, low, high) = (new Cell[8], cell.Box.Min, cell.Box.Max);
        List<int> inside = new(cell.Triangles.Length);
        for (int child = 0; child < children.Length; child++)
        {
            Box box = new(Pick(child, low, middle), Pick(child, middle, high));
            inside.Clear();
            foreach (int triangle in cell.Triangles)
            {
                if (BoxContacts.MayMeet(scene, triangle, box)) inside.Add(triangle);
            }

            int axis = child >= 4 ? 2 : child >= 2 ? 1 : 0;
            children[child] = new(box, [.. inside], child == 0 ? cell.Windings : WindingsAt(box.Min, children[child - (1 << axis)], axis));
        }

        return children;

        static Point3 Pick(int child, Point3 unset, Point3 set) => new(((child & 1) == 0 ? unset : set).X, ((child & 2) == 0 ? unset : set).Y, ((child & 4) == 0 ? unset : set).Z);
    }

    /// <summary>Walks along an edge of the cell before, from its least corner to the given one.</summary>
    private int[] WindingsAt(Point3 corner, Cell before, int axis)
    {
        int[]? changed = null;
        foreach (int triangle in before.Triangles)
        {
            int step = BoxContacts.Crossing(scene, triangle, before.Box.Min, corner, axis);
            if (step != 0) (changed ??= [.. before.Windings])[scene.Operands[triangle]] += step;
        }

        return changed ?? before.Windings;
    }
}

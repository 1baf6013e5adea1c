using System.Runtime.Intrinsics;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// The paper's index: a uniform grid, whose crowded cells get a grid of their own. Coordinates become integers by a map that keeps
/// their order, so boxes that meet, or would after an infinitesimal shift, still meet.
/// </summary>
internal sealed class TwoLevelGrid
{
    private const int Last = (1 << 29) - 1, MostPairsInACell = 1024;

    private readonly Scene scene;
    private readonly Box world = Box.Nothing;
    private readonly GridBox[] boxes;
    private readonly UniformGrid top;

    public TwoLevelGrid(Scene scene, CancellationToken cancellation)
    {
        this.scene = scene;
        foreach (ref readonly ExactPoint point in scene.Points.AsSpan())
        {
            if (((ExactPoint)point.Rounded).IsFinite) world = world.Including(point.Rounded);
        }

        var places = new GridBox[scene.Points.Length];
        Work.InBatches(places.Length, 16384, (start, end) =>
        {
            for (int vertex = start; vertex < end; vertex++) places[vertex] = Place(scene.Points[vertex]);
        }, cancellation);

        boxes = new GridBox[scene.Count];
        int[] all = new int[scene.Count];
        Work.InBatches(boxes.Length, 16384, (start, end) =>
        {
            for (int t = start; t < end; t++) (boxes[t], all[t]) = (places[scene[t].P] | places[scene[t].Q] | places[scene[t].R], t);
        }, cancellation);
        top = new(boxes, all, new(default, Vector128.Create(Last, Last, Last, 0)));
    }

    /// <summary>
    /// Tests, once each, every two triangles of different layers whose boxes meet, the cells in parallel.
    /// What the test finds comes back in an order that does not depend on the number of cores.
    /// </summary>
    public List<T>[] TestPairs<T>(Action<int, int, List<T>> test, CancellationToken cancellation) => Work.Gather(top.CellCount, 64, (start, end) =>
    {
        List<T> found = [];
        Action<int, int> visit = (first, second) => test(first, second, found);
        for (int cell = start; cell < end; cell++) Search(top, cell, visit, cancellation);
        return found;
    }, cancellation);

    /// <summary>The triangles whose boxes meet the ray from a point along an axis, once each.</summary>
    public List<int> AlongRay(in ExactPoint origin, int axis)
    {
        GridBox place = Place(origin), ray = new(place.Low, place.High.WithElement(axis, Last)), cells = top.Reach(ray);
        List<int> found = [];
        for (Vector128<int> at = cells.Low; at[axis] <= cells.High[axis]; at = at.WithElement(axis, at[axis] + 1))
        {
            foreach (int triangle in top[top.Cell(at[0], at[1], at[2])])
            {
                GridBox common = boxes[triangle] & ray;
                if (!common.IsEmpty && top.Reach(common).Low == at) found.Add(triangle);
            }
        }

        return found;
    }

    private GridBox Place(in ExactPoint point)
    {
        Point3 p = point.Rounded;
        var place = Vector128.Create(Scale(p.X, world.Min.X, world.Max.X), Scale(p.Y, world.Min.Y, world.Max.Y), Scale(p.Z, world.Min.Z, world.Max.Z), 0);
        return new(place, place);

        // Each step rounds monotonically, and the halves keep the differences finite.
        static int Scale(double x, double low, double high) =>
            x <= low ? 0 : x >= high ? Last : (int)(((x / 2) - (low / 2)) / ((high / 2) - (low / 2) + double.Epsilon) * Last);
    }

    private void Search(UniformGrid grid, int cell, Action<int, int> visit, CancellationToken cancellation)
    {
        ReadOnlySpan<int> triangles = grid[cell];
        int[] layerOf = scene.LayerOf;
        if (triangles.IsEmpty || layerOf[triangles[0]] == layerOf[triangles[^1]]) return;
        GridBox bounds = grid.BoxOf(cell);
        if (grid == top && (long)triangles.Length * triangles.Length > 4 * MostPairsInACell)
        {
            if (Refine(triangles, bounds) is not { } finer) return;
            for (int part = 0; part < finer.CellCount; part++) Search(finer, part, visit, cancellation);
            return;
        }

        for (int i = 0, nextLayer = 0; i < triangles.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            while (nextLayer < triangles.Length && layerOf[triangles[nextLayer]] <= layerOf[triangles[i]]) nextLayer++;
            GridBox box = boxes[triangles[i]];
            foreach (int other in triangles[nextLayer..])
            {
                // A pair may share many cells, and belongs to the one with the lowest corner of their common box.
                GridBox common = box & boxes[other];
                if (!common.IsEmpty && Vector128.GreaterThanOrEqualAll(common.Low, bounds.Low)) visit(triangles[i], other);
            }
        }
    }

    /// <summary>A grid over just that part of a cell where two layers overlap, or null if there is none.</summary>
    private UniformGrid? Refine(ReadOnlySpan<int> triangles, GridBox cell)
    {
        GridBox? earlier = null, shared = null;
        for (int i = 0; i < triangles.Length;)
        {
            GridBox box = boxes[triangles[i]];
            for (int layer = scene.LayerOf[triangles[i]]; i < triangles.Length && scene.LayerOf[triangles[i]] == layer; i++) box |= boxes[triangles[i]];
            if (earlier is { } before && (before & box & cell) is { IsEmpty: false } common) shared = (shared ?? common) | common;
            earlier = (earlier ?? box) | box;
        }

        if (shared is not { } bounds) return null;
        int[] inside = new int[triangles.Length];
        int count = 0;
        foreach (int triangle in triangles)
        {
            if (!(boxes[triangle] & bounds).IsEmpty) inside[count++] = triangle;
        }

        return new(boxes, inside.AsSpan(0, count), bounds);
    }
}

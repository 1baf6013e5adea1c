using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Perturbation.Detecting;

/// <summary>
/// For each box, those that meet it, found over a grid. The thesis sizes one grid by the longest edge, which crowds its cubes when
/// facets differ in size. Here each box lies in at most eight cubes of the level that suits it.
/// </summary>
internal sealed class NearBoxes
{
    private readonly int[] starts, items;

    /// <param name="boxes">Finite boxes.</param>
    /// <param name="cancellation">Stops the work.</param>
    public NearBoxes(Box[] boxes, CancellationToken cancellation)
    {
        SpatialHash grid = new(boxes, slotCount: (4 * boxes.Length) | 1, isShifted: false);
        int[] levels = Array.ConvertAll(boxes, box => SpatialHash.SizeLevel(box));

        // Of each pair the smaller box asks for the larger.
        List<(int Asking, int Found)>[] pairs = Work.Gather(boxes.Length, 1024, (start, end) =>
        {
            List<(int, int)> batch = [];
            List<int> found = [];
            for (int box = start; box < end; box++)
            {
                cancellation.ThrowIfCancellationRequested();
                grid.Search(boxes[box], levels[box], found);
                foreach (int other in found)
                {
                    if (levels[other] > levels[box] || other <= box) batch.Add((box, other));
                }
            }

            return batch;
        }, cancellation);

        starts = new int[boxes.Length + 2];
        ForEachLink((box, _) => starts[box + 2]++);
        for (int at = 2; at < starts.Length; at++) starts[at] = checked(starts[at] + starts[at - 1]);
        items = new int[starts[^1]];
        ForEachLink((box, other) => items[starts[box + 1]++] = other);

        void ForEachLink(Action<int, int> visit)
        {
            foreach (var batch in pairs)
            {
                foreach (var (asking, found) in batch)
                {
                    visit(asking, found);
                    if (asking != found) visit(found, asking);
                }
            }
        }
    }

    /// <summary>The box itself is among them.</summary>
    public ReadOnlySpan<int> this[int box] => items.AsSpan(starts[box], starts[box + 1] - starts[box]);

    /// <summary>The triangles that could meet if each grew by the margin.</summary>
    public static NearBoxes OfTriangles(ExactPoint[] points, int[] corners, double margin, CancellationToken cancellation)
    {
        var boxes = new Box[corners.Length / 3];
        for (int at = 0; at < corners.Length; at += 3)
        {
            boxes[at / 3] = Padded(Box.Around(points[corners[at]].Rounded, points[corners[at + 1]].Rounded, points[corners[at + 2]].Rounded), margin);
        }

        return new(boxes, cancellation);
    }

    /// <summary>A finite box that holds the doubles nearest to all points within the margin of whatever rounds into this one.</summary>
    public static Box Padded(in Box box, double margin)
    {
        double size = Math.Max(((Vec3)box.Min).LargestMagnitude, ((Vec3)box.Max).LargestMagnitude);
        var (min, max) = box.Grown(margin + (8 * Binary64.UnitRoundoff * Math.Max(size, margin)) + (2 * double.Epsilon));
        return new(Finite(min), Finite(max));

        static Point3 Finite(in Point3 p) => new(Clamped(p.X), Clamped(p.Y), Clamped(p.Z));
        static double Clamped(double value) => double.ClampNative(value, double.MinValue, double.MaxValue);
    }
}

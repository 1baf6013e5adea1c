using System.Diagnostics;
using Clipper2Lib;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using RobustGeom.Booleans;
using RobustGeom.Overlay;
using RobustGeom.Points;
using RobustGeom.Polygons;

namespace RobustGeom.Bench;

/// <summary>The union of two large polygons beside NetTopologySuite's OverlayNG and Clipper2, all warm in one process.</summary>
internal static class PlanarBench
{
    private const int LeastRuns = 8;

    // Clipper2 works on integers; this keeps twelve digits.
    private const double ClipperScale = 1e12;

    private static readonly (string Name, Func<int, int, Point2[]> Outline)[] Workloads = [("coasts", Coast), ("gears", Gear), ("saws", Saw)];

    /// <summary>Prints a table, and tells whether the areas agreed and every target was met.</summary>
    public static bool Run()
    {
        Console.WriteLine("| Union of two | Vertices each | New vertices | RobustGeom ms | OverlayNG ms | Clipper2 ms | Growth | Areas |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- |");
        bool isMet = true;
        foreach (var (name, outline) in Workloads)
        {
            double before = double.NaN;
            foreach (int size in (int[])[100_000, 1_000_000])
            {
                Point2[][] rings = [outline(size, 0), outline(size, 1)];
                bool hasPeers = double.IsNaN(before);
                var (ours, result) = Ours(rings);
                var (nts, clipper) = hasPeers ? (Nts(rings), Clipper2(rings)) : default;
                double area = result.Transformed(point => point.Nearest).Area().ToDouble();
                bool agree = !hasPeers || (Math.Abs((nts.Area / area) - 1) < 1e-8 && Math.Abs((clipper.Area / area) - 1) < 1e-8);
                int crossings = result.Rings.SelectMany(ring => ring).Except(rings.SelectMany(ring => ring).Select(point => (ExactPoint2)point)).Count();
                Console.WriteLine($"| {name} | {size:N0} | {crossings:N0} | {ours:F0} | "
                    + (hasPeers ? $"{nts.Time:F0} | {clipper.Time:F0} | | {(agree ? "agree" : "DIFFER")} |" : $"| | {ours / before:F1}× | |"));
                isMet &= agree && (hasPeers ? ours <= nts.Time && ours <= 3 * clipper.Time : ours <= 15 * before);
                before = ours;
            }
        }

        return isMet;
    }

    /// <summary>Ragged islands that overlap by half, and so cross seldom.</summary>
    private static Point2[] Coast(int size, int copy) => Round(size, copy, (i, angle) =>
        1 + Enumerable.Range(2, 11).Sum(octave => Math.Sin(((1 << octave) * angle) + (octave * octave * (copy + 1))) * 0.6 / (1 << octave)));

    /// <summary>One ragged wheel on another, which cross at about every tenth edge.</summary>
    private static Point2[] Gear(int size, int copy) =>
        Round(size, 0, (i, angle) => 1 + (40.0 / size * Math.Sin((i * Math.Tau / (20 + copy)) + copy + 0.3)), 0.37 * copy);

    /// <summary>One saw blade on another, which cross at every edge.</summary>
    private static Point2[] Saw(int size, int copy) =>
        Round(size, 0, (i, angle) => 1 + ((i % 2 == copy ? 20.0 : -20.0) * (1 + (0.3 * Math.Sin(i))) / size), 0.37 * copy);

    private static Point2[] Round(int size, double centre, Func<int, double, double> radius, double phase = 0) => [.. Enumerable.Range(0, size).Select(i =>
    {
        double angle = (i + phase) * Math.Tau / size, length = radius(i, angle);
        return new Point2(centre + (length * Math.Cos(angle)), length * Math.Sin(angle));
    })];

    private static (double Time, PlanarShape Result) Ours(Point2[][] rings)
    {
        PlanarShape[] operands = [.. rings.Select(ring => new PlanarShape([new Polygons.Polygon(ring.Append(ring[0]).Select(point => (ExactPoint2)point))]))];
        return Median(() => PlanarBoolean.Compute(BooleanOperation.Union, operands));
    }

    private static (double Time, double Area) Nts(Point2[][] rings)
    {
        Geometry[] operands = [.. rings.Select(ring =>
            GeometryFactory.Floating.CreatePolygon([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y))]))];
        var (time, result) = Median(() => OverlayNG.Overlay(operands[0], operands[1], SpatialFunction.Union));
        return (time, result.Area);
    }

    private static (double Time, double Area) Clipper2(Point2[][] rings)
    {
        Paths64[] operands = [.. rings.Select(ring => new Paths64 { new(ring.Select(point => new Point64(point.X * ClipperScale, point.Y * ClipperScale))) })];
        var (time, result) = Median(() => Clipper.Union(operands[0], operands[1], Clipper2Lib.FillRule.NonZero));
        return (time, Clipper.Area(result) / ClipperScale / ClipperScale);
    }

    /// <summary>The median milliseconds of the later half of the runs, which last two seconds or more so that the code is warm.</summary>
    public static (double Time, T Result) Median<T>(Func<T> work)
    {
        List<double> times = [];
        while (true)
        {
            GC.Collect();
            long start = Stopwatch.GetTimestamp();
            T result = work();
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            if (times.Sum() > (times.Count >= LeastRuns ? 2000 : 15000)) return (times.Skip(times.Count / 2).Order().ElementAt(times.Count / 4), result);
        }
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using RobustGeom.Points;

namespace RobustGeom.Spatial;

/// <summary>
/// Maps doubles to floats that are well spread over a set of boxes, at any scale or offset. Every step of the map is monotone,
/// so boxes that meet still meet afterwards, with no outward rounding.
/// </summary>
internal readonly struct FloatFrame
{
    private const int Samples = 15;

    // Leaves room to add and subtract mapped values without overflow.
    private const float Limit = 1e37f;

    private readonly Point3 centre;
    private readonly double scale;

    public FloatFrame(int count, Func<int, Box> boxOf)
    {
        // Medians, so that a few far-off boxes do not squeeze all the others into one float.
        var sample = new Box[Math.Min(count, Samples)];
        for (int i = 0; i < sample.Length; i++) sample[i] = boxOf((int)((long)i * count / sample.Length));
        centre = new(Median(sample, box => box.Min.X), Median(sample, box => box.Min.Y), Median(sample, box => box.Min.Z));
        double size = Median(sample, box => ((Vec3)box.Max - box.Min).LargestMagnitude);
        scale = size == 0 ? 1 : Math.ScaleB(1, -Math.Clamp(Math.ILogB(size), -1020, 1020));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> Map(in Point3 p)
    {
        var mapped = Vector128.Create((float)((p.X - centre.X) * scale), (float)((p.Y - centre.Y) * scale), (float)((p.Z - centre.Z) * scale), 0);
        return Vector128.MinNative(Vector128.MaxNative(mapped, Vector128.Create(-Limit)), Vector128.Create(Limit));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatBox Map(in Box box) => new(Map(box.Min), Map(box.Max));

    private static double Median(Box[] sample, Func<Box, double> measure)
    {
        Span<double> sorted = stackalloc double[Samples];
        int count = 0;
        foreach (Box box in sample)
        {
            double value = measure(box);
            if (!double.IsFinite(value)) continue;
            int at = count++;
            for (; at > 0 && sorted[at - 1] > value; at--) sorted[at] = sorted[at - 1];
            sorted[at] = value;
        }

        return count == 0 ? 0 : sorted[count / 2];
    }
}

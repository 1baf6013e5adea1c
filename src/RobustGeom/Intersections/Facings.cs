using System.Numerics;
using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Support;

namespace RobustGeom.Intersections;

/// <summary>The exact signs of triangles' normals, a byte each: bit k for positive on axis k, bit k + 3 for negative. Zero means no area.</summary>
internal static class Facings
{
    public static byte[] Of(ExactPoint[] points, int[] corners, CancellationToken cancellation)
    {
        var facings = new byte[corners.Length / 3];
        Work.InBatches(facings.Length, 8192, (start, end) =>
        {
            for (int triangle = start; triangle < end; triangle++)
            {
                var (p, q, r) = Corners.Of(corners, triangle);
                ref readonly ExactPoint a = ref points[p], b = ref points[q], c = ref points[r];
                facings[triangle] = (byte)(a.IsDouble & b.IsDouble & c.IsDouble
                    ? Bit(a, b, c, 0) | Bit(a, b, c, 1) | Bit(a, b, c, 2)
                    : Bit(Orientation.Along(0, a, b, c), 0) | Bit(Orientation.Along(1, a, b, c), 1) | Bit(Orientation.Along(2, a, b, c), 2));
            }
        }, cancellation);
        return facings;
    }

    /// <summary>An axis along which a nonzero facing shows area.</summary>
    public static int AxisOf(int facing) => BitOperations.TrailingZeroCount(facing) % 3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bit(in ExactPoint a, in ExactPoint b, in ExactPoint c, int axis) =>
        Bit(Orientation.Of(a.Rounded.SeenAlong(axis), b.Rounded.SeenAlong(axis), c.Rounded.SeenAlong(axis)), axis);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bit(Sign sign, int axis) => ((0b0001_0000_1000 >> (4 * ((int)sign + 1))) & 0b1111) << axis;
}

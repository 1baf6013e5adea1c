using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RobustGeom.Spatial;

/// <summary>A box in the coordinates of a <see cref="FloatFrame"/>.</summary>
internal readonly struct FloatBox(Vector128<float> min, Vector128<float> max)
{
    public readonly Vector128<float> Min = min, Max = max;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(in FloatBox other) => Vector128.LessThanOrEqualAll(Vector128.MaxNative(Min, other.Min), Vector128.MinNative(Max, other.Max));

    /// <summary>Half the surface area.</summary>
    public float Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Vector128<float> sides = Max - Min;
            return (sides[0] * (sides[1] + sides[2])) + (sides[1] * sides[2]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FloatBox Including(in FloatBox other) => new(Vector128.MinNative(Min, other.Min), Vector128.MaxNative(Max, other.Max));
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RobustGeom.Methods.Epug;

/// <summary>A closed box in the grid's integer coordinates, with x, y and z in the first three lanes and zero in the fourth.</summary>
internal readonly struct GridBox(Vector128<int> low, Vector128<int> high)
{
    public readonly Vector128<int> Low = low, High = high;

    public bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector128.GreaterThanAny(Low, High);
    }

    /// <summary>What two boxes have in common.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GridBox operator &(in GridBox a, in GridBox b) => new(Vector128.Max(a.Low, b.Low), Vector128.Min(a.High, b.High));

    /// <summary>The least box round two that are not empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static GridBox operator |(in GridBox a, in GridBox b) => new(Vector128.Min(a.Low, b.Low), Vector128.Max(a.High, b.High));
}

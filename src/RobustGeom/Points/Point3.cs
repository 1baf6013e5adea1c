using System.Runtime.CompilerServices;
using RobustGeom.Numbers;

namespace RobustGeom.Points;

/// <summary>A point of right-handed space. The coordinates mean exactly what the doubles hold.</summary>
public readonly record struct Point3(double X, double Y, double Z)
{
    /// <summary>The coordinate on axis 0, 1 or 2.</summary>
    internal double this[int axis]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => axis == 0 ? X : axis == 1 ? Y : Z;
    }

    /// <summary><c>(x, y, z)</c>, with digits enough to read back the same doubles, in any locale.</summary>
    public override string ToString() => $"({Decimals.Of(X)}, {Decimals.Of(Y)}, {Decimals.Of(Z)})";

    /// <summary>The view from the positive end of an axis, in which counter-clockwise stays counter-clockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point2 SeenAlong(int axis) => axis == 0 ? new(Y, Z) : axis == 1 ? new(Z, X) : new(X, Y);
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <summary>Whether the coordinates are equal, as <see cref="double.Equals(double)"/> has it.</summary>
    public bool Equals(Point3 other) => X.Equals(other.X) && Y.Equals(other.Y) && Z.Equals(other.Z);

    /// <summary>A hash that is the same in every process.</summary>
    public override int GetHashCode() => (((X.GetHashCode() * -1521134295) + Y.GetHashCode()) * -1521134295) + Z.GetHashCode();

    /// <summary><c>(x, y, z)</c>, with digits enough to read back the same doubles, in any locale.</summary>
    public override string ToString() => $"({Decimals.Of(X)}, {Decimals.Of(Y)}, {Decimals.Of(Z)})";

    /// <summary>As the indexer, for a point in memory, with no branch to mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double On(in Point3 point, int axis) => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<Point3, double>(ref Unsafe.AsRef(in point)), 3)[axis];

    /// <summary>The view from the positive end of an axis, in which counter-clockwise stays counter-clockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Point2 SeenAlong(int axis) => axis == 0 ? new(Y, Z) : axis == 1 ? new(Z, X) : new(X, Y);
}

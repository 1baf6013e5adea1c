using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Convex;

/// <summary>An exact vector whose length does not matter: that of an edge, or a normal. Its predicates work alike at every scale.</summary>
internal readonly struct Direction
{
    // 2^-42. Components are at most 2 and within 2u, so the six terms of a triple product cost under 600u in all.
    private const double Error = 1.0 / (1L << 42);

    /// <summary>The vector times a power of two, with its largest component between 1 and 2.</summary>
    public readonly Vec3 Near;

    private readonly ulong[] packed;
    private readonly bool isNegated;

    private Direction(in DyadicVector exact) : this(exact.Direction(), Homogeneous.Pack(exact, default, exactAxes: 0, isReduced: false), false)
    {
    }

    private Direction(Vec3 near, ulong[] packed, bool isNegated) => (Near, this.packed, this.isNegated) = (near, packed, isNegated);

    public bool IsZero => Near.X == 0 && Near.Y == 0 && Near.Z == 0;

    /// <summary>The sign of the first component that is not zero. It breaks ties.</summary>
    public int Lead => SignOn(0) is var x and not 0 ? x : SignOn(1) is var y and not 0 ? y : SignOn(2);

    public DyadicVector Exact
    {
        get
        {
            DyadicVector vector = new(Homogeneous.Number(packed, 0), Homogeneous.Number(packed, 1), Homogeneous.Number(packed, 2));
            return isNegated ? -vector : vector;
        }
    }

    public static Direction operator -(in Direction direction) => new(-direction.Near, direction.packed, !direction.isNegated);

    public static Direction Between(in ExactPoint from, in ExactPoint to)
    {
        using var scope = Scratch.Open();
        return new(ExactPoint.Offset(from, to));
    }

    /// <summary>The side from which a triangle looks counter-clockwise, or zero if it has no area.</summary>
    public static Direction NormalOf(in ExactPoint a, in ExactPoint b, in ExactPoint c)
    {
        using var scope = Scratch.Open();
        return new(Constructions.Normal(a, b, c));
    }

    /// <summary>The sign of a · (b × c).</summary>
    public static int Turn(in Direction a, in Direction b, in Direction c)
    {
        double value = a.Near.Dot(b.Near.Cross(c.Near));
        if (Math.Abs(value) > Error) return value > 0 ? 1 : -1;
        using var scope = Scratch.Open();
        return a.Exact.Dot(b.Exact.Cross(c.Exact)).Sign;
    }

    public Direction Cross(in Direction other)
    {
        using var scope = Scratch.Open();
        return new(Exact.Cross(other.Exact));
    }

    public int SignOn(int axis) => Homogeneous.Number(packed, axis).Sign * (isNegated ? -1 : 1);

    /// <summary>The sign of the dot product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Along(in Direction other)
    {
        double value = Near.Dot(other.Near);
        return value > Error ? 1 : value < -Error ? -1 : ExactlyAlong(other);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ExactlyAlong(in Direction other)
    {
        using var scope = Scratch.Open();
        return Exact.Dot(other.Exact).Sign;
    }
}

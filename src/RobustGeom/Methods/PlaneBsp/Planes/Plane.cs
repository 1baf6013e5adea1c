using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Methods.PlaneBsp.Planes;

/// <summary>An oriented plane with exact coefficients. Its front is where its equation is positive.</summary>
internal sealed class Plane
{
    public const int NoPoint = -1;

    public readonly NearRow Near, Size;

    /// <summary>Whether <see cref="Near"/> holds the coefficients exactly, as integers.</summary>
    public readonly bool IsNarrow;

    /// <summary>The numbers of the input points that it was made from. They settle most exact zeros with no arithmetic.</summary>
    public readonly int First, Second, Third;

    private readonly ulong[] packed;

    public Plane(in ExactRow row, int first = NoPoint, int second = NoPoint, int third = NoPoint)
    {
        (packed, First, Second, Third) = (row.Pack(), first, second, third);
        Near = row.Estimate(out IsNarrow);
        Size = Near.Abs;
        LeadingAxis = row.Vector.X.Sign != 0 ? 0 : row.Vector.Y.Sign != 0 ? 1 : 2;
    }

    /// <summary>The equation 1 = 0. Its value at a point is the point's weight.</summary>
    public static Plane AtInfinity { get; } = new(new(default, Dyadic.One));

    /// <summary>The first axis that is not parallel to the plane.</summary>
    public int LeadingAxis { get; }

    public ExactRow Exact => ExactRow.Unpack(packed);

    /// <summary>The plane where one coordinate has the given value, with greater values in front.</summary>
    public static Plane Level(int axis, double value) => new(new(Along(axis, Dyadic.One), -value));

    public static DyadicVector Along(int axis, in Dyadic length) => new(axis == 0 ? length : default, axis == 1 ? length : default, axis == 2 ? length : default);

    public bool WasMadeFrom(int point) => point != NoPoint && (point == First || point == Second || point == Third);
}

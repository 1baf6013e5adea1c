using System.Numerics;
using System.Runtime.CompilerServices;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Methods.PlaneBsp.Planes;

/// <summary>
/// An input point, or the point where three planes meet. Its side of a fourth plane is the sign of their 4 × 4 determinant, times that of
/// the three normals. It keeps the cofactors between questions, so only one thread may use it until it is <see cref="Locate">located</see>.
/// </summary>
internal sealed class Vertex
{
    // Four factors within 2u each, and nine roundings on the longest path, cost under 18u of the terms' magnitudes.
    private const double RelativeError = 32 * Binary64.UnitRoundoff;

    // An entry that underflows may be multiplied by three of 53 bits.
    private const double UnderflowError = 1e-250;

    private readonly Plane? p, q, r;
    private readonly int inputPoint = Plane.NoPoint;

    // The sign of the weight.
    private readonly int orientation = 1;
    private NearRow near, size;
    private bool isNarrow, isLocated;
    private ulong[]? packed;
    private ExactPoint location;

    public Vertex(in ExactPoint point, int number = Plane.NoPoint)
    {
        (location, isLocated, inputPoint) = (point, true, number);
        near = ExactRow.Of(point).Estimate(out isNarrow);
        size = near.Abs;
    }

    public Vertex(Plane p, Plane q, Plane r)
    {
        (this.p, this.q, this.r) = (p, q, r);
        (near, size) = (NearRow.Cofactors(p.Near, q.Near, r.Near), NearRow.CofactorSizes(p.Size, q.Size, r.Size));
        isNarrow = p.IsNarrow && q.IsNarrow && r.IsNarrow;
        orientation = Side(Plane.AtInfinity);
        if (orientation == 0) throw new InvalidOperationException("Three planes do not meet in one point.");
    }

    /// <summary>1 in front of the plane, -1 behind it, and 0 on it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Side(Plane plane)
    {
        double value = near.Dot(plane.Near), error = (RelativeError * size.Dot(plane.Size)) + UnderflowError;
        return value > error ? orientation : value < -error ? -orientation : orientation * ExactSign(plane, error);
    }

    /// <summary>The coordinates, which only stitching needs.</summary>
    public ref readonly ExactPoint Locate()
    {
        if (isLocated) return ref location;
        using var scope = Scratch.Open();
        ExactRow row = Exact();
        (location, isLocated) = (ExactPoint.FromHomogeneous(row.Vector, row.Last), true);
        return ref location;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ExactSign(Plane plane, double error)
    {
        if (IsKnownToLieOn(plane)) return 0;
        if (isNarrow && plane.IsNarrow && error < WrappedRow.LargestError)
        {
            WrappedRow row = p is null ? WrappedRow.Of(near) : WrappedRow.Cofactors(WrappedRow.Of(p.Near), WrappedRow.Of(q!.Near), WrappedRow.Of(r!.Near));
            return Int128.Sign(row.Dot(WrappedRow.Of(plane.Near)));
        }

        using var scope = Scratch.Open();
        return Exact().Dot(plane.Exact).Sign;
    }

    private ExactRow Exact()
    {
        if (p is null) return ExactRow.Of(location);
        if (packed is not null) return ExactRow.Unpack(packed);

        // Nearly parallel planes leave a loose estimate. The one taken from the exact cofactors is tight.
        ExactRow row = ExactRow.Cofactors(p.Exact, q!.Exact, r!.Exact);
        (packed, near, isNarrow) = (row.Pack(), row.Estimate(out _), false);
        size = near.Abs;
        return row;
    }

    /// <summary>True if the plane is one of the three, or holds an input point that is on all three, or two input points that are on the same two.</summary>
    private bool IsKnownToLieOn(Plane plane)
    {
        if (p is null) return plane.WasMadeFrom(inputPoint);
        if (plane == p || plane == q || plane == r) return true;
        uint a = Holders(plane.First), b = Holders(plane.Second), c = Holders(plane.Third);
        return a == 7 || b == 7 || c == 7 || BitOperations.PopCount(a & b) == 2 || BitOperations.PopCount(b & c) == 2 || BitOperations.PopCount(c & a) == 2;

        uint Holders(int point) => (p.WasMadeFrom(point) ? 1u : 0) | (q!.WasMadeFrom(point) ? 2u : 0) | (r!.WasMadeFrom(point) ? 4u : 0);
    }
}

using System.Numerics;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Methods.PlaneBsp.Planes;

/// <summary>
/// One row of a 4 × 4 determinant, inside a <see cref="Scratch"/> scope: the coefficients of a plane, or the homogeneous coordinates of a point.
/// </summary>
internal readonly struct ExactRow(in DyadicVector vector, in Dyadic last)
{
    public readonly DyadicVector Vector = vector;
    public readonly Dyadic Last = last;

    public static ExactRow Of(in ExactPoint point) => new(point.Numerators, point.Weight);

    public static ExactRow Unpack(ulong[] words) => new(
        new(Homogeneous.Number(words, 0), Homogeneous.Number(words, 1), Homogeneous.Number(words, 2)),
        Homogeneous.Number(words, Homogeneous.WeightIndex));

    /// <summary>The cofactors of three rows. Of three points they are the plane, and of three planes the point.</summary>
    public static ExactRow Cofactors(in ExactRow p, in ExactRow q, in ExactRow r)
    {
        DyadicVector across = p.Vector.Cross(q.Vector);
        return new(((q.Vector * p.Last) - (p.Vector * q.Last)).Cross(r.Vector) + (across * r.Last), -across.Dot(r.Vector));
    }

    public ExactRow Negated() => new(-Vector, -Last);

    public Dyadic Dot(in ExactRow other) => Vector.Dot(other.Vector) + (Last * other.Last);

    public ulong[] Pack() => Homogeneous.Pack(Vector, Last, exactAxes: 0, isReduced: false);

    /// <summary>The same row less the common factor of its entries.</summary>
    public ExactRow Reduced()
    {
        int unit = Unit();
        BigInteger x = Vector.X.ToInteger(unit), y = Vector.Y.ToInteger(unit), z = Vector.Z.ToInteger(unit), last = Last.ToInteger(unit);
        BigInteger factor = Integers.Gcd(Integers.Gcd(Integers.Gcd(x, y), z), last);
        return new(new(Dyadic.From(x / factor), Dyadic.From(y / factor), Dyadic.From(z / factor)), Dyadic.From(last / factor));
    }

    /// <summary>
    /// The row times a power of two. A narrow row comes as integers of at most 53 bits, with no error.
    /// Any other has entries of at most 2, each within 2^-52 of itself unless it underflows.
    /// </summary>
    public NearRow Estimate(out bool isNarrow)
    {
        var (x, y, z, last) = (Vector.X.Estimate(), Vector.Y.Estimate(), Vector.Z.Estimate(), Last.Estimate());
        int unit = Unit(), top = Math.Max(Math.Max(ScaleOf(x), ScaleOf(y)), Math.Max(ScaleOf(z), ScaleOf(last)));
        isNarrow = top - unit < 53;
        int scale = isNarrow ? unit : top;
        return new(new(Scaled(x), Scaled(y), Scaled(z)), Scaled(last));

        static int ScaleOf((double Leading, int Scale) value) => value.Leading == 0 ? int.MinValue : value.Scale;
        double Scaled((double Leading, int Scale) value) => Math.ScaleB(value.Leading, value.Scale - scale);
    }

    /// <summary>The exponent of a power of two that divides every entry.</summary>
    private int Unit()
    {
        return Math.Min(Math.Min(Of(Vector.X), Of(Vector.Y)), Math.Min(Of(Vector.Z), Of(Last)));

        static int Of(in Dyadic value) => value.Sign == 0 ? int.MaxValue : value.Exponent;
    }
}

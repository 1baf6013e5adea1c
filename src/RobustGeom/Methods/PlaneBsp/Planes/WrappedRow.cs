namespace RobustGeom.Methods.PlaneBsp.Planes;

/// <summary>
/// A narrow row modulo 2^128: the fixed-width path. The terms of a determinant may overflow, but a determinant that the filter has
/// shown to be small comes out exactly.
/// </summary>
internal readonly record struct WrappedRow(Int128 X, Int128 Y, Int128 Z, Int128 Last)
{
    /// <summary>2^125. A value that the filter cannot tell from zero is at most twice its error bound, so below this bound it fits.</summary>
    public const double LargestError = 4.2535295865117308e37;

    public static WrappedRow Of(in NearRow narrow) => new((long)narrow.Vector.X, (long)narrow.Vector.Y, (long)narrow.Vector.Z, (long)narrow.Last);

    public static WrappedRow Cofactors(in WrappedRow p, in WrappedRow q, in WrappedRow r)
    {
        Int128 ax = (p.Y * q.Z) - (p.Z * q.Y), ay = (p.Z * q.X) - (p.X * q.Z), az = (p.X * q.Y) - (p.Y * q.X);
        Int128 x = (q.X * p.Last) - (p.X * q.Last), y = (q.Y * p.Last) - (p.Y * q.Last), z = (q.Z * p.Last) - (p.Z * q.Last);
        return new(
            (y * r.Z) - (z * r.Y) + (ax * r.Last),
            (z * r.X) - (x * r.Z) + (ay * r.Last),
            (x * r.Y) - (y * r.X) + (az * r.Last),
            -((ax * r.X) + (ay * r.Y) + (az * r.Z)));
    }

    public Int128 Dot(in WrappedRow other) => (X * other.X) + (Y * other.Y) + (Z * other.Z) + (Last * other.Last);
}

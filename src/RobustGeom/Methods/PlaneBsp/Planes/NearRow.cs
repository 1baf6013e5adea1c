using System.Runtime.CompilerServices;
using RobustGeom.Points;

namespace RobustGeom.Methods.PlaneBsp.Planes;

/// <summary>An <see cref="ExactRow"/> in doubles, for the filter.</summary>
internal readonly record struct NearRow(Vec3 Vector, double Last)
{
    public NearRow Abs => new(Vector.Abs, Math.Abs(Last));

    public static NearRow Cofactors(in NearRow p, in NearRow q, in NearRow r)
    {
        Vec3 across = p.Vector.Cross(q.Vector);
        return new(((q.Vector * p.Last) - (p.Vector * q.Last)).Cross(r.Vector) + (across * r.Last), -across.Dot(r.Vector));
    }

    /// <summary>The cofactors of rows of magnitudes with every term taken positive, which bounds the error of <see cref="Cofactors"/>.</summary>
    public static NearRow CofactorSizes(in NearRow p, in NearRow q, in NearRow r)
    {
        Vec3 across = p.Vector.CrossSize(q.Vector);
        return new(((q.Vector * p.Last) + (p.Vector * q.Last)).CrossSize(r.Vector) + (across * r.Last), across.Dot(r.Vector));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(in NearRow other) => (Vector.X * other.Vector.X) + (Vector.Y * other.Vector.Y) + (Vector.Z * other.Vector.Z) + (Last * other.Last);
}

using System.Numerics;
using RobustGeom.Numbers;

namespace RobustGeom.Algebra;

/// <summary>The number A + B√C, with integers and C ≥ 0. Arithmetic needs equal radicands, or a B that is zero; comparison does not.</summary>
internal readonly record struct OneRoot(BigInteger A, BigInteger B, BigInteger C)
{
    public int Sign
    {
        get
        {
            int rootSign = B.Sign * C.Sign;
            return A.Sign * rootSign >= 0 ? Math.Sign(A.Sign + rootSign) : A.Sign * ((A * A) - (B * B * C)).Sign;
        }
    }

    public static implicit operator OneRoot(BigInteger value) => new(value, default, default);

    public static OneRoot operator +(OneRoot a, OneRoot b) => new(a.A + b.A, a.B + b.B, a.B.IsZero ? b.C : a.C);

    public static OneRoot operator -(OneRoot a, OneRoot b) => new(a.A - b.A, a.B - b.B, a.B.IsZero ? b.C : a.C);

    public static OneRoot operator *(OneRoot a, BigInteger factor) => new(a.A * factor, a.B * factor, a.C);

    public static OneRoot operator *(OneRoot a, OneRoot b) => new((a.A * b.A) + (a.B * b.B * a.C), (a.A * b.B) + (a.B * b.A), a.B.IsZero ? b.C : a.C);

    /// <summary>The sign of the difference, by squaring.</summary>
    public static int Compare(OneRoot a, OneRoot b)
    {
        if (a.B.IsZero || b.B.IsZero || a.C == b.C) return (a - b).Sign;
        OneRoot left = a - b.A;
        int leftSign = left.Sign, rightSign = b.B.Sign * b.C.Sign;
        return leftSign != rightSign ? Math.Sign(leftSign - rightSign) : leftSign * ((left * left) - (b.B * b.B * b.C)).Sign;
    }

    public Enclosure Enclose(int bits)
    {
        if (B.IsZero) return A;
        int shift = Math.Max(0, bits - (int)(C.GetBitLength() / 2));
        BigInteger root = SquareRoots.Floor(C << (2 * shift));
        return (new Enclosure(root, root + 1, -shift) * B) + A;
    }
}

using System.Collections.Immutable;
using System.Numerics;

namespace RobustGeom.LinearAlgebra;

/// <summary>The determinant of M, proved by LPM = U, as the determinant of a triangular matrix is the product of its diagonal.</summary>
/// <param name="Value">The determinant.</param>
/// <param name="RowOrder">The permutation P: the rows of M in the order in which PM has them.</param>
/// <param name="Lower">L, which is lower triangular and has no zero on its diagonal.</param>
/// <param name="Upper">U, which is upper triangular.</param>
public sealed record CertifiedDeterminant(BigInteger Value, ImmutableArray<int> RowOrder, IntegerMatrix Lower, IntegerMatrix Upper);

/// <summary>The inverse of M, which proves itself, or the proof that M is singular.</summary>
/// <param name="Numerators">The inverse times the denominator. Null if there is none.</param>
/// <param name="Denominator">Positive, or zero if there is no inverse.</param>
/// <param name="Refutation">If there is no inverse, a vector c other than zero with cM = 0.</param>
public sealed record CertifiedInverse(IntegerMatrix? Numerators, BigInteger Denominator, ImmutableArray<BigInteger> Refutation);

/// <summary>The rank of M, bounded from below by a left inverse and from above by the null space.</summary>
/// <param name="IndependentColumns">The columns that do not depend on earlier ones.</param>
/// <param name="LeftInverse">Its product with those columns is a positive multiple of the identity.</param>
/// <param name="NullSpace">Its columns are a basis of the solutions of Mx = 0. Its rows for the other columns of M are diagonal, with no zero there.</param>
public sealed record CertifiedRank(ImmutableArray<int> IndependentColumns, IntegerMatrix LeftInverse, IntegerMatrix NullSpace)
{
    /// <summary>The rank.</summary>
    public int Value => IndependentColumns.Length;
}

/// <summary>A solution of Mx = b, which proves itself, or the proof that there is none.</summary>
/// <param name="Numerators">The solution times the denominator.</param>
/// <param name="Denominator">Positive, or zero if there is no solution.</param>
/// <param name="Refutation">If there is no solution, a vector c with cM = 0 and cb ≠ 0.</param>
public sealed record CertifiedSolution(ImmutableArray<BigInteger> Numerators, BigInteger Denominator, ImmutableArray<BigInteger> Refutation)
{
    /// <summary>Whether there is a solution.</summary>
    public bool Exists => !Denominator.IsZero;
}

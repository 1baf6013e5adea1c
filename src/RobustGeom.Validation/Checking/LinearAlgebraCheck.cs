using System.Collections.Immutable;
using System.Numerics;
using RobustGeom.LinearAlgebra;

namespace RobustGeom.Validation.Checking;

/// <summary>Confirms the certificates of <see cref="IntegerMatrix"/> by multiplying them out. It eliminates nothing.</summary>
public static class LinearAlgebraCheck
{
    /// <summary>Whether the certificate proves this determinant of the matrix.</summary>
    public static bool Holds(IntegerMatrix matrix, CertifiedDeterminant claim)
    {
        var (value, order, lower, upper) = claim;
        int size = matrix.Rows;
        IEnumerable<int> all = Enumerable.Range(0, size);
        if (!new[] { matrix, lower, upper }.All(factor => Is(factor, size, size)) || !order.Order().SequenceEqual(all)) return false;
        BigInteger scale = Diagonal(lower);
        int swaps = all.Sum(i => order.Take(i).Count(earlier => earlier > order[i]));
        return !scale.IsZero && value * scale == Diagonal(upper) * (swaps % 2 == 0 ? 1 : -1)
            && all.All(i => all.Take(i).All(j => lower[j, i].IsZero && upper[i, j].IsZero))
            && ProductIs(lower, new(size, size, (row, column) => matrix[order[row], column]), (row, column) => upper[row, column]);

        BigInteger Diagonal(IntegerMatrix factor) => all.Aggregate(BigInteger.One, (product, i) => product * factor[i, i]);
    }

    /// <summary>Whether this is the inverse of the matrix, or the proof that it has none.</summary>
    public static bool Holds(IntegerMatrix matrix, CertifiedInverse claim) => matrix.Rows == matrix.Columns && (claim.Numerators is { } inverse
        ? claim.Denominator > 0 && Is(inverse, matrix.Rows, matrix.Rows) && ProductIs(matrix, inverse, (row, column) => row == column ? claim.Denominator : 0)
        : claim.Refutation.Any(entry => !entry.IsZero) && Annihilates(claim.Refutation, matrix));

    /// <summary>Whether the certificate proves this rank of the matrix, and a basis of its null space.</summary>
    public static bool Holds(IntegerMatrix matrix, CertifiedRank claim)
    {
        var (independent, left, nulls) = claim;
        int[] others = [.. Enumerable.Range(0, matrix.Columns).Except(independent)];
        if (others.Length + claim.Value != matrix.Columns || !Is(left, claim.Value, matrix.Rows) || !Is(nulls, matrix.Columns, others.Length)) return false;
        IntegerMatrix basis = new(matrix.Rows, claim.Value, (row, column) => matrix[row, independent[column]]);
        BigInteger scale = claim.Value == 0 ? 1 : Entry(left, basis, 0, 0);
        return scale > 0 && ProductIs(left, basis, (row, column) => row == column ? scale : 0) && ProductIs(matrix, nulls, (_, _) => 0)
            && others.Index().All(own => Enumerable.Range(0, others.Length).All(vector => nulls[own.Item, vector].IsZero == (vector != own.Index)));
    }

    /// <summary>Whether this solves the system with these right-hand sides, or proves that nothing does.</summary>
    public static bool Holds(IntegerMatrix matrix, IReadOnlyList<BigInteger> values, CertifiedSolution claim) => values.Count == matrix.Rows && (claim.Exists
        ? claim.Numerators.Length == matrix.Columns && ProductIs(matrix, Column(claim.Numerators), (row, _) => values[row] * claim.Denominator)
        : Annihilates(claim.Refutation, matrix) && !Annihilates(claim.Refutation, Column(values)));

    private static bool Is(IntegerMatrix matrix, int rows, int columns) => matrix.Rows == rows && matrix.Columns == columns;

    private static IntegerMatrix Column(IReadOnlyList<BigInteger> vector) => new(vector.Count, 1, (row, _) => vector[row]);

    private static bool Annihilates(ImmutableArray<BigInteger> weights, IntegerMatrix matrix) =>
        weights.Length == matrix.Rows && ProductIs(new(1, weights.Length, (_, column) => weights[column]), matrix, (_, _) => 0);

    private static BigInteger Entry(IntegerMatrix left, IntegerMatrix right, int row, int column) =>
        Enumerable.Range(0, left.Columns).Aggregate(BigInteger.Zero, (sum, i) => sum + (left[row, i] * right[i, column]));

    private static bool ProductIs(IntegerMatrix left, IntegerMatrix right, Func<int, int, BigInteger> expected) =>
        Enumerable.Range(0, left.Rows).All(row => Enumerable.Range(0, right.Columns).All(column => Entry(left, right, row, column) == expected(row, column)));
}

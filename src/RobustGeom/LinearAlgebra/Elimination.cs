using System.Numerics;

namespace RobustGeom.LinearAlgebra;

/// <summary>
/// Gaussian elimination without fractions, from Edmonds, "Systems of Distinct Representatives and Linear Algebra". Every entry is a minor
/// of the matrix, so each division is exact. Columns past the first few are only carried along.
/// </summary>
internal sealed class Elimination
{
    private readonly int columns;
    private readonly List<int> pivots = [];

    /// <summary>Takes over the rows, and brings their first columns to echelon form.</summary>
    public Elimination(BigInteger[][] rows, int columns)
    {
        (Rows, this.columns, RowOrder) = (rows, columns, [.. Enumerable.Range(0, rows.Length)]);
        for (int column = 0; column < columns && Rank < rows.Length; column++)
        {
            int top = Rank, chosen = top;
            while (chosen < rows.Length && rows[chosen][column].IsZero) chosen++;
            if (chosen == rows.Length) continue;
            if (chosen != top) (rows[top], rows[chosen], RowOrder[top], RowOrder[chosen], Parity) = (rows[chosen], rows[top], RowOrder[chosen], RowOrder[top], -Parity);
            BigInteger[] pivotRow = rows[top];
            foreach (BigInteger[] row in rows.AsSpan(top + 1))
            {
                for (int j = column + 1; j < row.Length; j++) row[j] = ((row[j] * pivotRow[column]) - (row[column] * pivotRow[j])) / Minor;
                row[column] = 0;
            }

            Minor = pivotRow[column];
            pivots.Add(column);
        }
    }

    public BigInteger[][] Rows { get; }

    /// <summary>Where each row stood at first.</summary>
    public int[] RowOrder { get; }

    /// <summary>The sign of that permutation.</summary>
    public int Parity { get; } = 1;

    /// <summary>The last pivot: the determinant of the pivots' rows and columns, which is never zero.</summary>
    public BigInteger Minor { get; } = 1;

    /// <summary>The columns that do not depend on earlier ones.</summary>
    public IReadOnlyList<int> Pivots => pivots;

    public int Rank => pivots.Count;

    /// <summary>The weights, times <see cref="Minor"/>, with which the pivot columns add up to another column in the pivots' rows.</summary>
    public BigInteger[] Express(int column)
    {
        var weights = new BigInteger[columns];
        for (int i = Rank - 1; i >= 0; i--)
        {
            BigInteger rest = Rows[i][column] * Minor;
            for (int later = i + 1; later < Rank; later++) rest -= Rows[i][pivots[later]] * weights[pivots[later]];
            weights[pivots[i]] = rest / Rows[i][pivots[i]];
        }

        return weights;
    }

    /// <summary>A vector for each column with no pivot. If there is just one, its entries are the signed largest minors.</summary>
    public BigInteger[][] NullSpace() => [.. Enumerable.Range(0, columns).Except(pivots).Select(free =>
    {
        BigInteger[] vector = Express(free);
        vector[free] = -Minor;
        return vector;
    })];
}

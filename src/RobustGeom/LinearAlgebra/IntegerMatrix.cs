using System.Collections.Immutable;
using System.Numerics;

namespace RobustGeom.LinearAlgebra;

/// <summary>
/// An immutable matrix of integers, with the exact linear algebra of Seel, "Planar Nef Polyhedra and Generic Higher-dimensional Geometry".
/// Every answer comes with a certificate that multiplication alone can confirm.
/// </summary>
public sealed class IntegerMatrix
{
    private readonly BigInteger[,] entries;

    /// <summary>Copies the entries, indexed by row and then by column.</summary>
    public IntegerMatrix(BigInteger[,] entries)
        : this(entries.GetLength(0), entries.GetLength(1), (row, column) => entries[row, column])
    {
    }

    /// <summary>Asks for the entry at each row and column.</summary>
    public IntegerMatrix(int rows, int columns, Func<int, int, BigInteger> entry)
    {
        entries = new BigInteger[rows, columns];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++) entries[row, column] = entry(row, column);
        }
    }

    /// <summary>The number of rows.</summary>
    public int Rows => entries.GetLength(0);

    /// <summary>The number of columns.</summary>
    public int Columns => entries.GetLength(1);

    /// <summary>One entry, counting from 0.</summary>
    public BigInteger this[int row, int column] => entries[row, column];

    /// <summary>The determinant.</summary>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    public CertifiedDeterminant Determinant()
    {
        Elimination done = Square().Eliminated();
        return new(
            done.Rank < Rows ? 0 : done.Parity * done.Minor,
            [.. done.RowOrder],
            new(Rows, Rows, (row, column) => done.Rows[row][Columns + done.RowOrder[column]]),
            new(Rows, Rows, (row, column) => done.Rows[row][column]));
    }

    /// <summary>The inverse, or the proof that there is none.</summary>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    public CertifiedInverse Inverse()
    {
        Elimination done = Square().Eliminated();
        return done.Rank < Rows ? new(null, 0, Recipe(done, done.Rank)) : new(LeftInverse(done), BigInteger.Abs(done.Minor), []);
    }

    /// <summary>The rank, independent columns and the null space.</summary>
    public CertifiedRank Rank()
    {
        Elimination done = Eliminated();
        BigInteger[][] nulls = done.NullSpace();
        return new([.. done.Pivots], LeftInverse(done), new(Columns, nulls.Length, (row, column) => nulls[column][row]));
    }

    /// <summary>One solution of Mx = b, or the proof that there is none. The others differ from it by the null space of <see cref="Rank"/>.</summary>
    /// <exception cref="ArgumentException">There is not one value for each row.</exception>
    public CertifiedSolution Solve(IReadOnlyList<BigInteger> values)
    {
        if (values.Count != Rows) throw new ArgumentException("The right-hand side needs one value for each row.", nameof(values));
        Elimination done = Eliminated(values);
        int conflict = Array.FindIndex(done.Rows, done.Rank, row => !row[^1].IsZero);
        return conflict >= 0
            ? new([], 0, Recipe(done, conflict))
            : new([.. done.Express(Columns + Rows).Select(x => x * done.Minor.Sign)], BigInteger.Abs(done.Minor), []);
    }

    private IntegerMatrix Square() => Rows == Columns ? this : throw new InvalidOperationException($"A matrix of {Rows} by {Columns} is not square.");

    /// <summary>Carries the identity along, in which each row records how it was made.</summary>
    private Elimination Eliminated(IReadOnlyList<BigInteger>? values = null) => new(
        [.. Enumerable.Range(0, Rows).Select(row => Enumerable.Range(0, Columns + Rows + 1).Select(column =>
            column < Columns ? entries[row, column] : column == Columns + Rows ? values?[row] ?? 0 : column == Columns + row ? 1 : 0).ToArray())],
        Columns);

    private ImmutableArray<BigInteger> Recipe(Elimination done, int row) => [.. done.Rows[row].AsSpan(Columns, Rows)];

    private IntegerMatrix LeftInverse(Elimination done)
    {
        BigInteger[][] columns = [.. Enumerable.Range(Columns, Rows).Select(done.Express)];
        return new(done.Rank, Rows, (row, column) => columns[column][done.Pivots[row]] * done.Minor.Sign);
    }
}

using System.Numerics;
using RobustGeom.LinearAlgebra;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.LinearAlgebra;

public sealed class IntegerMatrixProperties
{
    [SeededProperty(100)]
    public void Ranks_and_solutions_are_certified_and_false_claims_are_not(Seed seed)
    {
        Dice dice = seed.Dice();
        IntegerMatrix matrix = Matrix(dice, dice.Below(6), dice.Below(6));
        BigInteger[] values = [.. Enumerable.Range(0, matrix.Rows).Select(_ => (BigInteger)dice.Below(3))];
        var (rank, solution) = (matrix.Rank(), matrix.Solve(values));
        Assert.True(LinearAlgebraCheck.Holds(matrix, rank));
        Assert.True(LinearAlgebraCheck.Holds(matrix, values, solution));
        IntegerMatrix widened = new(matrix.Rows, matrix.Columns + 1, (row, column) => column < matrix.Columns ? matrix[row, column] : values[row]);
        Assert.Equal(widened.Rank().Value == rank.Value, solution.Exists);

        IntegerMatrix other = Matrix(dice, matrix.Rows, matrix.Columns);
        if (other.Rank().Value != rank.Value) Assert.False(LinearAlgebraCheck.Holds(other, rank));
        if (other.Solve(values).Exists != solution.Exists) Assert.False(LinearAlgebraCheck.Holds(other, values, solution));
    }

    [SeededProperty(100)]
    public void Determinants_are_Laplaces_and_inverses_are_certified(Seed seed)
    {
        Dice dice = seed.Dice();
        int size = dice.Below(6);
        IntegerMatrix matrix = Matrix(dice, size, size), other = Matrix(dice, size, size);
        var (determinant, inverse) = (matrix.Determinant(), matrix.Inverse());
        Assert.Equal(Laplace([.. Enumerable.Range(0, size)]), determinant.Value);
        Assert.Equal(BigInteger.Abs(determinant.Value), inverse.Denominator);
        Assert.True(LinearAlgebraCheck.Holds(matrix, determinant));
        Assert.True(LinearAlgebraCheck.Holds(matrix, inverse));
        Assert.False(LinearAlgebraCheck.Holds(matrix, determinant with { Value = determinant.Value + 1 }));
        if (other.Determinant().Value != determinant.Value) Assert.False(LinearAlgebraCheck.Holds(other, determinant));
        if (other.Inverse().Denominator != inverse.Denominator) Assert.False(LinearAlgebraCheck.Holds(other, inverse));

        BigInteger Laplace(int[] columns) => columns.Length == 0 ? 1 : columns.Index().Aggregate(BigInteger.Zero, (sum, column) =>
            sum + ((column.Index % 2 == 0 ? 1 : -1) * matrix[size - columns.Length, column.Item] * Laplace([.. columns.Except([column.Item])])));
    }

    /// <summary>Small entries make dependent rows and zero pivots common.</summary>
    private static IntegerMatrix Matrix(Dice dice, int rows, int columns)
    {
        int reach = dice.Pick(1, 1, 2, 1 << 29), zeros = dice.Pick(2, 100);
        return new(rows, columns, (_, _) => dice.OneIn(zeros) ? 0 : dice.Between(-reach, reach));
    }
}

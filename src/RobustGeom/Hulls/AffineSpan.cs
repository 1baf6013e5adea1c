using System.Numerics;
using RobustGeom.LinearAlgebra;

namespace RobustGeom.Hulls;

/// <summary>The flat through some affinely independent points, seen along enough axes that it keeps its dimension.</summary>
internal sealed class AffineSpan
{
    private readonly IntegerVector[] equations;
    private readonly int width;

    public AffineSpan(IntegerVector[] points)
    {
        width = points[0].Entries.Length;
        Elimination done = new([.. points.Select(point => point.Entries.ToArray())], width);
        (Columns, equations) = (done.Pivots, [.. done.NullSpace().Select(equation => new IntegerVector(equation))]);
        Centre = new([.. Enumerable.Range(0, width).Select(i => points.Aggregate(BigInteger.Zero, (sum, point) => sum + point.Entries[i]))]);
    }

    /// <summary>The weight, and each homogeneous coordinate that those before it do not fix on the flat.</summary>
    public IReadOnlyList<int> Columns { get; }

    /// <summary>A point strictly inside the simplex of the points.</summary>
    public IntegerVector Centre { get; }

    public bool Contains(IntegerVector point) => equations.All(equation => equation.SignOfDot(point) == 0);

    /// <summary>
    /// The hyperplane of the flat through one point fewer than span it, negative at a point that is off it.
    /// Its value at any point is the determinant of that point and these, up to one sign.
    /// </summary>
    public IntegerVector Hyperplane(IEnumerable<IntegerVector> through, IntegerVector behind)
    {
        BigInteger[] minors = new Elimination([.. through.Select(point => Columns.Select(column => point.Entries[column]).ToArray())], Columns.Count).NullSpace()[0];
        var coefficients = new BigInteger[width];
        foreach (var (i, column) in Columns.Index()) coefficients[column] = minors[i];
        IntegerVector plane = new(coefficients);
        return plane.SignOfDot(behind) < 0 ? plane : new(Array.ConvertAll(coefficients, BigInteger.Negate));
    }
}

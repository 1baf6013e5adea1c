using RobustGeom.Numbers;

namespace RobustGeom.Tests.Regression;

internal static class Lattices
{
    /// <summary>Every point whose coordinates are integers from 0 to side - 1.</summary>
    public static Rational[][] Grid(int dimension, int side) =>
        dimension == 0 ? [[]] : [.. Grid(dimension - 1, side).SelectMany(rest => Enumerable.Range(0, side).Select(x => (Rational[])[.. rest, x]))];
}

using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats.PointLists;

/// <summary>Points of any one dimension, in the order of their file, repeats included.</summary>
/// <param name="dimension">The coordinates of each point, one or more.</param>
/// <param name="nearest">The nearest double to each coordinate, point after point.</param>
/// <param name="exact">The coordinates that may not be doubles, by their places in <paramref name="nearest"/>.</param>
internal sealed class PointList(int dimension, double[] nearest, IReadOnlyDictionary<int, Rational> exact)
{
    public int Dimension => dimension;

    public int Count => nearest.Length / dimension;

    public bool IsFinite => nearest.All(double.IsFinite);

    public bool IsDouble => exact.Count == 0;

    /// <summary>A coordinate, which has an exact part only if it is no double.</summary>
    public (double Nearest, Rational? Exact) this[int point, int axis] =>
        (nearest[(point * dimension) + axis], exact.TryGetValue((point * dimension) + axis, out Rational value) ? value : (Rational?)null);

    /// <summary>The first two or three coordinates of each point.</summary>
    public static PointList Of(IEnumerable<ExactPoint> points, int dimension)
    {
        List<double> nearest = [];
        Dictionary<int, Rational> exact = [];
        foreach (ExactPoint point in points)
        {
            for (int axis = 0; axis < dimension; axis++)
            {
                if (!point.IsDoubleOn(axis)) exact[nearest.Count] = point.Coordinate(axis);
                nearest.Add(point.Nearest[axis]);
            }
        }

        return new(dimension, [.. nearest], exact);
    }

    /// <summary>The points, with zero on any axis that they lack.</summary>
    /// <exception cref="InvalidOperationException">They have more than three dimensions.</exception>
    public ExactPoint[] InSpace() => dimension <= 3
        ? [.. Enumerable.Range(0, Count).Select(i => NumberTokens.PointOf(this[i, 0], dimension > 1 ? this[i, 1] : default, dimension > 2 ? this[i, 2] : default))]
        : throw new InvalidOperationException("The points do not fit in space.");
}

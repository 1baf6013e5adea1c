using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.CurvedShapes;

/// <summary>De Casteljau's algorithm in rationals.</summary>
internal static class Casteljau
{
    public static ExactPoint2 At(IReadOnlyList<ExactPoint2> controls, Rational t) => Blossom(controls, _ => t).ToPoint();

    /// <summary>The control points of the part between two parameters, in either order.</summary>
    public static ExactPoint2[] Between(IReadOnlyList<ExactPoint2> controls, Rational from, Rational to) =>
        [.. Enumerable.Range(0, controls.Count).Select(index => Blossom(controls, level => level < index ? to : from).ToPoint())];

    private static RationalVector2 Blossom(IReadOnlyList<ExactPoint2> controls, Func<int, Rational> parameter)
    {
        RationalVector2[] row = [.. controls.Select(point => RationalVector2.Of(point))];
        for (int level = 0; level < row.Length - 1; level++)
        {
            for (int i = 0; i < row.Length - 1 - level; i++) row[i] += (row[i + 1] - row[i]) * parameter(level);
        }

        return row[0];
    }
}

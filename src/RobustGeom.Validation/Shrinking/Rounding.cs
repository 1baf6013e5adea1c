using System.Numerics;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Validation.Shrinking;

/// <summary>
/// The moves that shorten numbers. Each acts on all operands at once, and maps equal points to equal points, so shared vertices stay shared.
/// Most also map equal coordinates to equal coordinates, which keeps contacts along the axes.
/// </summary>
internal sealed class Rounding
{
    // Coordinates within this many binary places of each other, counted from the problem's extent, are a gap that is worth keeping.
    private const int GapPlaces = 10;

    private static readonly int[] Places = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32], FewPlaces = [0, 2, 5, 10, 20];

    private readonly Problem problem;
    private readonly Precision precision;
    private readonly ExactPoint[] points;

    // For each axis: its distinct coordinates in rising order, and for each of them the shortest one that is only a gap away.
    private readonly Rational[][] values;
    private readonly Dictionary<Rational, Rational>[] anchors;
    private readonly int extent;

    public Rounding(Problem problem, Precision precision)
    {
        (this.problem, this.precision, points) = (problem, precision, [.. Coordinates.PointsOf(problem).Distinct()]);
        values = [.. Enumerable.Range(0, 3).Select(axis => points.Select(point => point.Coordinate(axis)).DefaultIfEmpty().Distinct().Order().ToArray())];
        extent = Log2(values.Max(axis => axis[^1] - axis[0]));
        anchors = Array.ConvertAll(values, Anchors);
    }

    /// <summary>Moves everything: to ranks, to a grid at the origin, to the origin, by a power of two, and to a grid in place.</summary>
    public IEnumerable<Problem> OfAll()
    {
        yield return Mapped((axis, value) => Array.BinarySearch(values[axis], value));
        foreach (int places in Places)
        {
            int step = extent - places;
            yield return Mapped((axis, value) => Snapped(value - values[axis][0], step).ScaleB(-step));
            yield return Mapped((axis, value) => Snapped(anchors[axis][value] - anchors[axis][values[axis][0]], step) + value - anchors[axis][value]);
        }

        yield return Mapped((axis, value) => value - anchors[axis][values[axis][0]]);
        foreach (ExactPoint origin in points.Take(8)) yield return Mapped((axis, value) => value - origin.Coordinate(axis));

        BigInteger common = values.SelectMany(axis => axis).Select(value => value.Denominator).Distinct().Take(8)
            .Aggregate((a, b) => a / BigInteger.GreatestCommonDivisor(a, b) * b);
        yield return Mapped((_, value) => value * common);
        for (int power = -extent; power != 0; power /= 2) yield return Mapped((_, value) => value.ScaleB(power));
        foreach (int places in Places)
        {
            yield return Mapped((_, value) => Snapped(value, extent - places));
            yield return Mapped((axis, value) => Snapped(anchors[axis][value], extent - places) + value - anchors[axis][value]);
        }
    }

    /// <summary>Moves one vertex, then one coordinate wherever it occurs, then one coordinate of one vertex.</summary>
    public IEnumerable<Problem> OfOne()
    {
        foreach (ExactPoint point in points)
        {
            foreach (int places in FewPlaces) yield return Replaced(point, (_, value) => Snapped(value, extent - places));
        }

        foreach (var (axis, old) in Enumerable.Range(0, 3).SelectMany(axis => values[axis].Select(value => (axis, value))))
        {
            foreach (Rational shorter in Shorter(axis, old))
            {
                // An anchor takes its gaps along.
                yield return Mapped((on, value) => on == axis && (value == old || anchors[on][value] == old) ? value - old + shorter : value);
            }
        }

        foreach (var (point, axis) in points.SelectMany(point => Enumerable.Range(0, 3).Select(axis => (point, axis))))
        {
            foreach (Rational shorter in Shorter(axis, point.Coordinate(axis))) yield return Replaced(point, (on, value) => on == axis ? shorter : value);
        }
    }

    private static int Log2(Rational value) => value.Sign == 0 ? 0 : SquareRoots.Log2(value);

    /// <summary>The nearest multiple of 2^<paramref name="power"/>.</summary>
    private static Rational Snapped(Rational value, int power)
    {
        Rational steps = Rational.Abs(value).ScaleB(-power);
        return ((Rational)(((2 * steps.Numerator) + steps.Denominator) / (2 * steps.Denominator)) * value.Sign).ScaleB(power);
    }

    private IEnumerable<Rational> Shorter(int axis, Rational value)
    {
        Rational anchor = anchors[axis][value], gap = value - anchor;
        Rational[] tries = [0, .. FewPlaces.Select(places => Snapped(value, extent - places)), anchor + Snapped(gap, Log2(gap))];
        return tries.Distinct().Where(shorter => Bulk.BitsOf(shorter) < Bulk.BitsOf(value));
    }

    private Dictionary<Rational, Rational> Anchors(Rational[] rising)
    {
        Dictionary<Rational, Rational> found = [];
        Rational gap = Rational.One.ScaleB(extent - GapPlaces);
        for (int start = 0, end = 1; start < rising.Length; end++)
        {
            if (end < rising.Length && rising[end] - rising[start] < gap) continue;
            Rational anchor = rising[start..end].MinBy(Bulk.BitsOf);
            for (; start < end; start++) found[rising[start]] = anchor;
        }

        return found;
    }

    private Problem Mapped(Func<int, Rational, Rational> map) => Coordinates.Moved(problem, point => Image(point, map));

    private Problem Replaced(ExactPoint old, Func<int, Rational, Rational> map) =>
        Coordinates.Moved(problem, point => point == old ? Image(point, map) : point);

    private ExactPoint Image(ExactPoint point, Func<int, Rational, Rational> map)
    {
        var image = ExactPoint.FromRationals(map(0, point.X), map(1, point.Y), map(2, point.Z));
        return precision == Precision.Exact ? image : precision.Round(image.Nearest);
    }
}

using RobustGeom.Searching;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Searching;

public sealed class SearchProperties
{
    [SeededProperty(50)]
    public void Row_maxima_are_those_of_a_scan(Seed seed)
    {
        Dice dice = seed.Dice();
        int[] xs = Rising(dice, 0), ys = Rising(dice, 1), lifts = [.. ys.Select(_ => dice.Below(5))];
        LazyMatrix<int> matrix = new(xs.Length, ys.Length, (row, column) => lifts[column] - ((xs[row] - ys[column]) * (xs[row] - ys[column])));
        Assert.Empty(SearchCheck.RowMaxima(matrix, MatrixSearch.RowMaxima(matrix)));
    }

    [SeededProperty(50)]
    public void The_least_feasible_entry_is_that_of_a_scan(Seed seed)
    {
        Dice dice = seed.Dice();
        (int[] Xs, int[] Ys)[] axes = [.. Enumerable.Range(0, dice.Below(4)).Select(_ => (Rising(dice, 0), Rising(dice, 0)))];
        LazyMatrix<int>[] matrices = [.. axes.Select(one => new LazyMatrix<int>(one.Xs.Length, one.Ys.Length, (row, column) => (7 * one.Xs[row]) + one.Ys[column]))];
        int bound = dice.Between(-2, 130);
        int? expected = axes.SelectMany(one => one.Xs.SelectMany(x => one.Ys.Select(y => (int?)(7 * x) + y))).Where(entry => entry >= bound).Min();
        Assert.Equal(expected, MatrixSearch.TryLeastFeasible(matrices, entry => entry >= bound, out int least) ? least : null);
        Assert.Equal(expected is not null, SearchCheck.LeastFeasible(matrices, entry => entry >= bound, least).Count == 0);
    }

    [SeededProperty(20)]
    public void The_trees_find_what_a_scan_finds(Seed seed)
    {
        Dice dice = seed.Dice();
        int dimension = dice.Between(1, 4), intervals = dice.Between(1, dimension), size = dice.Pick(2, 6, 40);
        int[][] lows = [.. Enumerable.Range(0, dice.Below(120)).Select(_ => Corner())], highs = [.. lows.Select(low => Beyond(low)[..intervals])];
        RangeTree<int> ranges = new(lows);
        KdTree<int> cells = new(lows);
        SegmentTree<int> segments = new(lows.Zip(highs, (low, high) => ((IReadOnlyList<int>)low, (IReadOnlyList<int>)high)));
        Assert.Empty(SearchCheck.Run(ranges).Concat(SearchCheck.Run(cells)).Concat(SearchCheck.Run(segments)));
        for (int query = 0; query < 20; query++)
        {
            int[] low = Corner(), high = Beyond(low);
            bool IsIn(int item, int axis) => low[axis] <= lows[item][axis] && lows[item][axis] < high[axis];
            int Common(int item, int axis) => Math.Min(high[axis], highs[item][axis]) - Math.Max(low[axis], lows[item][axis]);
            Assert.Equal(Scan(IsIn), ranges.Within(low, high));
            Assert.Equal(Scan((item, axis) => axis < intervals ? Common(item, axis) > 0 : IsIn(item, axis)), segments.Meeting(low, high));
            Assert.Equal(Scan((item, axis) => axis < intervals ? Common(item, axis) >= Math.Max(1, high[axis] - low[axis]) : IsIn(item, axis)), segments.Enclosing(low, high));
            int?[] from = [.. low.Select(Perhaps)], to = [.. high.Select(Perhaps)];
            Assert.Equal(Scan((item, axis) => !(lows[item][axis] < from[axis]) && !(lows[item][axis] >= to[axis])), cells.Within(from, to));
        }

        int[] Corner() => [.. Enumerable.Range(0, dimension).Select(_ => dice.Below(size))];

        int[] Beyond(int[] corner) => [.. corner.Select(start => start + (dice.OneIn(20) ? -dice.Below(2) : dice.Between(1, size)))];

        int? Perhaps(int bound) => dice.OneIn(3) ? null : bound;

        IEnumerable<int> Scan(Func<int, int, bool> fits) => Enumerable.Range(0, lows.Length).Where(item => Enumerable.Range(0, dimension).All(axis => fits(item, axis)));
    }

    private static int[] Rising(Dice dice, int fewest) => [.. Enumerable.Range(0, dice.Between(fewest, 30)).Select(_ => dice.Below(16)).Order()];
}

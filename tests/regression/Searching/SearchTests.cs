using RobustGeom.Searching;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests.Regression.Searching;

public sealed class SearchTests
{
    private const int Many = 4096;

    [Fact]
    public void The_trees_of_the_manual()
    {
        Assert.Empty(new RangeTree<double>([[8, 5.1], [1, 1.1], [3, 2.1]]).Within([4, 8.1], [5, 8.2]));
        SegmentTree<int> boxes = new([([6, 9], [9, 13]), ([1, 3], [3, 9])]);
        Assert.Equal([0], boxes.Meeting([3, 6], [7, 12]));
        Assert.Equal([0], boxes.Enclosing([6, 10], [7, 11]));
    }

    [Fact]
    public void Matrix_searches_read_a_sliver()
    {
        int reads = 0, tests = 0;
        Assert.Equal(Enumerable.Range(0, Many), MatrixSearch.RowMaxima(Counted((row, column) => -(row - column) * (row - column))));
        Assert.InRange(reads, Many, 20 * Many);
        reads = 0;
        Assert.True(MatrixSearch.TryLeastFeasible([Counted((row, column) => (2 * row * row) + (2 * column * column))], entry => ++tests > 0 && entry >= 17_999_999, out int least));
        Assert.Equal(2 * 3000 * 3000, least);
        Assert.InRange(reads, 1, 40 * Many);
        Assert.InRange(tests, 1, 60);

        LazyMatrix<int> Counted(Func<int, int, int> entry) => new(Many, Many, (row, column) =>
        {
            reads++;
            return entry(row, column);
        });
    }

    [Fact]
    public void Trees_compare_a_sliver()
    {
        int[] count = [0];
        Key[] At(int x, int y) => [new(x, count), new(y, count)];
        Key[][] grid = [.. Enumerable.Range(0, Many).Select(i => At(i / 64, i % 64))];
        var (ranges, cells) = (new RangeTree<Key>(grid), new KdTree<Key>(grid));
        SegmentTree<Key> segments = new(grid.Select(low => ((IReadOnlyList<Key>)low, (IReadOnlyList<Key>)At(low[0].Value + 1, low[1].Value + 1))));
        Key[] from = At(30, 30), to = At(32, 32);
        Assert.All<Func<int[]>>([() => ranges.Within(from, to), () => segments.Meeting(from, to), () => cells.Within([from[0], from[1]], [to[0], to[1]])], query =>
        {
            count[0] = 0;
            Assert.Equal([1950, 1951, 2014, 2015], query());
            Assert.InRange(count[0], 1, Many / 10);
        });
    }

    [Fact]
    public void The_checkers_find_planted_faults()
    {
        int[][] points = [.. Enumerable.Range(0, 40).Select(i => new[] { i, 7 * i % 40 })];
        var (ranges, cells) = (new RangeTree<int>(points), new KdTree<int>(points));
        SegmentTree<int> segments = new(points.Select(low => ((IReadOnlyList<int>)low, (IReadOnlyList<int>)[low[0] + 9, 50])));
        ranges.Root.ByStart[2]!.Items[0] = 39;
        Array.Reverse(cells.Order);
        segments.Root.BySpan[Array.FindIndex(segments.Root.BySpan, layer => layer is not null)] = null;
        Assert.All([SearchCheck.Run(ranges), SearchCheck.Run(cells), SearchCheck.Run(segments)], findings => Assert.Equal("bad-tree", Assert.Single(findings).Code));
        LazyMatrix<int> sums = new(2, 2, (row, column) => row + column);
        Assert.Equal("not-optimal", Assert.Single(SearchCheck.RowMaxima(sums, [1, 0])).Code);
        Assert.Equal("not-optimal", Assert.Single(SearchCheck.LeastFeasible([sums], entry => entry > 0, 2)).Code);
    }

    [Fact]
    public void Mixed_dimensions_are_refused()
    {
        Assert.Throws<ArgumentException>(() => new KdTree<int>([[1, 2], [3]]));
        Assert.Throws<ArgumentException>(() => new RangeTree<int>([[1, 2]]).Within([0], [5]));
    }

    private readonly record struct Key(int Value, int[] Comparisons) : IComparable<Key>
    {
        public int CompareTo(Key other)
        {
            Comparisons[0]++;
            return Value.CompareTo(other.Value);
        }
    }
}

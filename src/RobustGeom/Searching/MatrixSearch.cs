using System.Diagnostics.CodeAnalysis;

namespace RobustGeom.Searching;

/// <summary>A matrix whose entries are computed when they are asked for.</summary>
/// <param name="Rows">The number of rows.</param>
/// <param name="Columns">The number of columns.</param>
/// <param name="Entry">The entry at a row and a column, counting from 0.</param>
public sealed record LazyMatrix<T>(int Rows, int Columns, Func<int, int, T> Entry);

/// <summary>
/// Searches that read only a sliver of a matrix. They cannot test its structure without reading it all, so they trust it; <c>SearchCheck</c> tests an answer.
/// </summary>
public static class MatrixSearch
{
    private const int TestsPerRound = 4;

    /// <summary>
    /// The leftmost column with the maximum of each row, in linear time, by Aggarwal, Klawe, Moran, Shor and Wilber, "Geometric Applications of a
    /// Matrix-Searching Algorithm". The matrix must be totally monotone: where an entry exceeds one to its left, the same holds in all later rows.
    /// </summary>
    /// <exception cref="ArgumentException">A size is negative, or there are rows but no columns.</exception>
    public static int[] RowMaxima<T>(LazyMatrix<T> matrix, IComparer<T>? order = null)
    {
        if (matrix.Rows < 0 || matrix.Columns < Math.Min(matrix.Rows, 1)) throw new ArgumentException("A size is negative, or a row has no entry.", nameof(matrix));
        order ??= Comparer<T>.Default;
        return RowMaxima(matrix.Rows, matrix.Columns, _ => (0, matrix.Columns - 1), (row, a, b) => order.Compare(matrix.Entry(row, a), matrix.Entry(row, b)) < 0);
    }

    /// <summary>
    /// The least feasible entry of some matrices whose rows and columns never decrease, if there is one, by Frederickson and Johnson, "Generalized
    /// Selection and Ranking: Sorted Matrices". Anything above a feasible value must be feasible. The number of tests is logarithmic.
    /// </summary>
    public static bool TryLeastFeasible<T>(IEnumerable<LazyMatrix<T>> matrices, Func<T, bool> isFeasible, [MaybeNullWhen(false)] out T least, IComparer<T>? order = null)
    {
        order ??= Comparer<T>.Default;
        List<Block<T>> blocks = [.. matrices.Select(matrix => new Block<T>(matrix, 0, 0, matrix.Rows, matrix.Columns)).Where(block => !block.IsEmpty)];

        // The least value known to be feasible, and the greatest known not to be. Null until there is one.
        Tuple<T>? above = null, below = null;
        while (blocks.Count > 0)
        {
            var quarters = blocks.SelectMany(block => block.Quarters()).Select(block => (Block: block, block.Least, block.Greatest)).ToList();
            T[] open = [.. quarters.SelectMany(one => new[] { one.Least, one.Greatest }).Where(value => MayHoldBetter(value, value)).Order(order)];
            for (int test = 0, low = 0, high = open.Length; test < TestsPerRound && low < high; test++)
            {
                int middle = (low + high) / 2;
                if (isFeasible(open[middle])) (above, high) = (new(open[middle]), middle);
                else (below, low) = (new(open[middle]), middle + 1);
            }

            blocks = [.. quarters.Where(one => MayHoldBetter(one.Least, one.Greatest)).Select(one => one.Block)];
        }

        least = above is null ? default : above.Item1;
        return above is not null;

        bool MayHoldBetter(T from, T to) => (above is null || order.Compare(from, above.Item1) < 0) && (below is null || order.Compare(to, below.Item1) > 0);
    }

    /// <summary>Row maxima where each row has only a band of the columns. Neither end of the band may move left from one row to the next.</summary>
    /// <param name="rows">The number of rows.</param>
    /// <param name="columns">The number of columns.</param>
    /// <param name="bandOf">A row's first and last columns.</param>
    /// <param name="isLess">Whether, in a row, the entry at one column is less than that at a later one.</param>
    internal static int[] RowMaxima(int rows, int columns, Func<int, (int First, int Last)> bandOf, Func<int, int, int, bool> isLess)
    {
        int[] maxima = new int[rows];
        Search(stride: 1, Enumerable.Range(0, columns));
        return maxima;

        bool Loses(int row, int column, int later) => bandOf(row) is var band && (column < band.First || (later <= band.Last && isLess(row, column, later)));

        // Solves the rows stride - 1, 2 stride - 1 and so on: keeps no more columns than rows, solves every other row, and fills in between.
        void Search(int stride, IEnumerable<int> candidates)
        {
            int count = rows / stride;
            if (count == 0) return;
            List<int> kept = [];
            foreach (int column in candidates)
            {
                while (kept.Count > 0 && Loses((kept.Count * stride) - 1, kept[^1], column)) kept.RemoveAt(kept.Count - 1);
                if (kept.Count < count) kept.Add(column);
            }

            if (count > 1) Search(2 * stride, kept);
            for (int i = 1, place = 0; i <= count; i += 2)
            {
                int row = (i * stride) - 1, last = i < count ? maxima[row + stride] : kept[^1];
                for (maxima[row] = kept[place]; kept[place] < last;)
                {
                    if (Loses(row, maxima[row], kept[++place])) maxima[row] = kept[place];
                }
            }
        }
    }

    private readonly record struct Block<T>(LazyMatrix<T> Matrix, int Top, int Left, int Rows, int Columns)
    {
        public bool IsEmpty => Rows <= 0 || Columns <= 0;

        public T Least => Matrix.Entry(Top, Left);

        public T Greatest => Matrix.Entry(Top + Rows - 1, Left + Columns - 1);

        public IEnumerable<Block<T>> Quarters()
        {
            int upper = Rows / 2, left = Columns / 2;
            Block<T>[] quarters =
            [
                new(Matrix, Top, Left, upper, left), new(Matrix, Top, Left + left, upper, Columns - left),
                new(Matrix, Top + upper, Left, Rows - upper, left), new(Matrix, Top + upper, Left + left, Rows - upper, Columns - left),
            ];
            return quarters.Where(quarter => !quarter.IsEmpty);
        }
    }
}

using RobustGeom.Numbers;

namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>Points of any dimension. Its determinants are Gauss's, on intervals and then on fractions, and share nothing with the hulls' own.</summary>
internal sealed class RationalSpace : ISpace
{
    private readonly List<Rational[]> points = [];
    private readonly List<Interval[]> enclosures = [];

    /// <summary>Keeps of each point enough axes to tell the points of the flat apart, and then its squared length.</summary>
    public RationalSpace(IReadOnlyList<IReadOnlyList<Rational>> given)
    {
        List<int> axes = SpanningAxes(given);
        (Count, Dimension) = (given.Count, given.Count == 0 ? -1 : axes.Count);
        foreach (IReadOnlyList<Rational> point in given) Add([.. axes.Select(axis => point[axis]), Sum(point.Select(x => x * x))]);
    }

    public int Count { get; }

    public int Dimension { get; }

    public int Orient(ReadOnlySpan<int> simplex) => RoughSign(simplex) ?? Determinant(simplex).Sign;

    // Inside the sphere is below the hyperplane through the lifted corners.
    public int InSphere(ReadOnlySpan<int> simplex, int point) => -Orient(simplex) * Orient([.. simplex, point]);

    public int Mean(ReadOnlySpan<int> points)
    {
        int[] terms = [.. points];
        Add([.. Enumerable.Range(0, Dimension + 1).Select(axis => Sum(terms.Select(point => this.points[point][axis])) / terms.Length)]);
        return this.points.Count - 1;
    }

    public int[] Firsts()
    {
        Dictionary<Rational[], int> firsts = new(EqualityComparer<Rational[]>.Create((a, b) => a.SequenceEqual(b), point => point.Aggregate(0, HashCode.Combine)));
        return [.. Enumerable.Range(0, Count).Select(point => firsts.TryAdd(points[point], point) ? point : firsts[points[point]])];
    }

    /// <summary>The determinant of the edges from the first corner, on as many axes as there are edges.</summary>
    public Rational Determinant(ReadOnlySpan<int> simplex)
    {
        Rational[][] rows = Edges(points, simplex, (a, b) => a - b);
        Rational product = 1;
        for (int column = 0; column < rows.Length; column++)
        {
            int pivot = Array.FindIndex(rows, column, row => row[column].Sign != 0);
            if (pivot < 0) return 0;
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            product *= pivot == column ? rows[column][column] : -rows[column][column];
            foreach (Rational[] row in rows.AsSpan(column + 1)) Clear(row, rows[column], column);
        }

        return product;
    }

    private static Rational Sum(IEnumerable<Rational> terms) => terms.Aggregate(Rational.Zero, (sum, term) => sum + term);

    private static T[][] Edges<T>(List<T[]> points, ReadOnlySpan<int> simplex, Func<T, T, T> subtract)
    {
        var rows = new T[simplex.Length - 1][];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = new T[rows.Length];
            for (int axis = 0; axis < rows.Length; axis++) rows[i][axis] = subtract(points[simplex[i + 1]][axis], points[simplex[0]][axis]);
        }

        return rows;
    }

    /// <summary>Takes a multiple of the pivot's row from another, which leaves a zero in the pivot's column.</summary>
    private static void Clear(Rational[] row, Rational[] pivotRow, int column)
    {
        Rational factor = row[column] / pivotRow[column];
        for (int j = column; j < row.Length; j++) row[j] -= factor * pivotRow[j];
    }

    private static List<int> SpanningAxes(IReadOnlyList<IReadOnlyList<Rational>> given)
    {
        List<(int Axis, Rational[] Edge)> basis = [];
        for (int point = 1; point < given.Count && basis.Count < given[0].Count; point++)
        {
            Rational[] edge = [.. given[point].Zip(given[0], (a, b) => a - b)];
            foreach (var (axis, earlier) in basis) Clear(edge, earlier, axis);
            if (Array.FindIndex(edge, x => x.Sign != 0) is >= 0 and int lead) basis.Add((lead, edge));
        }

        return [.. basis.Select(row => row.Axis).Order()];
    }

    private void Add(Rational[] point)
    {
        points.Add(point);
        enclosures.Add(Array.ConvertAll(point, x => Interval.Around(x.ToDouble())));
    }

    /// <summary>Scales each row by the pivot instead of dividing, and by a power of two to stay in range. Null if a pivot may be zero.</summary>
    private int? RoughSign(ReadOnlySpan<int> simplex)
    {
        Interval[][] rows = Edges(enclosures, simplex, (a, b) => a - b);
        int sign = 1;
        for (int column = 0; column < rows.Length; column++)
        {
            int chosen = column;
            for (int i = column + 1; i < rows.Length; i++) chosen = Math.Abs(rows[i][column].Low) > Math.Abs(rows[chosen][column].Low) ? i : chosen;
            (rows[column], rows[chosen]) = (rows[chosen], rows[column]);
            Interval[] top = rows[column];
            if (top[column].Sign is not ({ } pivotSign and not 0) || !double.IsNormal(top[column].Low)) return null;
            sign *= chosen == column ? pivotSign : -pivotSign;
            double unit = Math.ScaleB(pivotSign, -Math.ILogB(top[column].Low));
            Interval scale = new(unit, unit), pivot = top[column] * scale;
            foreach (Interval[] row in rows.AsSpan(column + 1))
            {
                Interval factor = row[column] * scale;
                for (int j = column + 1; j < row.Length; j++) row[j] = (row[j] * pivot) - (factor * top[j]);
            }
        }

        return sign;
    }
}

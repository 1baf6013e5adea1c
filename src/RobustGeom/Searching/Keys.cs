namespace RobustGeom.Searching;

/// <summary>The coordinates that the trees take.</summary>
internal static class Keys
{
    /// <summary>A copy, so that the caller cannot change a tree.</summary>
    /// <exception cref="ArgumentException">A row is empty, or is not as long as the first.</exception>
    public static T[][] Table<T>(IEnumerable<IReadOnlyList<T>> rows)
    {
        T[][] table = [.. rows.Select(row => row.ToArray())];
        return table.All(row => row.Length > 0 && row.Length == table[0].Length) ? table : throw new ArgumentException("All items need the same number of coordinates, one or more.");
    }

    /// <exception cref="ArgumentException">A corner of the window has another dimension than the items.</exception>
    public static void RequireWindow<T>(T[][] table, int low, int high)
    {
        if (low != high || (table.Length > 0 && low != table[0].Length)) throw new ArgumentException("Each corner of the window needs as many coordinates as the items have.");
    }

    /// <summary>How many items lead a list while they pass a test that no later one passes.</summary>
    public static int CountLeading<T>(T[] items, Func<T, bool> passes)
    {
        int low = 0;
        for (int high = items.Length; low < high;)
        {
            int middle = (low + high) / 2;
            if (passes(items[middle])) low = middle + 1;
            else high = middle;
        }

        return low;
    }
}

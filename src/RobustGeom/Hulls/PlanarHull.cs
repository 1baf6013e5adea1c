using System.Runtime.CompilerServices;

namespace RobustGeom.Hulls;

/// <summary>
/// The algorithms of <see cref="PlanarHullMethod"/>, on any predicates. With true signs each gives the corners counter-clockwise from the
/// least in xy order. With false ones the answer may be anything, but the work ends.
/// </summary>
internal sealed class PlanarHull<TGeometry>(TGeometry geometry, CancellationToken cancellation)
    where TGeometry : struct, IHullGeometry
{
    private readonly List<int> corners = [];

    /// <exception cref="InvalidOperationException">False signs led Jarvis's march round in a circle.</exception>
    public List<int> By(PlanarHullMethod method)
    {
        int[] all = [.. Enumerable.Range(0, geometry.Count)];
        if (all.Length == 0) return [];
        int west = Least(all, geometry.CompareXY), east = Least(all, (a, b) => geometry.CompareXY(b, a));
        if (geometry.CompareXY(west, east) == 0) return [west];
        switch (method)
        {
            case PlanarHullMethod.AklToussaint:
                AklToussaint(all, [west, Least(all, geometry.CompareYX), east, Least(all, (a, b) => geometry.CompareYX(b, a)), west]);
                break;
            case PlanarHullMethod.GrahamAndrew:
                return OfSorted(Sorted(all, geometry.CompareXY));
            case PlanarHullMethod.GrahamAnderson:
                Scan([west, .. Sorted([.. all.Where(p => geometry.CompareXY(west, p) != 0)], (p, q) => geometry.Turn(west, q, p) is var turn and not 0 ? turn : geometry.CompareXY(p, q))]);
                break;
            case PlanarHullMethod.Eddy:
                Eddy(west, east, all);
                Eddy(east, west, all);
                break;
            case PlanarHullMethod.Bykat:
                Bykat(west, east, all);
                break;
            case PlanarHullMethod.Jarvis:
                Jarvis(west);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(method));
        }

        return corners;
    }

    /// <summary>Andrew's two scans, of one or more points in xy order. It reverses them.</summary>
    public List<int> OfSorted(int[] sorted)
    {
        if (geometry.CompareXY(sorted[0], sorted[^1]) == 0) return [sorted[0]];
        ScanWithoutLast(sorted);
        Array.Reverse(sorted);
        ScanWithoutLast(sorted);
        return corners;
    }

    private static int Least(ReadOnlySpan<int> points, Comparison<int> compare)
    {
        int least = points[0];
        foreach (int point in points[1..])
        {
            if (compare(point, least) < 0) least = point;
        }

        return least;
    }

    /// <summary>A merge sort, since the framework's sort may throw when an order contradicts itself.</summary>
    private int[] Sorted(int[] points, Comparison<int> compare)
    {
        if (points.Length < 2) return points;
        cancellation.ThrowIfCancellationRequested();
        int[] left = Sorted(points[..(points.Length / 2)], compare), right = Sorted(points[(points.Length / 2)..], compare);
        for (int i = 0, j = 0; i + j < points.Length;)
        {
            points[i + j] = j == right.Length || (i < left.Length && compare(left[i], right[j]) <= 0) ? left[i++] : right[j++];
        }

        return points;
    }

    /// <summary>Graham's scan: adds the chain's first point, its last, and those between at which the hull turns left.</summary>
    private void Scan(ReadOnlySpan<int> chain)
    {
        cancellation.ThrowIfCancellationRequested();
        int floor = corners.Count;
        foreach (int point in chain)
        {
            while (corners.Count >= floor + 2 && geometry.Turn(corners[^2], corners[^1], point) <= 0) corners.RemoveAt(corners.Count - 1);
            corners.Add(point);
        }
    }

    private void ScanWithoutLast(ReadOnlySpan<int> chain)
    {
        Scan(chain);
        corners.RemoveAt(corners.Count - 1);
    }

    private void AklToussaint(Span<int> rest, int[] extremes)
    {
        for (int side = 0; side < 4; side++)
        {
            int from = extremes[side], to = extremes[side + 1], direction = side < 2 ? 1 : -1;
            if (geometry.CompareXY(from, to) == 0) continue;
            Span<int> beyond = RightOf(from, to, rest);
            rest = rest[beyond.Length..];
            ScanWithoutLast([from, .. Sorted(beyond.ToArray(), (p, q) => direction * geometry.CompareXY(p, q)), to]);
        }
    }

    private void Eddy(int from, int to, Span<int> points)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Span<int> beyond = RightOf(from, to, points);
        if (beyond.IsEmpty)
        {
            corners.Add(from);
            return;
        }

        int farthest = TakeFarthest(from, to, beyond);
        Eddy(from, farthest, beyond[..^1]);
        Eddy(farthest, to, beyond[..^1]);
    }

    /// <summary>Each waiting side owns the range of the points that lie beyond it.</summary>
    private void Bykat(int west, int east, int[] points)
    {
        Stack<(int From, int To, int Start, int Count)> sides = [];
        Split(west, east, west, 0, points.Length);
        while (sides.TryPop(out var side))
        {
            if (side.Count == 0) corners.Add(side.From);
            else Split(side.From, TakeFarthest(side.From, side.To, points.AsSpan(side.Start, side.Count)), side.To, side.Start, side.Count - 1);
        }

        void Split(int from, int middle, int to, int start, int count)
        {
            int first = RightOf(from, middle, points.AsSpan(start, count)).Length;
            sides.Push((middle, to, start + first, RightOf(middle, to, points.AsSpan(start + first, count - first)).Length));
            sides.Push((from, middle, start, first));
        }
    }

    private void Jarvis(int start)
    {
        int at = start;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            if (corners.Count == geometry.Count) throw new InvalidOperationException("The march has taken more steps than there are points, and has not come back.");
            corners.Add(at);
            int next = -1;
            for (int point = 0; point < geometry.Count; point++)
            {
                if (geometry.CompareXY(at, point) == 0) continue;
                int turn = next < 0 ? -1 : geometry.Turn(at, next, point);
                if (turn < 0 || (turn == 0 && geometry.CompareXY(at, next) == geometry.CompareXY(next, point))) next = point;
            }

            at = next;
        }
        while (geometry.CompareXY(at, start) != 0);
    }

    /// <summary>Moves the points that are strictly right of a line to the front, and returns them.</summary>
    private Span<int> RightOf(int from, int to, Span<int> points)
    {
        cancellation.ThrowIfCancellationRequested();
        int count = 0;
        for (int i = 0; i < points.Length; i++)
        {
            if (geometry.Turn(from, to, points[i]) >= 0) continue;
            (points[count], points[i]) = (points[i], points[count]);
            count++;
        }

        return points[..count];
    }

    /// <summary>Moves the farthest point to the end. Of several in a row it takes an outer one, as only those are corners.</summary>
    private int TakeFarthest(int from, int to, Span<int> points)
    {
        int farthest = Least(points, (p, q) => geometry.CompareDepths(from, to, q, p) is var order and not 0 ? order : geometry.CompareXY(p, q));
        points[points.IndexOf(farthest)] = points[^1];
        return points[^1] = farthest;
    }
}

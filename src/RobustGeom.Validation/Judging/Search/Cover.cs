using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Validation.Judging.Search;

/// <summary>A surface grown into the union of its triangles' <see cref="Body{T}"/>s, to be cut away from other things.</summary>
internal sealed class Cover<T>(Surface surface)
    where T : struct, ISearchNumber<T>
{
    // More than the rounding of any coordinate in a scaled scene.
    private const double BoxMargin = 1e-14;

    private const int FewBodies = 24;

    private readonly Body<T>?[] bodies = new Body<T>?[surface.Mesh.FaceCount];
    private readonly List<int> near = [];

    public int Count => bodies.Length;

    public Body<T> this[int triangle] => bodies[triangle] ??= Grow(triangle);

    public bool IsClear(Vec<T> point, T radius)
    {
        foreach (int triangle in Near([point], radius))
        {
            if (this[triangle].MayMeet([point], radius, out _)) return false;
        }

        return true;
    }

    /// <summary>What is left of a convex polygon, as convex pieces that are each outside every body.</summary>
    public IEnumerable<Vec<T>[]> Uncovered(Vec<T>[] polygon, T radius, CancellationToken cancellation)
    {
        Stack<(Vec<T>[] Piece, List<int> Candidates, int WorthHalving)> open = [];
        open.Push((polygon, Near(polygon, radius), int.MaxValue));
        while (open.TryPop(out var next))
        {
            cancellation.ThrowIfCancellationRequested();
            if (Meeting(next.Piece, next.Candidates, radius) is not { } candidates) continue;

            // Cutting many small bodies from one large piece, one at a time, would try each against all the others.
            List<Vec<T>[]>? rest = candidates.Count > FewBodies && candidates.Count < next.WorthHalving ? Halves(next.Piece) : null;
            int worthHalving = rest is null ? next.WorthHalving : candidates.Count * 7 / 8;
            while (rest is null && candidates.Count > 0)
            {
                rest = Subtract(next.Piece, this[candidates[^1]], radius);
                candidates.RemoveAt(candidates.Count - 1);
            }

            if (rest is null) yield return next.Piece;
            else rest.ForEach(piece => open.Push((piece, candidates, worthHalving)));
        }
    }

    /// <summary>The stretches of a line, between two limits, that are outside every body, in order.</summary>
    public List<(T From, T To)> Gaps(Vec<T> origin, Vec<T> direction, T from, T to, T radius)
    {
        List<(T From, T To)> covered = [], gaps = [];
        foreach (int triangle in Near([origin + (direction * from), origin + (direction * to)], radius))
        {
            if (this[triangle].Clip(origin, direction, from, to, radius) is { } stretch) covered.Add(stretch);
        }

        covered.Sort((a, b) => a.From < b.From ? -1 : a.From > b.From ? 1 : 0);
        foreach (var (start, end) in covered)
        {
            // Rounding can put the start of a body that only touches the far limit just beyond it.
            if (start > from && from < to) gaps.Add((from, start));
            from = end > from ? end : from;
        }

        if (from < to) gaps.Add((from, to));
        return gaps;
    }

    /// <summary>A polygon cut across its longest side, or null if it is too small to cut.</summary>
    private static List<Vec<T>[]>? Halves(Vec<T>[] polygon)
    {
        Vec<T> longest = default, previous = polygon[^1];
        foreach (Vec<T> corner in polygon) (longest, previous) = ((corner - previous).Reach > longest.Reach ? corner - previous : longest, corner);
        var (low, high) = Body<T>.Extent(polygon, longest);
        T middle = (low + high) * 0.5;
        return (Clip(polygon, longest, middle, null), Clip(polygon, -longest, -middle, null)) is ({ } first, { } second) ? [first, second] : null;
    }

    /// <summary>The pieces of a polygon outside a body, or null when the two do not meet after all.</summary>
    private static List<Vec<T>[]>? Subtract(Vec<T>[] polygon, Body<T> body, T radius)
    {
        List<(Vec<T> Normal, T Limit)> walls = [];
        Vec<T>[]? inside = polygon;
        for (int index = 0; index < Body<T>.SlabCount; index++)
        {
            if (!body.TryGetSlab(index, radius, out Slab<T> slab)) continue;
            var (low, high) = Body<T>.Extent(inside, slab.Normal);
            if (high > slab.High) inside = Clip(inside, slab.Normal, slab.High, walls);
            if (low < slab.Low && inside is not null) inside = Clip(inside, -slab.Normal, -slab.Low, walls);
            if (inside is null) return null;
        }

        List<Vec<T>[]> outside = [];
        foreach (var (normal, limit) in walls)
        {
            // A wall that the common part does not touch would only shred the rest.
            if (Body<T>.Extent(inside, normal).High < limit - (normal.Reach * radius * (1.0 / 256))) continue;
            if (Clip(polygon, -normal, -limit, null) is { } piece) outside.Add(piece);
            if (Clip(polygon, normal, limit, null) is not { } remainder) break;
            polygon = remainder;
        }

        return outside;
    }

    /// <summary>The part of a polygon with normal · p at most the limit, or null when no corner is strictly there.</summary>
    private static Vec<T>[]? Clip(Vec<T>[] polygon, in Vec<T> normal, T limit, List<(Vec<T>, T)>? walls)
    {
        walls?.Add((normal, limit));
        var kept = new Vec<T>[2 * polygon.Length];
        Vec<T> from = polygon[^1];
        T zero = default, before = normal.Dot(from) - limit;
        int count = 0;
        bool isAnyInside = false;
        foreach (Vec<T> to in polygon)
        {
            T after = normal.Dot(to) - limit;
            if ((before < zero && after > zero) || (before > zero && after < zero)) kept[count++] = from + ((to - from) * (before / (before - after)));
            if (!(after > zero)) kept[count++] = to;
            isAnyInside |= after < zero;
            (from, before) = (to, after);
        }

        return isAnyInside ? kept[..count] : null;
    }

    /// <summary>The candidates that may meet a piece, with one that holds its middle last, or null when one holds all of it.</summary>
    private List<int>? Meeting(Vec<T>[] piece, List<int> candidates, T radius)
    {
        List<int> meeting = [];
        foreach (int triangle in candidates)
        {
            if (this[triangle].MayMeet(piece, radius, out bool holdsAll)) meeting.Add(triangle);
            if (holdsAll) return null;
        }

        Vec<T> middle = meeting.Count > 1 ? Vec<T>.Mean(piece) : default;
        for (int i = 0; i < meeting.Count - 1; i++)
        {
            if (!this[meeting[i]].MayMeet([middle], radius, out _)) continue;
            (meeting[i], meeting[^1]) = (meeting[^1], meeting[i]);
            break;
        }

        return meeting;
    }

    private List<int> Near(ReadOnlySpan<Vec<T>> points, T radius)
    {
        var rounded = new Point3[points.Length];
        Box box = new(points[0].Rounded, points[0].Rounded);
        for (int i = 0; i < rounded.Length; i++) box = box.Including(rounded[i] = points[i].Rounded);
        double margin = radius.ToDouble() + BoxMargin;
        Bundle? own = null;
        surface.Rays.Tree.Search(box.Grown(margin), near, (node, items) =>
            surface.Bundles.Of(node, items).IsApartFrom(own ??= new(rounded[0], rounded[rounded.Length / 2], rounded[^1], rounded, margin: 2 * margin)));
        return near;
    }

    private Body<T> Grow(int triangle)
    {
        var (p, q, r) = Corners.Of(surface.Mesh.Corners, triangle);
        return new(surface.Mesh.Points[p], surface.Mesh.Points[q], surface.Mesh.Points[r]);
    }
}

using RobustGeom.Points;

namespace RobustGeom.Validation.Shrinking;

/// <summary>The moves that take elements away, as far as they are the same for solids and for polygons.</summary>
internal abstract class ShapeMoves<TShape>(Lens lens)
    where TShape : class
{
    // The pairs of facets on which simplices are built, for both operands at once and for one at a time.
    private const int PairsForBoth = 48, PairsForOne = 8;

    protected Lens Lens => lens;

    public IEnumerable<TShape[]> Of(Pass pass, IReadOnlyList<TShape> operands) => pass switch
    {
        Pass.DropOperands when operands.Count > 2 => Strides.Of([.. Enumerable.Range(0, operands.Count)])
            .Select(dropped => operands.Where((_, at) => !dropped.Contains(at)).ToArray()).Where(kept => kept.Length >= 2),
        Pass.SwapBoth when operands is [var a, var b] => SwappedBoth(a, b),
        Pass.SwapOne => EachOperand(operands, Swapped),
        Pass.DropParts => EachOperand(operands, (shape, telling) => WithoutParts(shape, Centre(telling))),
        Pass.DropVertices => EachOperand(operands, (shape, telling) => WithoutVertices(shape, Centre(telling))),
        _ => [],
    };

    protected abstract IEnumerable<ExactPoint[]> FacetsOf(TShape shape);

    /// <summary>The tetrahedron or triangle with these corners, in any order.</summary>
    protected abstract TShape Simplex(ExactPoint[] corners);

    /// <summary>The box whose corner <c>i</c> is high on each axis whose bit is set in <c>i</c>.</summary>
    protected abstract TShape Box(ExactPoint[] corners);

    /// <summary>The shape less some components, cavities or holes, the farthest from the centre first.</summary>
    protected abstract IEnumerable<TShape> WithoutParts(TShape shape, Vec3 centre);

    /// <summary>The shape less some vertices, in big strides first.</summary>
    protected abstract IEnumerable<TShape> WithoutVertices(TShape shape, Vec3 centre);

    /// <summary>Stand-ins that keep more of the shape than a simplex or a box does.</summary>
    protected virtual IEnumerable<TShape> Sketches(TShape shape, Vec3 centre) => [];

    protected Facet[] Facets(TShape shape) => [.. FacetsOf(shape).Select(corners => new Facet(corners, lens))];

    private Vec3 Centre(IEnumerable<Facet> telling) => lens.Focus ?? telling.FirstOrDefault()?.Centre ?? default;

    /// <summary>Changes one operand at a time, and hands the move that operand's most telling facets.</summary>
    private IEnumerable<TShape[]> EachOperand(IReadOnlyList<TShape> operands, Func<TShape, IEnumerable<Facet>, IEnumerable<TShape>> move)
    {
        return Strides.InTurn(operands.Select((shape, at) =>
            move(shape, Telling(at)).Select(changed => operands.Select((other, place) => place == at ? changed : other).ToArray())));

        IEnumerable<Facet> Telling(int at)
        {
            Facet[] own = Facets(operands[at]);
            var telling = operands.Count > 1
                ? Encounters.Between(own, Facets(operands[at == 0 ? 1 : 0]), lens).Select(pair => pair.A)
                : own.OrderBy(facet => lens.Focus is { } focus ? facet.DistanceTo(focus) : facet.Width);
            foreach (Facet facet in telling.DistinctBy(facet => facet.Centre)) yield return facet;
        }
    }

    private IEnumerable<TShape[]> SwappedBoth(TShape a, TShape b)
    {
        Facet[] first = Facets(a), second = Facets(b);
        if (first.Length == 0 || second.Length == 0) yield break;
        var pairs = Encounters.Between(first, second, lens).Take(PairsForBoth).ToList();
        foreach (var (at, (onA, onB)) in pairs.Index())
        {
            foreach (var (x, y) in Simplices(onA, first).Zip(Simplices(onB, second))) yield return [x, y];
            if (at != Math.Min(PairsForOne, pairs.Count - 1)) continue;

            // Boxes keep whole faces in contact, but are three times the size, so the likeliest simplices go first.
            TShape boxA = BoxRound(first), boxB = BoxRound(second);
            yield return [Simplices(pairs[0].A, first).First(), boxB];
            yield return [boxA, Simplices(pairs[0].B, second).First()];
            yield return [boxA, boxB];
        }
    }

    private IEnumerable<TShape> Swapped(TShape shape, IEnumerable<Facet> telling)
    {
        Facet[] facets = Facets(shape);
        if (facets.Length == 0) yield break;
        Facet[] chosen = [.. telling.Take(PairsForOne)];
        foreach (TShape simple in chosen.SelectMany(facet => Simplices(facet, facets))) yield return simple;
        yield return BoxRound(facets);
        foreach (TShape sketch in Sketches(shape, Centre(chosen))) yield return sketch;
    }

    /// <summary>Simplices that stand on the inner side of a facet: to the deepest neighbouring vertex, and to a new point that takes in the focus.</summary>
    protected IEnumerable<TShape> Simplices(Facet facet, Facet[] all)
    {
        Vec3 inward = facet.Normal * -facet.Size / 2;
        if (lens.Focus is { } focus && facet.HeightOf(focus) < -facet.Size / 16) inward = (focus - facet.Centre) * 2;
        ExactPoint made = lens.PointAt(facet.Centre + inward);
        ExactPoint deepest = all.Where(other => other.Corners.Any(facet.Corners.Contains)).SelectMany(other => other.Corners)
            .MinBy(corner => facet.HeightOf(lens.See(corner)));
        ExactPoint[] apexes = [facet.HeightOf(lens.See(deepest)) < 0 ? deepest : made, made];
        return apexes.Select(apex => Simplex([.. facet.Corners, apex.IsFinite ? apex : deepest]));
    }

    protected TShape BoxRound(Facet[] facets)
    {
        ExactPoint[] points = [.. facets.SelectMany(facet => facet.Corners)];
        var sides = Enumerable.Range(0, 3).Select(axis =>
        {
            var order = Comparer<ExactPoint>.Create((p, q) => ExactPoint.Compare(p, q, axis));
            return new[] { points.Min(order).Coordinate(axis), points.Max(order).Coordinate(axis) };
        }).ToArray();
        return Box([.. Enumerable.Range(0, 8).Select(i => ExactPoint.FromRationals(sides[0][i & 1], sides[1][(i >> 1) & 1], sides[2][i >> 2]))]);
    }
}

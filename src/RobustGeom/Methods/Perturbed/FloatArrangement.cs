using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Perturbation;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.Perturbed;

/// <summary>The cells into which perturbed surfaces cut space, found in plain doubles. Coordinates must be at most about 1.</summary>
internal sealed class FloatArrangement
{
    private readonly int[] sources;
    private readonly Curves curves;
    private readonly Pieces pieces;
    private readonly Cells cells;

    /// <exception cref="RoundOffException">The surfaces are too near to a degeneracy for doubles.</exception>
    public FloatArrangement(PerturbedSurfaces surfaces, CancellationToken cancellation)
    {
        (sources, curves) = (surfaces.Sources, new(surfaces.Mesh, cancellation));
        pieces = new(curves, cancellation);
        cells = new(curves, pieces, cancellation);
    }

    /// <summary>The closed surface round all that cannot be reached from outside. A sheet with the outside on both sides is left out.</summary>
    public Mesh OuterBoundary() => BoundaryOf(cell => cell != Cells.Unbounded);

    /// <summary>The closed surface round the cells that are chosen by their winding numbers, one for each given mesh. All must be closed.</summary>
    /// <exception cref="RoundOffException">A cell has two winding numbers.</exception>
    public Mesh Boundary(Predicate<Windings> isInside)
    {
        Buckets sidesOf = new([.. Enumerable.Range(0, 2 * pieces.All.Count).Select(CellOf)], cells.Count);
        var windings = new Windings?[cells.Count];
        windings[Cells.Unbounded] = default(Windings);
        for (Stack<int> reached = new([Cells.Unbounded]); reached.TryPop(out int cell);)
        {
            foreach (int side in sidesOf[cell])
            {
                Windings step = Windings.Of(sources[pieces.All[side / 2].Facet]), beyond = side % 2 == 0 ? windings[cell]!.Value + step : windings[cell]!.Value - step;
                int next = CellOf(side ^ 1);
                if (windings[next] is null) reached.Push(next);
                if (!(windings[next] ??= beyond).IsSame(beyond)) throw new RoundOffException("a cell has two winding numbers");
            }
        }

        bool[] chosen = Array.ConvertAll(windings, winding => isInside(winding!.Value));
        return BoundaryOf(cell => chosen[cell]);

        int CellOf(int side) => side % 2 == 0 ? cells.InFrontOf(side / 2) : cells.Behind(side / 2);
    }

    private Mesh BoundaryOf(Predicate<int> isInside)
    {
        List<ExactPoint> points = [];
        List<int> corners = [];
        int[] numbers = new int[curves.Points.Count];
        foreach (var (piece, (own, _)) in pieces.All.Index())
        {
            bool isBehind = isInside(cells.Behind(piece));
            if (isBehind == isInside(cells.InFrontOf(piece))) continue;
            var (p, q, r) = isBehind ? own : own.Reversed;
            corners.AddRange([Number(p), Number(q), Number(r)]);
        }

        return new([.. points], [.. corners]);

        int Number(int point)
        {
            if (numbers[point] > 0) return numbers[point] - 1;
            points.Add(curves.Points[point].ToPoint());
            return (numbers[point] = points.Count) - 1;
        }
    }
}

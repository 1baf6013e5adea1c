using RobustGeom.Support;

namespace RobustGeom.Validation.Checking.Simplices;

/// <summary>
/// Simplicial facets that are to bound a convex body, checked after Mehlhorn and others, "Checking Geometric Programs or Verification of
/// Geometric Structures": the cones from a centre to the facets cover space once, and every ridge is convex.
/// </summary>
internal sealed class Polytope
{
    private readonly ISpace space;
    private readonly ComplexDefects defects;
    private readonly CancellationToken cancellation;
    private readonly Gluing facets;

    // Facets that lie in one hyperplane.
    private readonly DisjointSets flats;

    // Each facet's orientation with the centre.
    private readonly int[] inward;
    private readonly int centre;

    /// <summary>Checks the facets, in one dimension or more. The other members may be used only if that finds no defect.</summary>
    public Polytope(ISpace space, int[] corners, ComplexDefects defects, CancellationToken cancellation)
    {
        (this.space, this.defects, this.cancellation, facets) = (space, defects, cancellation, new(corners, space.Dimension, cancellation));
        (flats, inward) = (new(facets.Count), new int[facets.Count]);
        int apex = corners.FirstOrDefault(corner => SideOf(0, corner) != 0, -1);
        if (apex < 0) defects.Add(ComplexDefect.WrongDimension);
        foreach (int slot in Slots.Where(slot => facets.Partners[slot] == Gluing.Free)) defects.Add(ComplexDefect.UnmatchedSide, facets.Side(slot));
        if (!defects.IsEmpty) return;

        int[] inner = [.. facets[0], apex];
        centre = space.Mean(inner);
        for (int facet = 0; facet < facets.Count; facet++)
        {
            // A facet in line with the centre either cuts through the body or is flat.
            if ((inward[facet] = SideOf(facet, centre)) != 0) continue;
            defects.Add(inner.Any(corner => SideOf(facet, corner) != 0) ? ComplexDefect.NotConvex : ComplexDefect.BadSimplex, facets[facet]);
        }

        if (defects.IsEmpty) CheckRidges();
        if (defects.IsEmpty) CheckCover();
    }

    private IEnumerable<int> Slots => Enumerable.Range(0, facets.Corners.Length);

    /// <summary>The orientation that a facet has with any point inside.</summary>
    public int Inward(int facet) => inward[facet];

    /// <summary>The points that lie beyond the facet in whose cone they are, which a walk from cone to cone finds.</summary>
    public IEnumerable<int> Outside(IEnumerable<int> points)
    {
        int facet = 0;
        uint coin = 1;
        foreach (int point in points)
        {
            // Trying the walls in a varying order keeps the walk from circling.
            for (int exit; (exit = WallBefore(facet, point, first: (int)((coin = (coin * 1664525) + 1013904223) >> 16))) >= 0;)
            {
                facet = facets.Partners[exit] / facets.Size;
            }

            if (SideOf(facet, point) == -inward[facet]) yield return point;
        }
    }

    /// <summary>A vertex is extreme unless a neighbour lies in all the hyperplanes that it does, as one along any edge or face through it would.</summary>
    public HashSet<int> ExtremeVertices()
    {
        Dictionary<int, HashSet<int>> planes = Slots.GroupBy(slot => facets.Corners[slot], slot => flats.Find(slot / facets.Size))
            .ToDictionary(star => star.Key, star => star.ToHashSet());
        HashSet<int> extreme = [.. planes.Keys];
        foreach (int slot in Slots)
        {
            cancellation.ThrowIfCancellationRequested();
            int vertex = facets.Corners[slot];
            if (facets.Side(slot).Any(neighbour => planes[vertex].IsSubsetOf(planes[neighbour]))) extreme.Remove(vertex);
        }

        return extreme;
    }

    private void CheckRidges()
    {
        foreach (int slot in Slots.Where(slot => slot < facets.Partners[slot]))
        {
            int facet = slot / facets.Size, across = facets.Corners[facets.Partners[slot]], side = SideOf(facet, across);
            if (WallSide(slot, across) >= 0) defects.Add(ComplexDefect.Fold, facets.Side(slot));
            else if (side == -inward[facet]) defects.Add(ComplexDefect.NotConvex, facets.Side(slot));
            else if (side == 0) flats.Union(facet, facets.Partners[slot] / facets.Size);
        }
    }

    /// <summary>With no fold, the cones cover all directions equally often, so one direction tells.</summary>
    private void CheckCover()
    {
        int probe = space.Mean(facets[0]);
        for (int facet = 1; facet < facets.Count; facet++)
        {
            if (WallBefore(facet, probe, 0) < 0) defects.Add(ComplexDefect.DoubleCover, facets[facet]);
        }
    }

    private int SideOf(int facet, int point)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<int> simplex = stackalloc int[facets.Size + 1];
        facets[facet].CopyTo(simplex);
        simplex[^1] = point;
        return space.Orient(simplex);
    }

    /// <summary>Positive when a point lies on the slot's own side of the wall through the centre and the slot's ridge.</summary>
    private int WallSide(int slot, int point)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<int> simplex = stackalloc int[facets.Size + 1];
        facets[slot / facets.Size].CopyTo(simplex);
        (simplex[slot % facets.Size], simplex[^1]) = (point, centre);
        return space.Orient(simplex) * inward[slot / facets.Size];
    }

    /// <summary>A slot whose wall parts the facet's cone from a point, or -1 if the cone holds it.</summary>
    private int WallBefore(int facet, int point, int first)
    {
        for (int i = 0; i < facets.Size; i++)
        {
            int slot = (facet * facets.Size) + ((first + i) % facets.Size);
            if (WallSide(slot, point) < 0) return slot;
        }

        return -1;
    }
}

using System.Numerics;

namespace RobustGeom.Hulls;

/// <summary>
/// The hull as the triangulation that records its growth: Clarkson, Mehlhorn and Seidel, "Four Results on Randomized Incremental
/// Constructions", with the jumps of dimension of Burnikel, Mehlhorn and Schirra, "On Degeneracy in Geometric Computations".
/// </summary>
internal sealed class PlacingTriangulation
{
    // The first is the origin simplex, whose centre lies behind the base of every other.
    private readonly List<Simplex> simplices = [];
    private long searches;

    /// <summary>The caller adds each point here before it inserts it.</summary>
    public List<IntegerVector> Points { get; } = [];

    public int Dimension { get; private set; } = -1;

    /// <summary>Null while there is no point.</summary>
    public AffineSpan? Span { get; private set; }

    public IEnumerable<Simplex> Bounded => simplices.Where(simplex => !simplex.IsUnbounded);

    /// <summary>The simplices whose bases are the boundary.</summary>
    public IEnumerable<Simplex> Facets => simplices.Where(simplex => simplex.IsUnbounded && Dimension > 0);

    /// <summary>The hyperplane of the base, with the centre behind it, scaled as <see cref="AffineSpan.Hyperplane"/> scales it.</summary>
    public IntegerVector PlaneOf(Simplex simplex) => simplex.Plane ??= Span!.Hyperplane(simplex.Base.Select(vertex => Points[vertex]), Span.Centre);

    /// <summary>Once cancelled, the triangulation is of no further use.</summary>
    public void Insert(int vertex, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Span?.Contains(Points[vertex]) != true)
        {
            Jump(vertex);
            return;
        }

        List<Simplex> visible = Search(Points[vertex], leastSide: 1);
        foreach (Simplex simplex in visible) simplex.Vertices[0] = vertex;
        int firstNew = simplices.Count;
        foreach (Simplex simplex in visible)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int k = 1; k <= Dimension; k++)
            {
                if (simplex.Neighbours[k].IsUnbounded) RaiseFacet(simplex, k);
            }
        }

        for (int i = firstNew; i < simplices.Count; i++) LinkRoundPeak(simplices[i]);
    }

    /// <summary>
    /// The facets on whose side a point of the span has at least this sign. The segment from the centre to the point passes only through
    /// simplices whose bases it lies beyond, so the search need enter no others.
    /// </summary>
    public List<Simplex> Search(IntegerVector point, int leastSide)
    {
        List<Simplex> found = [];
        if (Dimension == 0) return found;
        Stack<Simplex> open = new([simplices[0]]);
        simplices[0].Visit = ++searches;
        while (open.TryPop(out Simplex? simplex))
        {
            if (simplex.IsUnbounded) found.Add(simplex);
            foreach (Simplex neighbour in simplex.Neighbours)
            {
                if (neighbour.Visit == searches) continue;
                neighbour.Visit = searches;
                if (PlaneOf(neighbour).SignOfDot(point) >= leastSide) open.Push(neighbour);
            }
        }

        return found;
    }

    /// <summary>Puts a facet on the ridge between a simplex that has just got its peak and the facet across from its vertex k.</summary>
    private void RaiseFacet(Simplex below, int k)
    {
        Simplex hidden = below.Neighbours[k], facet = new([.. below.Vertices]);
        (facet.Vertices[0], facet.Vertices[k]) = (Simplex.Infinity, below.Vertices[0]);
        (facet.Neighbours[0], facet.Neighbours[k], below.Neighbours[k]) = (below, hidden, facet);
        hidden.Neighbours[Array.IndexOf(hidden.Neighbours, below)] = facet;

        // The new hyperplane is a blend of the two through the ridge. By the Grassmann-Plücker relation, the division leaves its minors.
        IntegerVector seen = PlaneOf(below), unseen = PlaneOf(hidden), peak = Points[below.Vertices[0]];
        BigInteger above = seen.Dot(peak), beneath = unseen.Dot(peak), divisor = -unseen.Dot(Points[below.Vertices[k]]);
        facet.Plane = new([.. seen.Entries.Zip(unseen.Entries, (s, u) => ((above * u) - (beneath * s)) / divisor)]);
        simplices.Add(facet);
    }

    /// <summary>Finds each missing neighbour of a new facet by turning round their common ridge, through the simplices below.</summary>
    private void LinkRoundPeak(Simplex facet)
    {
        Simplex below = facet.Neighbours[0];
        int dropped = below.Vertices[Array.IndexOf(below.Neighbours, facet)];
        for (int i = 1; i <= Dimension; i++)
        {
            if (facet.Neighbours[i] is not null) continue;
            var (at, left, kept) = (below, facet.Vertices[i], dropped);
            while (!at.IsUnbounded)
            {
                Simplex next = at.Neighbours[Array.IndexOf(at.Vertices, left)];
                (at, left, kept) = (next, kept, next.Vertices[Array.IndexOf(next.Neighbours, at)]);
            }

            (facet.Neighbours[i], at.Neighbours[Array.IndexOf(at.Vertices, left)]) = (at, facet);
        }
    }

    /// <summary>Every simplex becomes a cone from the new point, and every bounded one also leaves a facet where it was.</summary>
    private void Jump(int vertex)
    {
        if (++Dimension == 0)
        {
            Simplex point = new([vertex]), beyond = new([Simplex.Infinity]);
            (point.Neighbours[0], beyond.Neighbours[0]) = (beyond, point);
            simplices.AddRange(point, beyond);
        }
        else
        {
            Simplex[] bounded = [.. Bounded], floors = Array.ConvertAll(bounded, simplex => new Simplex([Simplex.Infinity, .. simplex.Vertices]));
            foreach (Simplex simplex in simplices) simplex.Extend(vertex);
            foreach (var (simplex, floor) in bounded.Zip(floors)) (simplex.Neighbours[Dimension], floor.Neighbours[0]) = (floor, simplex);
            foreach (var (simplex, floor) in bounded.Zip(floors))
            {
                for (int i = 0; i < Dimension; i++)
                {
                    Simplex beside = simplex.Neighbours[i];
                    if (beside.IsUnbounded) beside.Neighbours[Dimension] = floor;
                    floor.Neighbours[i + 1] = beside.IsUnbounded ? beside : beside.Neighbours[Dimension];
                }
            }

            simplices.AddRange(floors);
        }

        Span = new([.. simplices[0].Vertices.Select(corner => Points[corner])]);
    }
}

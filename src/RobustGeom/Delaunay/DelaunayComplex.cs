using System.Collections.Immutable;
using RobustGeom.Hulls;
using RobustGeom.Numbers;

namespace RobustGeom.Delaunay;

/// <summary>
/// The nearest-site and furthest-site Delaunay triangulations of rational points in any dimension, as the lower and the upper side of the
/// hull of their lifts to a paraboloid: Seel, "Planar Nef Polyhedra and Generic Higher-dimensional Geometry". Sites are numbered from 0
/// as they are given, and the first number of a repeated site stands for it. One thread at a time may use it.
/// </summary>
public sealed class DelaunayComplex
{
    private const int Lower = -1, Upper = 1;

    private readonly IncrementalHull lifted;

    // Each side's simplices at each site, kept until the next insertion.
    private readonly Dictionary<int, ILookup<int, ImmutableArray<int>>> stars = [];

    /// <summary>Triangulates the sites, of which there may be none yet, in a space of one or more dimensions.</summary>
    /// <exception cref="ArgumentException">A site has the wrong number of coordinates.</exception>
    public DelaunayComplex(int ambientDimension, IEnumerable<IReadOnlyList<Rational>> sites, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(ambientDimension, 1);
        AmbientDimension = ambientDimension;
        lifted = new(ambientDimension + 1, sites.Select(Lift), cancellation);
    }

    /// <summary>The number of coordinates of each site.</summary>
    public int AmbientDimension { get; }

    /// <summary>The dimension that the sites span, or -1 if there are none. Each simplex has one corner more.</summary>
    public int Dimension => IsCospherical ? lifted.Dimension : lifted.Dimension - 1;

    /// <summary>Every site that was given.</summary>
    public IEnumerable<ImmutableArray<Rational>> Sites => lifted.Points.Select(point => point[..^1]);

    /// <summary>Simplices that fill the hull of the sites, with no site strictly inside a circumsphere. Every site is a corner.</summary>
    public IEnumerable<ImmutableArray<int>> NearestSimplices => Simplices(Lower);

    /// <summary>Simplices that fill the hull of the sites, with no site strictly outside a circumsphere. The corners are the extreme sites.</summary>
    public IEnumerable<ImmutableArray<int>> FurthestSimplices => Simplices(Upper);

    // The height is then an affine function of the site, and the hull's own simplices serve for both sides.
    private bool IsCospherical => lifted.Complex.Span?.Columns[^1] != AmbientDimension + 1;

    /// <summary>Adds a site, and returns its number.</summary>
    public int Insert(IReadOnlyList<Rational> site)
    {
        stars.Clear();
        return lifted.Insert(Lift(site));
    }

    /// <summary>A site than which none is nearer to the point, or null if there is no site.</summary>
    public int? NearestSite(IReadOnlyList<Rational> point) => Climb(Lower, point);

    /// <summary>A site than which none is further from the point, or null if there is no site.</summary>
    public int? FurthestSite(IReadOnlyList<Rational> point) => Climb(Upper, point);

    /// <summary>The sites in a closed ball, in rising order. Edges join them all to the nearest, so no other part is searched.</summary>
    public ImmutableArray<int> SitesWithin(IReadOnlyList<Rational> centre, Rational squaredRadius)
    {
        if (NearestSite(centre) is not { } nearest) return [];
        List<int> found = [];
        HashSet<int> seen = [nearest];
        for (Stack<int> open = new(seen); open.TryPop(out int site);)
        {
            if (SquaredDistance(site, centre) > squaredRadius) continue;
            found.Add(site);
            foreach (int neighbour in Neighbours(Lower, site).Where(seen.Add)) open.Push(neighbour);
        }

        return [.. found.Order()];
    }

    /// <summary>One of the <see cref="NearestSimplices"/> that holds a point, boundary included, or null if the point is outside their hull.</summary>
    public ImmutableArray<int>? Locate(IReadOnlyList<Rational> point)
    {
        if (NearestSite(point) is not { } nearest) return null;
        var sought = IntegerVector.OfPoint(point);
        ILookup<int, ImmutableArray<int>> around = Stars(Lower);

        // Edelsbrunner's acyclicity theorem says that a walk across facets which the point lies beyond never comes back.
        for (ImmutableArray<int> simplex = around[nearest].First(); !simplex.IsDefault;)
        {
            IntegerVector[] corners = [.. simplex.Select(site => IntegerVector.OfPoint(lifted.Points[site][..^1]))];
            AffineSpan span = new(corners);
            if (!span.Contains(sought)) break;
            int left = Enumerable.Range(0, corners.Length).FirstOrDefault(i => span.Hyperplane(corners.Where((_, j) => j != i), corners[i]).SignOfDot(sought) > 0, -1);
            if (left < 0) return simplex;
            ImmutableArray<int> facet = simplex.RemoveAt(left);
            int behind = simplex[left];
            simplex = around[facet[0]].FirstOrDefault(other => !other.Contains(behind) && facet.All(other.Contains));
        }

        return null;
    }

    private Rational[] Lift(IReadOnlyList<Rational> site) =>
        [.. IncrementalHull.OfDimension(AmbientDimension, site), site.Aggregate(Rational.Zero, (sum, x) => sum + (x * x))];

    private IEnumerable<ImmutableArray<int>> Simplices(int side) => IsCospherical
        ? lifted.Simplices
        : lifted.Complex.Facets.Where(facet => lifted.Complex.PlaneOf(facet).Entries[^1].Sign == side).Select(facet => facet.Base.ToImmutableArray());

    private ILookup<int, ImmutableArray<int>> Stars(int side) => stars.TryGetValue(side, out var known)
        ? known
        : stars[side] = Simplices(side).SelectMany(simplex => simplex.Select(site => (site, simplex))).ToLookup(pair => pair.site, pair => pair.simplex);

    private IEnumerable<int> Neighbours(int side, int site) => Stars(side)[site].SelectMany(simplex => simplex).Distinct();

    private Rational SquaredDistance(int site, IReadOnlyList<Rational> point) =>
        point.Zip(lifted.Points[site], (a, b) => (a - b) * (a - b)).Aggregate((sum, term) => sum + term);

    /// <summary>The squared distance is linear on the lifted hull, so a site that no neighbour beats is the best.</summary>
    private int? Climb(int side, IReadOnlyList<Rational> point)
    {
        IncrementalHull.OfDimension(AmbientDimension, point);
        if (Dimension < 0) return null;
        for (int site = Stars(side).First().Key; ;)
        {
            int best = Neighbours(side, site).Prepend(site).MaxBy(other => side * SquaredDistance(other, point));
            if (best == site) return site;
            site = best;
        }
    }
}

using System.Collections.Immutable;
using System.Numerics;
using RobustGeom.Numbers;
using RobustGeom.Polygons;

namespace RobustGeom.Hulls;

/// <summary>
/// The exact convex hull of rational points in any dimension, as in Seel, "Planar Nef Polyhedra and Generic Higher-dimensional Geometry".
/// Points may repeat, and span fewer dimensions than they have. They are numbered from 0 as they are given, repeats included.
/// One thread at a time may use it.
/// </summary>
public sealed class IncrementalHull
{
    private readonly List<ImmutableArray<Rational>> points = [];

    /// <summary>Starts with no point, in a space of one or more dimensions.</summary>
    public IncrementalHull(int ambientDimension)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(ambientDimension, 1);
        AmbientDimension = ambientDimension;
    }

    /// <summary>Adds many points in a scrambled order, which is fast whatever order they come in.</summary>
    public IncrementalHull(int ambientDimension, IEnumerable<IReadOnlyList<Rational>> points, CancellationToken cancellation = default)
        : this(ambientDimension)
    {
        foreach (IReadOnlyList<Rational> point in points) Register(point);

        // A point that is given again adds nothing, so the first of its numbers is the one that stands for it.
        var firsts = Enumerable.Range(0, this.points.Count).DistinctBy(number => this.points[number], SameCoordinates);
        foreach (int number in firsts.OrderBy(Scramble.Of)) Complex.Insert(number, cancellation);
    }

    /// <summary>The number of coordinates of each point.</summary>
    public int AmbientDimension { get; }

    /// <summary>The dimension of the hull: -1 if it is empty, 0 for a point, 1 for a segment, and so on.</summary>
    public int Dimension => Complex.Dimension;

    /// <summary>Every point that was given.</summary>
    public IReadOnlyList<ImmutableArray<Rational>> Points => points.AsReadOnly();

    /// <summary>Simplices of <see cref="Dimension"/> + 1 points that fill the hull. Their corners need not be extreme points.</summary>
    public IEnumerable<ImmutableArray<int>> Simplices => Complex.Bounded.Select(simplex => simplex.Vertices.ToImmutableArray());

    /// <summary>Simplices of <see cref="Dimension"/> points that fill its boundary. Neighbours may lie in one hyperplane.</summary>
    public IEnumerable<ImmutableArray<int>> Facets => Complex.Facets.Select(facet => facet.Base.ToImmutableArray());

    internal PlacingTriangulation Complex { get; } = new();

    private static EqualityComparer<ImmutableArray<Rational>> SameCoordinates { get; } =
        EqualityComparer<ImmutableArray<Rational>>.Create((a, b) => a.SequenceEqual(b), point => point.Aggregate(0, HashCode.Combine));

    /// <summary>Adds a point, and returns its number.</summary>
    /// <exception cref="ArgumentException">It has the wrong number of coordinates.</exception>
    public int Insert(IReadOnlyList<Rational> point)
    {
        Register(point);
        Complex.Insert(points.Count - 1, CancellationToken.None);
        return points.Count - 1;
    }

    /// <summary>The numbers of the points that lie inside no edge or face, in rising order.</summary>
    public ImmutableArray<int> ExtremePoints(CancellationToken cancellation = default)
    {
        if (Dimension < 1) return [.. Simplices.SelectMany(simplex => simplex)];
        var stars = Complex.Facets.SelectMany(facet => facet.Base.Select(vertex => (vertex, facet))).ToLookup(pair => pair.vertex, pair => pair.facet);
        return [.. stars.Where(IsExtreme).Select(star => star.Key).Order()];

        // The sum of the hyperplanes at a vertex touches the hull in just the smallest face that holds the vertex.
        bool IsExtreme(IGrouping<int, Simplex> star)
        {
            var sum = new BigInteger[AmbientDimension + 1];
            foreach (Simplex facet in star)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (var (i, entry) in Complex.PlaneOf(facet).Entries.Index()) sum[i] += entry;
            }

            IntegerVector support = new(sum);
            return star.SelectMany(facet => facet.Base).Distinct().All(other => other == star.Key || support.SignOfDot(Complex.Points[other]) < 0);
        }
    }

    /// <summary>The volume in the ambient dimension, which is zero for a hull of a lower one.</summary>
    public Rational Volume(CancellationToken cancellation = default)
    {
        if (Dimension < AmbientDimension) return 0;
        Rational[] terms = [.. Complex.Bounded.Select(simplex =>
        {
            cancellation.ThrowIfCancellationRequested();
            BigInteger weights = simplex.Vertices.Aggregate(BigInteger.One, (product, vertex) => product * Complex.Points[vertex].Entries[0]);
            return new Rational(BigInteger.Abs(Complex.PlaneOf(simplex).Dot(Complex.Points[simplex.Vertices[0]])), weights);
        })];
        return Rationals.Sum(terms, cancellation) / Enumerable.Range(1, Dimension).Aggregate(BigInteger.One, (product, factor) => product * factor);
    }

    /// <summary>Where a point lies. Inside and boundary are meant within the flat that the hull spans, so a hull of one point is all inside.</summary>
    public Side SideOf(IReadOnlyList<Rational> point)
    {
        IntegerVector sought = Homogeneous(point);
        if (Complex.Span?.Contains(sought) != true) return Side.Outside;
        List<Simplex> facets = Complex.Search(sought, leastSide: 0);
        return facets.Count == 0 ? Side.Inside : facets.Any(facet => Complex.PlaneOf(facet).SignOfDot(sought) > 0) ? Side.Outside : Side.Boundary;
    }

    /// <summary>The facets that a point lies strictly beyond.</summary>
    /// <exception cref="ArgumentException">The point is off the flat that the hull spans.</exception>
    public IReadOnlyList<ImmutableArray<int>> FacetsVisibleFrom(IReadOnlyList<Rational> point)
    {
        IntegerVector eye = Homogeneous(point);
        return Complex.Span?.Contains(eye) == true
            ? [.. Complex.Search(eye, leastSide: 1).Select(facet => facet.Base.ToImmutableArray())]
            : throw new ArgumentException("The point is off the flat that the hull spans.", nameof(point));
    }

    internal static IReadOnlyList<Rational> OfDimension(int dimension, IReadOnlyList<Rational> point) =>
        point.Count == dimension ? point : throw new ArgumentException($"A point has {point.Count} coordinates instead of {dimension}.", nameof(point));

    private IntegerVector Homogeneous(IReadOnlyList<Rational> point) => IntegerVector.OfPoint(OfDimension(AmbientDimension, point));

    private void Register(IReadOnlyList<Rational> point)
    {
        Complex.Points.Add(Homogeneous(point));
        points.Add([.. point]);
    }
}

using System.Collections.Immutable;
using RobustGeom.Delaunay;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Support;
using RobustGeom.Validation.Checking.Simplices;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks exactly that simplices are a Delaunay triangulation of some finite points, without computing one. They cover the hull once if
/// neighbours lie on opposite sides and the free sides bound a convex body. By Delaunay's lemma, only neighbours' spheres then need a test.
/// </summary>
public static class DelaunayCheck
{
    /// <summary>
    /// The mesh must have counter-clockwise triangles at z = 0. Its vertices must be the points, the ends of the constraints and their
    /// crossings, each once. Places count those vertices, or the points or constraints where one of these is missing.
    /// </summary>
    public static IReadOnlyList<Finding> InPlane(
        IEnumerable<ExactPoint2> points, Mesh triangles, IEnumerable<(ExactPoint2 From, ExactPoint2 To)>? constraints = null, CancellationToken cancellation = default)
    {
        ComplexDefects defects = new();
        (ExactPoint2 From, ExactPoint2 To)[] segments = [.. constraints ?? []];
        ExactPoint[] vertices = triangles.Points;
        Dictionary<ExactPoint, int> numbers = new(vertices.Length);
        foreach (var (index, vertex) in vertices.Index())
        {
            if (!vertex.IsFinite || vertex.Rounded.Z != 0 || !vertex.IsDoubleOn(2)) defects.Add(ComplexDefect.ForeignVertex, index);
            else if (!numbers.TryAdd(vertex, index)) defects.Add(ComplexDefect.RepeatedVertex, index);
        }

        bool[] isOwed = new bool[vertices.Length];
        foreach (var (index, point) in FinitePoints.Of([.. points, .. segments.SelectMany(segment => new[] { segment.From, segment.To })]).Index())
        {
            if (numbers.TryGetValue(point.Lifted, out int vertex)) isOwed[vertex] = true;
            else defects.Add(ComplexDefect.MissingVertex, index);
        }

        int[] corners = SimplexLists.Corners(triangles, defects);
        if (!defects.IsEmpty) return defects.ToFindings();
        ISpace space = KernelSpace.Of(vertices, 2);
        if ((space.Dimension == 2) != (corners.Length > 0)) defects.Add(ComplexDefect.WrongDimension);
        if (defects.IsEmpty && corners.Length > 0)
        {
            for (int face = 0; face < triangles.FaceCount; face++)
            {
                if (space.Orient(triangles.Face(face)) < 0) defects.Add(ComplexDefect.WrongWayRound, triangles.Face(face));
            }

            var kept = FollowConstraints(vertices, corners, [.. segments.Select(segment => (numbers[segment.From.Lifted], numbers[segment.To.Lifted]))], isOwed, defects, cancellation);
            if (defects.IsEmpty) Check(space, corners, isFurthest: false, side => kept.Contains((Math.Min(side[0], side[1]), Math.Max(side[0], side[1]))), defects, cancellation);
        }

        if (!defects.IsEmpty) return defects.ToFindings();
        foreach (int vertex in Enumerable.Range(0, vertices.Length).Where(vertex => !isOwed[vertex])) defects.Add(ComplexDefect.ForeignVertex, vertex);
        return defects.ToFindings();
    }

    /// <summary>Checks both the nearest-site and the furthest-site triangulation. Any finding is a fault in RobustGeom.</summary>
    public static IReadOnlyList<Finding> Run(DelaunayComplex complex, CancellationToken cancellation = default)
    {
        IReadOnlyList<Rational>[] sites = [.. complex.Sites.Select(site => (IReadOnlyList<Rational>)site)];
        return
        [
            .. InAnyDimension(sites, complex.Dimension, complex.NearestSimplices, isFurthest: false, cancellation),
            .. InAnyDimension(sites, complex.Dimension, complex.FurthestSimplices, isFurthest: true, cancellation),
        ];
    }

    internal static IReadOnlyList<Finding> InAnyDimension(
        IReadOnlyList<IReadOnlyList<Rational>> sites, int dimension, IEnumerable<ImmutableArray<int>> simplices, bool isFurthest, CancellationToken cancellation)
    {
        ComplexDefects defects = new();
        RationalSpace space = new(sites);
        int[] corners = SimplexLists.Corners(simplices, dimension + 1, space.Count, defects);
        if (dimension != space.Dimension || (dimension < 1 && corners.Length != dimension + 1)) defects.Add(ComplexDefect.WrongDimension);
        if (defects.IsEmpty && dimension > 0) Check(space, corners, isFurthest, _ => false, defects, cancellation);
        return defects.ToFindings();
    }

    private static void Check(ISpace space, int[] corners, bool isFurthest, Func<int[], bool> isConstrained, ComplexDefects defects, CancellationToken cancellation)
    {
        Gluing simplices = new(corners, space.Dimension + 1, cancellation);
        foreach (int slot in simplices.Crowded) defects.Add(ComplexDefect.UnmatchedSide, simplices.Side(slot));
        List<(int[] Side, int Inward)> free = [];
        for (int slot = 0; slot < corners.Length; slot++)
        {
            cancellation.ThrowIfCancellationRequested();
            int partner = simplices.Partners[slot];
            if (partner > slot) continue;
            int[] side = simplices.Side(slot), simplex = [.. side, corners[slot]];
            int inward = space.Orient(simplex);
            if (inward == 0) defects.Add(ComplexDefect.BadSimplex, simplex);
            else if (partner == Gluing.Free) free.Add((side, inward));
            else if (space.Orient([.. side, corners[partner]]) != -inward) defects.Add(ComplexDefect.Fold, side);
            else if (space.InSphere(simplex, corners[partner]) == (isFurthest ? -1 : 1) && !isConstrained(side)) defects.Add(ComplexDefect.NotDelaunay, side);
        }

        if (!defects.IsEmpty) return;
        Polytope boundary = new(space, [.. free.SelectMany(facet => facet.Side)], defects, cancellation);
        if (!defects.IsEmpty) return;
        foreach (var (_, (side, _)) in free.Index().Where(facet => boundary.Inward(facet.Index) != facet.Item.Inward)) defects.Add(ComplexDefect.Fold, side);

        // A site within the hull is inside the sphere of the simplex that holds it, and so inside every furthest-site sphere.
        int[] firsts = space.Firsts();
        IEnumerable<int> unused = firsts.Except(corners.Select(corner => firsts[corner]));
        foreach (int site in isFurthest ? boundary.Outside(unused) : unused) defects.Add(isFurthest ? ComplexDefect.PointOutside : ComplexDefect.MissingVertex, site);
    }

    /// <summary>The edges along the constraints, lower vertex first. A vertex that they pass in two directions is owed to the triangulation.</summary>
    private static HashSet<(int, int)> FollowConstraints(
        ExactPoint[] vertices, int[] corners, (int From, int To)[] constraints, bool[] isOwed, ComplexDefects defects, CancellationToken cancellation)
    {
        HashSet<(int, int)> kept = [];
        Dictionary<int, int> passedTowards = [];
        Buckets stars = new(constraints.Length > 0 ? corners : [], vertices.Length);
        foreach (var (index, (from, to)) in constraints.Index())
        {
            for (int at = from, next; at != to; at = next)
            {
                cancellation.ThrowIfCancellationRequested();
                next = Step(at, to);
                if (next < 0)
                {
                    defects.Add(ComplexDefect.MissingConstraint, index);
                    break;
                }

                kept.Add((Math.Min(at, next), Math.Max(at, next)));
                if (!isOwed[at] && !passedTowards.TryAdd(at, next)) isOwed[at] = Turn(at, next, passedTowards[at]) != Sign.Zero;
            }
        }

        return kept;

        Sign Turn(int a, int b, int c) => Orientation.Along(2, vertices[a], vertices[b], vertices[c]);

        int Step(int at, int to)
        {
            int way = ExactPoint.CompareXY(vertices[at], vertices[to]);
            foreach (int slot in stars[at])
            {
                foreach (int other in corners.AsSpan(slot - (slot % 3), 3))
                {
                    if (ExactPoint.CompareXY(vertices[at], vertices[other]) == way && ExactPoint.CompareXY(vertices[other], vertices[to]) != -way && Turn(at, to, other) == Sign.Zero) return other;
                }
            }

            return -1;
        }
    }
}

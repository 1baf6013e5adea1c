using System.Collections.Immutable;
using RobustGeom.Hulls;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Validation.Checking.Simplices;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks exactly that an answer is the convex hull of some finite points, without computing a hull. Places count the answer's vertices,
/// or the points where a finding is about one of those.
/// </summary>
public static class HullCheck
{
    /// <summary>The corners must be the extreme points, each once and counter-clockwise, from any start.</summary>
    public static IReadOnlyList<Finding> InPlane(IEnumerable<ExactPoint2> points, IEnumerable<ExactPoint2> corners, CancellationToken cancellation = default)
    {
        ComplexDefects defects = new();
        CheckRing(Array.ConvertAll(FinitePoints.Of(points), point => point.Lifted), [.. corners.Select(corner => corner.Lifted)], defects, isOriented: true, cancellation);
        return defects.ToFindings();
    }

    /// <summary>The mesh must be as <see cref="ConvexHull.InSpace"/> describes it, with its vertices in any order if it has faces.</summary>
    public static IReadOnlyList<Finding> InSpace(IEnumerable<ExactPoint> points, Mesh hull, CancellationToken cancellation = default)
    {
        ComplexDefects defects = new();
        ExactPoint[] given = FinitePoints.Of(points);
        if (hull.FaceCount == 0) CheckRing(given, hull.Points, defects, isOriented: false, cancellation);
        else CheckSurface(given, hull, defects, cancellation);
        return defects.ToFindings();
    }

    /// <summary>Checks the hull's dimension, facets, extreme points and volume. Any finding is a fault in RobustGeom.</summary>
    public static IReadOnlyList<Finding> Run(IncrementalHull hull, CancellationToken cancellation = default) =>
        InAnyDimension(hull.Points.Select(point => (IReadOnlyList<Rational>)point), hull.Dimension, hull.Facets, hull.ExtremePoints(cancellation), hull.Volume(cancellation), cancellation);

    internal static IReadOnlyList<Finding> InAnyDimension(
        IEnumerable<IReadOnlyList<Rational>> points, int dimension, IEnumerable<ImmutableArray<int>> facets, ImmutableArray<int> extreme, Rational volume, CancellationToken cancellation)
    {
        ComplexDefects defects = new();
        IReadOnlyList<Rational>[] given = [.. points];
        RationalSpace space = new(given);
        int[] corners = SimplexLists.Corners(facets, dimension, space.Count, defects);
        if (dimension != space.Dimension || (dimension < 1 && extreme.Length != dimension + 1)) defects.Add(ComplexDefect.WrongDimension);
        if (defects.IsEmpty && dimension > 0 && new Polytope(space, corners, defects, cancellation) is var polytope && defects.IsEmpty)
        {
            foreach (int point in polytope.Outside(Enumerable.Range(0, space.Count).Except(corners))) defects.Add(ComplexDefect.PointOutside, point);
            HashSet<int> truth = polytope.ExtremeVertices();
            foreach (int vertex in extreme.Where(vertex => !truth.Remove(vertex))) defects.Add(ComplexDefect.NotExtreme, vertex);
            foreach (int vertex in truth.Order()) defects.Add(ComplexDefect.MissingVertex, vertex);
        }

        bool isFull = given.Length > 0 && dimension == given[0].Count;
        if (defects.IsEmpty && volume != (isFull ? VolumeOfCones(space, corners, cancellation) : 0)) defects.Add(ComplexDefect.WrongVolume);
        return defects.ToFindings();
    }

    private static Rational VolumeOfCones(RationalSpace space, int[] corners, CancellationToken cancellation)
    {
        Rational[] cones = [.. corners.Chunk(space.Dimension).Select(facet =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Rational.Abs(space.Determinant([corners[0], .. facet]));
        })];
        return Enumerable.Range(1, space.Dimension).Aggregate(Rationals.Sum(cones, cancellation), (volume, factor) => volume / factor);
    }

    private static void CheckVertices(ExactPoint[] points, ExactPoint[] vertices, ComplexDefects defects)
    {
        HashSet<ExactPoint> seen = [], foreign = [.. vertices];
        foreign.ExceptWith(points);
        foreach (var (index, vertex) in vertices.Index())
        {
            if (foreign.Contains(vertex)) defects.Add(ComplexDefect.ForeignVertex, index);
            else if (!seen.Add(vertex)) defects.Add(ComplexDefect.RepeatedVertex, index);
        }
    }

    private static void CheckSurface(ExactPoint[] points, Mesh hull, ComplexDefects defects, CancellationToken cancellation)
    {
        CheckVertices(points, hull.Points, defects);
        int[] corners = SimplexLists.Corners(hull, defects);
        if (!defects.IsEmpty) return;

        ISpace space = KernelSpace.Of([.. hull.Points, .. points], 3);
        if (space.Dimension < 3) defects.Add(ComplexDefect.WrongDimension);
        if (!defects.IsEmpty) return;
        Polytope polytope = new(space, corners, defects, cancellation);
        if (!defects.IsEmpty) return;
        foreach (int face in Enumerable.Range(0, hull.FaceCount).Where(face => polytope.Inward(face) > 0)) defects.Add(ComplexDefect.WrongWayRound, hull.Face(face));
        foreach (int vertex in Enumerable.Range(0, hull.Points.Length).Except(polytope.ExtremeVertices())) defects.Add(ComplexDefect.NotExtreme, vertex);
        int[] firsts = space.Firsts();
        foreach (int point in polytope.Outside(Enumerable.Range(hull.Points.Length, points.Length).Where(point => firsts[point] == point)))
        {
            defects.Add(ComplexDefect.PointOutside, point - hull.Points.Length);
        }
    }

    /// <summary>A polygon, segment, point or nothing, in any plane of space. One that is oriented is seen from above.</summary>
    private static void CheckRing(ExactPoint[] points, ExactPoint[] ring, ComplexDefects defects, bool isOriented, CancellationToken cancellation)
    {
        CheckVertices(points, ring, defects);
        if (!defects.IsEmpty) return;
        (int axis, Sign way) = (2, Sign.Positive);
        if (ring.Length >= 3)
        {
            if (!isOriented) axis = Math.Max(0, Orientation.ViewAxis(ring[0], ring[1], ring[2], out way));
            if (ring.Any(corner => Orientation.Of(ring[0], ring[1], ring[2], corner) != Sign.Zero)) defects.Add(ComplexDefect.WrongDimension);
            else CheckTurns();
        }

        if (!defects.IsEmpty) return;
        for (int point = 0; point < points.Length; point++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!Holds(points[point])) defects.Add(ComplexDefect.PointOutside, point);
        }

        int Turn(int a, int b, in ExactPoint c) => (int)way * (int)Orientation.Along(axis, ring[a], ring[b], c);

        void CheckTurns()
        {
            int[] turns = [.. ring.Select((_, i) => Turn((i + ring.Length - 1) % ring.Length, i, ring[(i + 1) % ring.Length]))];
            if (turns.All(turn => turn < 0)) defects.Add(ComplexDefect.WrongWayRound);
            if (!defects.IsEmpty) return;
            foreach (var (i, turn) in turns.Index().Where(corner => corner.Item <= 0)) defects.Add(turn == 0 ? ComplexDefect.NotExtreme : ComplexDefect.NotConvex, i);

            // A star also turns left at every corner, but changes from falling to rising more than once.
            int Rise(int i) => ExactPoint.Compare(ring[(i + 1) % ring.Length], ring[i % ring.Length], (axis + 1) % 3) is var order and not 0
                ? order : ExactPoint.Compare(ring[(i + 1) % ring.Length], ring[i % ring.Length], (axis + 2) % 3);
            if (defects.IsEmpty && Enumerable.Range(0, ring.Length).Count(i => Rise(i) < 0 && Rise(i + 1) > 0) > 1) defects.Add(ComplexDefect.DoubleCover);
        }

        bool Holds(ExactPoint point)
        {
            if (ring.Length < 3)
            {
                return ring.Length > 0 && Orientation.AreCollinear(ring[0], ring[^1], point)
                    && Enumerable.Range(0, 3).All(on => ExactPoint.Compare(ring[0], point, on) * ExactPoint.Compare(ring[^1], point, on) <= 0);
            }

            if (Turn(0, 1, point) < 0 || Turn(0, ring.Length - 1, point) > 0) return false;
            int low = 1;
            for (int high = ring.Length - 1; high - low > 1;)
            {
                int middle = (low + high) / 2;
                (low, high) = Turn(0, middle, point) >= 0 ? (middle, high) : (low, middle);
            }

            return Turn(low, low + 1, point) >= 0 && (isOriented || Orientation.Of(ring[0], ring[1], ring[2], point) == Sign.Zero);
        }
    }
}

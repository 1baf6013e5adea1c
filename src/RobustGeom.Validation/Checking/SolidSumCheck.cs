using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Minkowski;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Support;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Validation.Checking;

/// <summary>
/// Checks an exact Minkowski sum of solids against the definition: p is in A + B exactly when A meets p - B. It builds no sum.
/// Every finding is a proof, but only so many points are tried, and a fault that none of them touches is missed.
/// </summary>
public static class SolidSumCheck
{
    // Far below any rounding of coordinates that have been brought near 1.
    private static readonly double Hair = Math.ScaleB(1, -120);

    /// <summary>
    /// The defects of the sum as a solid, if it has any but non-manifold contact. Otherwise <c>missing-point</c> and <c>extra-point</c>,
    /// among points on and just off its faces, its vertices, sums of the operands' vertices, and points spread through the true sum's box.
    /// </summary>
    /// <param name="a">The first operand.</param>
    /// <param name="b">The second operand.</param>
    /// <param name="sum">What is claimed to be their sum, with no rounding.</param>
    /// <param name="samples">The most points of each of those kinds.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidOperandException">An operand is not closed, or a face uses a missing or non-finite vertex.</exception>
    public static IReadOnlyList<Finding> Run(Mesh a, Mesh b, Mesh sum, int samples = 500, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(samples);
        (a, b) = (SolidSum.Resolved(a, 0, cancellation), SolidSum.Resolved(b, 1, cancellation));
        if (RoundingDamage.In(SolidCheck.Run(sum, weld: true, cancellation)) is [_, ..] defects) return defects;
        sum = SolidSum.Resolved(sum, 2, cancellation);
        int power = Scaling.PowerFor([.. a.Points, .. b.Points, .. sum.Points]);
        Solid large = new((a.FaceCount >= b.FaceCount ? a : b).ScaleB(power)), small = new((a.FaceCount >= b.FaceCount ? b : a).ScaleB(power)), claim = new(sum.ScaleB(power));
        ExactPoint[] probes = [.. OnSurface(claim.Mesh, samples), .. FromOperands(large.Mesh.Points, small.Mesh.Points, samples)];
        var answers = new (bool IsTrue, bool IsClaimed)[probes.Length];
        Work.InBatches(probes.Length, 16, (start, end) =>
        {
            for (int at = start; at < end; at++) answers[at] = (large.MeetsReflection(small, probes[at]), claim.Holds(probes[at]));
        }, cancellation);

        Tally missing = new(), extra = new();
        foreach (var (probe, (isTrue, isClaimed)) in probes.Zip(answers))
        {
            if (isTrue != isClaimed) (isTrue ? missing : extra).Add(probe, point => new() { Point = point.ScaleB(-power).Nearest });
        }

        List<Finding> findings = [];
        missing.ReportTo(findings, "missing-point", "A point of the true sum is not in the result.");
        extra.ReportTo(findings, "extra-point", "A point of the result is not in the true sum.");
        return findings;
    }

    private static IEnumerable<long> Spread(long count, int most) =>
        Enumerable.Range(0, (int)Math.Min(count, most)).Select(at => count <= most ? at : (long)((Int128)at * count / most));

    /// <summary>Vertices, centres of faces, and points just in front of those.</summary>
    internal static IEnumerable<ExactPoint> OnSurface(Mesh surface, int samples)
    {
        foreach (int vertex in Spread(surface.Points.Length, samples)) yield return surface.Points[vertex];
        foreach (int triangle in Spread(surface.FaceCount, samples))
        {
            var (p, q, r) = Corners.Of(surface.Corners, triangle);
            int axis = Orientation.ViewAxis(surface.Points[p], surface.Points[q], surface.Points[r], out var turn);
            ExactPoint centre = Constructions.Centroid(surface.Points[p], surface.Points[q], surface.Points[r]);
            double step = (int)turn * Hair;
            yield return centre;
            yield return centre.Plus(new(axis == 0 ? step : 0, axis == 1 ? step : 0, axis == 2 ? step : 0));
        }
    }

    private static IEnumerable<ExactPoint> FromOperands(ExactPoint[] a, ExactPoint[] b, int samples)
    {
        if (a.Length == 0 || b.Length == 0) yield break;
        foreach (long pair in Spread((long)a.Length * b.Length, samples)) yield return a[pair / b.Length].Plus(b[pair % b.Length]);
        Box first = Box.OfPoints(a), second = Box.OfPoints(b);
        Vec3 low = (Vec3)first.Min + second.Min, high = (Vec3)first.Max + second.Max;
        Dice dice = new("sum", 0);
        for (int at = 0; at < samples; at++) yield return new(dice.Real(low.X, high.X), dice.Real(low.Y, high.Y), dice.Real(low.Z, high.Z));
    }

    /// <summary>A clean solid, as a closed point set.</summary>
    internal sealed class Solid
    {
        private readonly WindingNumbers windings;

        // A vertex of each shell. Of two solids whose surfaces do not meet, one holds a whole shell of the other, or they are apart.
        private readonly ExactPoint[] marks;

        public Solid(Mesh mesh)
        {
            (Mesh, windings) = (mesh, new(mesh));
            DisjointSets shells = new(mesh.Points.Length);
            for (int corner = 0; corner < mesh.Corners.Length; corner++) shells.Union(mesh.Corners[corner], mesh.Corners[Corners.Next(corner)]);
            marks = [.. mesh.Points.Where((_, vertex) => shells.Find(vertex) == vertex)];
        }

        public Mesh Mesh { get; }

        public bool Holds(ExactPoint point)
        {
            List<int> near = [];
            windings.Tree.Search(new(point.Rounded, point.Rounded), near);
            return near.Exists(triangle => IsOn(Triangle(Mesh.Points, triangle), point)) || windings.At(point) > 0;
        }

        /// <summary>Whether this solid has a point in common with p less the other.</summary>
        public bool MeetsReflection(Solid other, ExactPoint p)
        {
            if (other.marks.Any(mark => Holds(p.Plus(mark.Negated()))) || marks.Any(mark => other.Holds(p.Plus(mark.Negated())))) return true;
            ExactPoint[] reflected = Array.ConvertAll(other.Mesh.Points, point => p.Plus(point.Negated()));
            List<int> near = [];
            for (int triangle = 0; triangle < other.Mesh.FaceCount; triangle++)
            {
                ExactPoint[] moved = other.Triangle(reflected, triangle);
                windings.Tree.Search(Box.OfPoints(moved), near);
                if (near.Exists(own => TriangleIntersection.Intersects(Triangle(Mesh.Points, own), moved))) return true;
            }

            return false;
        }

        private static bool IsOn(ExactPoint[] triangle, ExactPoint point)
        {
            if (Orientation.Of(triangle[0], triangle[1], triangle[2], point) != 0) return false;
            int axis = Orientation.ViewAxis(triangle[0], triangle[1], triangle[2], out var turn);
            return Enumerable.Range(0, 3).All(edge => (int)Orientation.Along(axis, triangle[edge], triangle[(edge + 1) % 3], point) != -(int)turn);
        }

        private ExactPoint[] Triangle(ExactPoint[] points, int triangle) => Array.ConvertAll(Mesh.Face(triangle).ToArray(), vertex => points[vertex]);
    }
}

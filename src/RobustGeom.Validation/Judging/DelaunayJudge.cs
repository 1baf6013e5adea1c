using RobustGeom.Delaunay;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Predicates;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging;

/// <summary>
/// Whether triangles are a Delaunay triangulation of some points: they have just those corners, cover the hull once, and have empty circles.
/// Any triangulation that is Delaunay for points moved by the tolerance passes, whether it shows the moved points or the given ones.
/// </summary>
internal static class DelaunayJudge
{
    /// <summary>The verdict, and the confirmed witness of a wrong one. The hull is one closed ring, which may be flat.</summary>
    public static (Verdict Verdict, DelaunayWitness? Witness) Judge(
        ExactPoint[] points, PlanarShape hull, PlanarShape result, double tolerance, CancellationToken cancellation = default)
    {
        if (!result.Polygons.All(TriangulationJudge.IsTriangle)) return (Verdict.Wrong, new(DelaunayFault.Malformed, null));
        bool isFlat = hull.Area().Sign == 0, isExact = true;
        ExactPoint2[] given = [.. points.Distinct().Select(point => new ExactPoint2(point))], corners = [.. result.Vertices.Distinct()];
        IEnumerable<DelaunayWitness> suspects = corners.Except(given).Select(corner => new DelaunayWitness(DelaunayFault.ForeignVertex, corner))
            .Concat(isFlat ? [] : given.Except(corners).Select(point => new DelaunayWitness(DelaunayFault.LostPoint, point)))
            .Concat(Encroachments(given, result, cancellation));

        // These are faults for sure, so the checker only weighs them against the tolerance.
        foreach (var suspect in suspects)
        {
            cancellation.ThrowIfCancellationRequested();
            isExact = false;
            if (!IsSlight(suspect, result, tolerance) && Holds(suspect)) return (Verdict.Wrong, suspect);
        }

        var (verdict, found) = TriangulationJudge.Search(isFlat ? PlanarShape.Empty : hull, result, tolerance, forgivesSlivers: true, cancellation);
        if (found is null) return (isExact ? verdict : Verdict.Pass, null);
        DelaunayWitness witness = new(found.Kind == CoverFault.Gap ? DelaunayFault.Gap : DelaunayFault.Overlap, found.Point);
        return Holds(witness) ? (Verdict.Wrong, witness) : throw new InvalidOperationException($"The checker turned down {witness}.");

        bool Holds(DelaunayWitness claim) => DelaunayWitnessChecker.Holds(claim, points, hull, result, tolerance);
    }

    /// <summary>
    /// Whether doubles show that the checker would forgive a point in a circle: from whichever of the four points the determinant is taken,
    /// it is below a part of the checker's bound. On a rounded circle there are thousands of these.
    /// </summary>
    private static bool IsSlight(DelaunayWitness suspect, PlanarShape result, double tolerance)
    {
        if (suspect.Triangle is not int at) return false;
        ExactPoint2[] four = [suspect.Point!.Value, .. result.Polygons[at].Rings[0].Take(3)];
        return four.All(point => point.IsDouble) && four.All(origin =>
        {
            Vec3[] u = [.. four.Where(point => point != origin).Select(point => (Vec3)point.Lifted.Nearest - origin.Lifted.Nearest)];
            double[] lengths = Array.ConvertAll(u, vector => Math.Abs(vector.X) + Math.Abs(vector.Y));
            double determinant = Enumerable.Range(0, 3).Sum(i => u[i].Dot(u[i]) * u[(i + 1) % 3].Cross(u[(i + 2) % 3]).Z);
            return (Math.Abs(determinant) / (lengths[0] * lengths[1] * lengths[2] * lengths.Sum())) + 1e-14 < 8 * tolerance / lengths.Max()
                && lengths.Min() > 1e-60 && lengths.Max() < 1e60;
        });
    }

    /// <summary>The points that are strictly inside a triangle's circle.</summary>
    private static IEnumerable<DelaunayWitness> Encroachments(ExactPoint2[] given, PlanarShape result, CancellationToken cancellation)
    {
        foreach (var (at, t) in result.Rings.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            Sign turn = Orientation.Of(t[0], t[1], t[2]);
            if (turn == Sign.Zero) continue;
            foreach (ExactPoint2 point in given.Where(point => !t.Contains(point) && SitePlane.InCircle(t[0].Lifted, t[1].Lifted, t[2].Lifted, point.Lifted) == (int)turn))
            {
                yield return new(DelaunayFault.InCircle, point, at);
            }
        }
    }
}

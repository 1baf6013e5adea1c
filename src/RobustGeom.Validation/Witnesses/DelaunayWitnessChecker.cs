using PeterO.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Witnesses;

/// <summary>Confirms a <see cref="DelaunayWitness"/> that has a point, on PeterO.Numbers and with no triangulation of its own.</summary>
internal static class DelaunayWitnessChecker
{
    /// <summary>The hull is a hint, as for <see cref="HullOracle"/>.</summary>
    public static bool Holds(DelaunayWitness witness, ExactPoint[] points, PlanarShape hull, PlanarShape triangles, double tolerance)
    {
        if (witness.Point is not { IsFinite: true } point) return false;
        Site site = Site.Of(point.Lifted);
        Site[] given = Array.ConvertAll(points, Site.Of);
        Site[][] result = [.. triangles.Rings.Select(ring => ring.Take(3).Select(corner => Site.Of(corner.Lifted)).ToArray())];
        var corners = result.SelectMany(triangle => triangle);
        return witness.Kind switch
        {
            DelaunayFault.ForeignVertex => IsNear(corners, 0) && !IsNear(given, tolerance),
            DelaunayFault.LostPoint => IsNear(given, 0) && !IsNear(corners, 2 * tolerance) && result.Any(triangle => FirmTurn(triangle, tolerance) != 0),
            DelaunayFault.InCircle => IsNear(given, 0) && witness.Triangle is int at && (uint)at < result.Length && IsFirmlyInCircle(result[at], site, tolerance),
            DelaunayFault.Gap => HullOracle.InPlane(points, hull, tolerance).Holds(site) && Cover() == 0,
            DelaunayFault.Overlap => Cover() > 1,
            _ => false,
        };

        bool IsNear(IEnumerable<Site> sites, double distance) =>
            !double.IsFinite(distance) || sites.Any(other => Proximity.IsWithin(distance, site, other, other, other));

        int? Cover() => new Outline(triangles).ComesWithin(tolerance, site)
            ? null
            : result.Count(triangle => Proximity.IsWithin(0, site, triangle[0], triangle[1], triangle[2]));
    }

    /// <summary>The way a triangle turns, or 0 unless moving its corners by the tolerance surely leaves that as it is.</summary>
    private static int FirmTurn(Site[] triangle, double tolerance) => FirmSign(triangle, tolerance, (u, slack) => (u[0].Cross(u[1]).Z, Drift(slack, u[0], u[1])));

    private static bool IsFirmlyInCircle(Site[] triangle, Site point, double tolerance) =>
        FirmTurn(triangle, tolerance) * FirmSign([point, .. triangle], tolerance, (u, slack) =>
        {
            var (value, drift) = (EFloat.Zero, EFloat.Zero);
            for (int i = 0; i < 3; i++)
            {
                Triple own = u[i], next = u[(i + 1) % 3], last = u[(i + 2) % 3];
                (value, drift) = (value + (own.SquaredLength * next.Cross(last).Z), drift + Drift(slack, own, own, next, last));
            }

            return (value, drift);
        }) > 0;

    /// <summary>
    /// The sign of an alternating function of points, written in the vectors from the first to the others, if it outweighs its drift.
    /// Each point is tried as the first, since the bound is tightest where the vectors are short.
    /// </summary>
    private static int FirmSign(Site[] sites, double tolerance, Func<Triple[], EFloat, (EFloat Value, EFloat Drift)> function)
    {
        for (int first = 0; first < sites.Length; first++)
        {
            Site[] swapped = [.. sites];
            (swapped[0], swapped[first]) = (swapped[first], swapped[0]);
            var (vectors, scale) = Site.SeenFrom(swapped[0], swapped[1..]);
            EFloat move = EFloat.FromDouble(tolerance) * scale;
            var (value, drift) = function(vectors, move + move);
            if ((value.Abs() - drift).Sign > 0) return first == 0 ? value.Sign : -value.Sign;
        }

        return 0;
    }

    /// <summary>How far a product of dot and cross products of these vectors can change when each changes by the slack.</summary>
    private static EFloat Drift(EFloat slack, params Triple[] factors)
    {
        var (before, after) = (EFloat.One, EFloat.One);
        foreach (EFloat length in factors.Select(factor => factor.X.Abs() + factor.Y.Abs())) (before, after) = (before * length, after * (length + slack));
        return after - before;
    }
}

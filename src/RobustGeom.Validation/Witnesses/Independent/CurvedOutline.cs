using PeterO.Numbers;
using RobustGeom.CurvedShapes;
using RobustGeom.Polygons;

namespace RobustGeom.Validation.Witnesses.Independent;

/// <summary>The checker's questions to a finite path of Bézier curves, answered by halving control polygons without rounding.</summary>
internal static class CurvedOutline
{
    private const int MostHalvings = 200;

    /// <summary>Whether the path fills a point. Null unless all its curves are proved to be farther from the point than the clearance.</summary>
    public static bool? Holds(CurvedPath path, Site point, double clearance)
    {
        int? winding = 0;
        foreach (PathPiece piece in path.Pieces)
        {
            var (controls, scale) = SeenFrom(point, piece);
            EFloat distance = EFloat.FromDouble(clearance) * scale;
            if ((winding += Crossings(controls, distance * distance, MostHalvings)) is null) return null;
        }

        return path.Fill switch { FillRule.EvenOdd => winding % 2 != 0, FillRule.NonZero => winding != 0, _ => null };
    }

    /// <summary>Whether a piece has length, and is at the point for a parameter from 0 to 1.</summary>
    public static bool Carries(PathPiece piece, double parameter, Site point)
    {
        Triple[] row = SeenFrom(point, piece).Offsets;
        if (parameter is not (>= 0 and <= 1) || row.All(control => control.IsZero)) return false;
        while (row.Length > 1) row = Mixed(row, EFloat.FromDouble(parameter));
        return row[0].IsZero;
    }

    private static (Triple[] Offsets, EFloat Scale) SeenFrom(Site point, PathPiece piece) => Site.SeenFrom(point, [.. piece.Points.Select(control => Site.Of(control.Lifted))]);

    /// <summary>
    /// Of a ray along x from the origin, raised a little. A curve lies in the hull of its control points. Once those are all beyond a line that
    /// is clear of the origin, so is the curve, and it winds as its chord does.
    /// </summary>
    private static int? Crossings(Triple[] controls, EFloat squaredClearance, int halvings)
    {
        Triple from = controls[0], to = controls[^1];
        if (from.SquaredLength.CompareTo(squaredClearance) <= 0) return null;
        EFloat bound = squaredClearance * from.SquaredLength;
        if (controls.Select(from.Dot).All(along => along.Sign > 0 && (along * along).CompareTo(bound) > 0))
        {
            int rise = (to.Y.Sign > 0 ? 1 : 0) - (from.Y.Sign > 0 ? 1 : 0);
            return rise == from.Cross(to).Z.Sign ? rise : 0;
        }

        if (halvings == 0) return null;
        Triple[] first = new Triple[controls.Length], second = new Triple[controls.Length];
        for (Triple[] row = controls; row.Length > 0; row = Mixed(row, EFloat.Create(1, -1))) (first[^row.Length], second[row.Length - 1]) = (row[0], row[^1]);
        return Crossings(first, squaredClearance, halvings - 1) is { } count ? count + Crossings(second, squaredClearance, halvings - 1) : null;
    }

    private static Triple[] Mixed(Triple[] row, EFloat share) => [.. row.Zip(row.Skip(1), (a, b) => a - ((a - b) * share))];
}

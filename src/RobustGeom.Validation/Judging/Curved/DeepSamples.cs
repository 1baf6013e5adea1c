using RobustGeom.Points;

namespace RobustGeom.Validation.Judging.Curved;

/// <summary>
/// Sweeps a square along some curves, and finds a point on the rim of every bounded region that it leaves untouched, however small.
/// A monotone curve sweeps a figure whose outline is two copies of it and sides of the squares at its ends.
/// Each such region has a corner where two of these outlines cross. Copies that were moved alike all face one way and cannot enclose it alone,
/// so their crossings, which are countless where curves overlap, are not needed.
/// </summary>
internal static class DeepSamples
{
    // Chords that cross at an end are not to be lost to rounding.
    private const double Overhang = 1e-6;

    /// <summary>The first crossing that passes a test. Many crossings lie within what some other curve sweeps, which the test must tell.</summary>
    /// <param name="curves">They make closed loops.</param>
    /// <param name="reach">Half the side of the square.</param>
    /// <param name="error">How far a chord may be from the curve that it stands for.</param>
    /// <param name="accepts">The test.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Vec3? First(IEnumerable<Cubic> curves, double reach, double error, Func<Vec3, bool> accepts, CancellationToken cancellation)
    {
        Vec3[] corners = [new(reach, reach, 0), new(-reach, reach, 0), new(-reach, -reach, 0), new(reach, -reach, 0)];
        Cubic[] parts = [.. curves.Select(curve => (curve.A.X, curve.A.Y).CompareTo((curve.D.X, curve.D.Y)) > 0 ? curve.Reversed : curve).Distinct().SelectMany(curve => curve.MonotoneParts())];
        Vec3[] ends = [.. parts.SelectMany(part => new[] { part.A, part.D }).Distinct()];
        var copies = parts.SelectMany((part, owner) => corners.Select((corner, at) => (Curve: part.Moved(corner), Owner: owner, Facing: at))
            .Where(copy => copy.Facing % 2 == ((part.D.X > part.A.X) == (part.D.Y > part.A.Y) ? 1 : 0)));
        var sides = ends.SelectMany((end, owner) => corners.Select((corner, at) => (Curve: Cubic.Of(end + corner, end + corners[(at + 1) % 4]), Owner: ~owner, Facing: ~at)));
        var outlines = copies.Concat(sides).OrderBy(outline => outline.Curve.Low.X).ToList();
        foreach (Vec3 corner in ends.SelectMany(end => corners.Select(offset => end + offset)).Where(accepts)) return corner;
        for (int i = 0; i < outlines.Count; i++)
        {
            for (int j = i + 1; j < outlines.Count && outlines[j].Curve.Low.X <= outlines[i].Curve.High.X; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                var (a, b) = (outlines[i], outlines[j]);
                if (a.Owner != b.Owner && a.Facing != b.Facing && Crossing(a.Curve, b.Curve, error, accepts) is { } found) return found;
            }
        }

        return null;
    }

    private static Vec3? Crossing(in Cubic a, in Cubic b, double error, Func<Vec3, bool> accepts)
    {
        if (AreApart(a, b, error)) return null;
        Vec3 u = a.D - a.A, v = b.D - b.A;
        bool isFirstFlat = a.IsFlat(error), isSecondFlat = b.IsFlat(error);
        if (!isFirstFlat || !isSecondFlat)
        {
            bool splitsFirst = isSecondFlat || (!isFirstFlat && u.Dot(u) >= v.Dot(v));
            var (first, second) = (splitsFirst ? a : b).Halves();
            return Crossing(first, splitsFirst ? b : a, error, accepts) ?? Crossing(second, splitsFirst ? b : a, error, accepts);
        }

        double turn = u.Cross(v).Z, s = (b.A - a.A).Cross(v).Z / turn, t = (b.A - a.A).Cross(u).Z / turn;
        return s is >= -Overhang and <= 1 + Overhang && t is >= -Overhang and <= 1 + Overhang && a.A + (u * s) is var point && accepts(point) ? point : null;
    }

    /// <summary>By their boxes, or by the strips along the first one's chord.</summary>
    private static bool AreApart(in Cubic a, in Cubic b, double margin)
    {
        Vec3 before = b.Low - a.High, after = a.Low - b.High;
        if (before.X > margin || before.Y > margin || after.X > margin || after.Y > margin) return true;
        Vec3 origin = a.A, normal = new(a.A.Y - a.D.Y, a.D.X - a.A.X, 0);
        var (mine, theirs) = (Strip(a), Strip(b));
        return Math.Max(theirs.Low - mine.High, mine.Low - theirs.High) > margin * (Math.Abs(normal.X) + Math.Abs(normal.Y));

        (double Low, double High) Strip(in Cubic curve)
        {
            double p = normal.Dot(curve.A - origin), q = normal.Dot(curve.B - origin), r = normal.Dot(curve.C - origin), s = normal.Dot(curve.D - origin);
            return (Math.Min(Math.Min(p, q), Math.Min(r, s)), Math.Max(Math.Max(p, q), Math.Max(r, s)));
        }
    }
}

using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;
using RobustGeom.Validation.Witnesses.Independent;

namespace RobustGeom.Validation.Judging;

/// <summary>Finds the moments at which a point may be deep in a moving solid, for the <see cref="SweepOracle"/> to confirm.</summary>
internal sealed class Trails(Mesh triangles, Motion[] motions, double margin, CancellationToken cancellation)
{
    private const int MostChords = 1024, MostMoments = 64;

    // How far through a stay in the solid to look: its middle first.
    private static readonly Rational[] Depths = [new(1, 2), 0, 1, new(1, 4), new(3, 4), new(1, 8), new(3, 8), new(5, 8), new(7, 8)];

    private readonly WindingNumbers windings = new(triangles);

    /// <summary>Moments at which the point is inside, spread over all its stays there.</summary>
    public IEnumerable<Moment> Inside(ExactPoint point)
    {
        var stays = Enumerable.Range(0, motions.Length).SelectMany(motion => Stays(point, motion)).ToList();
        int stride = 1 + (2 * stays.Count / MostMoments);
        return (from depth in Depths from stay in stays.Where((_, at) => at % stride == stride / 2) select stay(depth)).Take(MostMoments);
    }

    /// <summary>The parts of the trail's chords that lie in the solid, each as a function of the way through it.</summary>
    private IEnumerable<Func<Rational, Moment>> Stays(ExactPoint point, int index)
    {
        Motion motion = motions[index];
        double needed = motion.IsPlain ? 1 : Math.Sqrt(8 * motion.Bend(point.Nearest) / (margin + motion.Slack(point.Nearest)));
        int chords = needed < MostChords ? 1 + (int)(motion.IsPlain ? 0 : needed) : MostChords;
        for (int next = 0; next < chords; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            int chord = next;
            ExactPoint from = Place(chord), to = Place(chord + 1);
            if (!from.IsFinite || !to.IsFinite) continue;
            List<Rational> cuts = [.. Crossings(from, to).Append(0).Append(1).Distinct().Order()];
            if (cuts.Count == 2 && windings.At(from) <= 0 && windings.At(to) <= 0) continue;
            RationalVector origin = RationalVector.Of(from), way = RationalVector.Of(to) - origin;
            foreach (var (enters, leaves) in cuts.Zip(cuts.Skip(1)))
            {
                if (windings.At(Through(Depths[0]).Place) > 0) yield return Through;

                Moment Through(Rational depth)
                {
                    Rational share = enters + ((leaves - enters) * depth);
                    return new(index, (chord + share.ToDouble()) / chords, (origin + (way * share)).ToPoint());
                }
            }
        }

        ExactPoint Place(int stop) => motion.IsPlain
            ? point.Plus((stop == 0 ? motion.From : motion.To).Translation.Negated())
            : motion.Back(point.Nearest, (double)stop / chords).ToPoint();
    }

    /// <summary>The shares of a segment at which it meets a triangle that it does not lie along.</summary>
    private IEnumerable<Rational> Crossings(ExactPoint from, ExactPoint to)
    {
        List<int> near = [];
        windings.Tree.Search(new Box(from.Rounded, from.Rounded).Including(to.Rounded), near);
        foreach (int triangle in near)
        {
            var (p, q, r) = Corners.Of(triangles.Corners, triangle);
            ExactPoint a = triangles.Points[p], b = triangles.Points[q], c = triangles.Points[r];
            if (Orientation.Of(a, b, c, from) == Orientation.Of(a, b, c, to)) continue;
            int[] sides = [(int)Orientation.Of(from, to, a, b), (int)Orientation.Of(from, to, b, c), (int)Orientation.Of(from, to, c, a)];
            if (sides.Min() * sides.Max() < 0) continue;
            RationalVector corner = RationalVector.Of(a), start = RationalVector.Of(from), normal = (RationalVector.Of(b) - corner).Cross(RationalVector.Of(c) - corner);
            yield return normal.Dot(corner - start) / normal.Dot(RationalVector.Of(to) - start);
        }
    }
}

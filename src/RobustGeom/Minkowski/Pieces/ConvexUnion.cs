using RobustGeom.Meshes;
using RobustGeom.Minkowski.Convex;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Support;

namespace RobustGeom.Minkowski.Pieces;

/// <summary>
/// The exact union of many convex solids. Each facet loses what the other solids hide, and the rest is stitched.
/// Unlike an arrangement, this spends nothing on crossings deep inside, which are nearly all of them.
/// </summary>
internal static class ConvexUnion
{
    private const int SolidsPerBatch = 4;

    /// <summary>A result as clean as that of a Boolean.</summary>
    public static Mesh Of(IReadOnlyList<Polytope> solids, CancellationToken cancellation) => OfSums(solids, [Polytope.Origin], cancellation);

    /// <summary>The union of the sums of each first with each second.</summary>
    public static Mesh OfSums(IReadOnlyList<Polytope> firsts, IReadOnlyList<Polytope> seconds, CancellationToken cancellation)
    {
        if (firsts.Count == 0 || seconds.Count == 0) return Mesh.Empty;
        int power = Scaling.PowerFor(firsts.Concat(seconds).SelectMany(shape => shape.Points));
        (firsts, seconds) = ([.. firsts.Select(shape => shape.ScaleB(power))], [.. seconds.Select(shape => shape.ScaleB(power))]);
        Cover cover = new(firsts, seconds, cancellation);
        List<Remnant>[] batches = Work.Gather(checked(firsts.Count * seconds.Count), SolidsPerBatch, (start, end) =>
        {
            Cover.Trimmer trimmer = new(cover, cancellation);
            List<Remnant> remnants = [];
            List<(int, int)> corners = [];
            for (int pair = start; pair < end; pair++)
            {
                ConvexSum sum = new(firsts[pair / seconds.Count], seconds[pair % seconds.Count]);
                foreach (SumFacet whole in sum.Facets(cancellation))
                {
                    sum.Outline(whole, corners);
                    Facet facet = new(whole.Normal, [.. corners.Select(sum.PointAt)]);
                    if (trimmer.Exposed(facet) is [_, ..] parts) remnants.Add(new(facet, parts));
                }
            }

            return remnants;
        }, cancellation);
        return Stitcher.Join(batches.SelectMany(batch => batch), cancellation).ScaleB(-power);
    }
}

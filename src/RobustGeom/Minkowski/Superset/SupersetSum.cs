using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Minkowski.Pieces;
using RobustGeom.Minkowski.Trimming;
using RobustGeom.Support;

namespace RobustGeom.Minkowski.Superset;

/// <summary>The ways from the facet superset of two clean solids, neither empty, to the boundary of their sum.</summary>
internal sealed class SupersetSum
{
    private const int FacetsPerBatch = 64, Samples = 32;

    private readonly int power;
    private readonly Facet[] facets;
    private readonly Interior interior;
    private readonly CancellationToken cancellation;

    public SupersetSum(Mesh a, Mesh b, CancellationToken cancellation)
    {
        (power, this.cancellation) = (Scaling.PowerFor([.. a.Points, .. b.Points]), cancellation);
        Surface first = new(a.ScaleB(power), cancellation), second = new(b.ScaleB(power), cancellation);
        (facets, interior) = (FacetSuperset.Of(first, second, cancellation), new(first, second, cancellation));
    }

    /// <summary>Takes from each facet what lies inside the sum.</summary>
    public Mesh Trimmed() => Joined(Remnants((trimmer, at) => interior.OnBoundary(trimmer, facets[at])));

    /// <summary>As <see cref="Trimmed"/>, but keeps at once a facet that lies wholly on an envelope, if a sample shows that enough do to pay for looking.</summary>
    public Mesh TrimmedWhereUnseen()
    {
        Envelopes envelopes = new(facets, cancellation);
        int seen = Enumerable.Range(0, Samples).Count(sample => envelopes.IfInPlainView(facets[(long)sample * facets.Length / Samples]) is not null);
        return 2 * seen < Samples ? Trimmed() : Joined(Remnants((trimmer, at) => envelopes.IfInPlainView(facets[at]) is { } whole ? [whole] : interior.OnBoundary(trimmer, facets[at])));
    }

    /// <summary>Keeps what lies on the six envelopes, once all the rest is proved to be inside the sum.</summary>
    /// <exception cref="InvalidInputException">The sum has a fold.</exception>
    public Mesh Enveloped()
    {
        Envelopes envelopes = new(facets, cancellation);
        var folds = new ConvexPolygon?[facets.Length];
        Remnant[] remnants = Remnants((trimmer, at) =>
        {
            var (seen, unseen) = envelopes.Divide(facets[at]);
            if (unseen.Count > 0) folds[at] = interior.OnBoundary(trimmer, facets[at], unseen).FirstOrDefault();
            return seen;
        });

        // The first in order is named, whichever thread found it.
        return Array.Find(folds, fold => fold is not null) is not { } first ? Joined(remnants) : throw new InvalidInputException(
            $"the method envelopes needs a sum without fold, but the boundary at {first.InnerPoint().ScaleB(-power).Nearest} cannot be seen along any axis");
    }

    private Mesh Joined(Remnant[] remnants) => Stitcher.Join(remnants, cancellation).ScaleB(-power);

    private Remnant[] Remnants(Func<Cover.Trimmer, int, List<ConvexPolygon>> keep)
    {
        var remnants = new Remnant[facets.Length];
        Work.InBatches(facets.Length, FacetsPerBatch, (start, end) =>
        {
            Cover.Trimmer trimmer = interior.NewTrimmer(cancellation);
            for (int at = start; at < end; at++) remnants[at] = new(facets[at], keep(trimmer, at));
        }, cancellation);
        return remnants;
    }
}

using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Judging.Search;
using RobustGeom.Validation.Witnesses;

namespace RobustGeom.Validation.Judging;

/// <summary>What judging a shape needs to know of its kind. A part is a triangle of the result, or an edge in the plane.</summary>
/// <param name="Bounds">Whether a part has area, or length in the plane. Others bound nothing, so they cannot be stray.</param>
/// <param name="Stage">Makes the scene from the parts that are near the operands, and its size.</param>
/// <param name="Confirmed">The witness as it is to be reported, or null if the independent checker rejects it.</param>
/// <param name="IsOffTruth">Whether that checker finds a point of the result to be farther than the tolerance from the true boundary.</param>
/// <param name="PlaceOf">A point of a part, in the user's terms.</param>
internal sealed record ShapeKind(
    Func<int, bool> Bounds,
    Func<Mesh, double, Scene> Stage,
    Func<Witness, Witness?> Confirmed,
    Func<ExactPoint, bool> IsOffTruth,
    Func<int, ExactPoint, Place> PlaceOf)
{
    /// <summary>Makes the scene with <see cref="Standard{TShape}.AllWalls"/>, if there are more walls than the first scene has.</summary>
    public Func<Mesh, double, Scene>? FullStage { get; init; }
}

/// <summary>Runs the searches on one well-formed result, and lets through only what the independent checker confirms.</summary>
internal sealed class ShapeJudge
{
    // After the checker has turned down so many points of a scene that lacks some walls, it is cheaper to search with them all.
    private const int MostMisses = 8;

    // A point that is clear of all walls is turned down only for a part that is thinner than the tolerance, and there may be thousands.
    private const int MostExcuses = 100;

    private readonly ShapeKind kind;
    private readonly Scene scene;
    private readonly List<IFaultSearch> searches;
    private readonly Func<List<IFaultSearch>>? fullSearches;

    // The parts that the scene has, and the corners of the others that bound something.
    private readonly List<int> nearParts = [];
    private readonly List<(int Part, ExactPoint Point)> farCorners = [];

    public ShapeJudge(ShapeKind kind, Mesh parts, double largestCoordinate, double tolerance, CancellationToken cancellation)
    {
        this.kind = kind;

        // A corner far outside the operands is stray at sight, and would overflow the search.
        double size = Math.Max(largestCoordinate, tolerance);
        List<int> corners = [];
        for (int part = 0; part < parts.FaceCount; part++)
        {
            int far = -1;
            foreach (int vertex in parts.Face(part)) far = ((Vec3)parts.Points[vertex].Nearest).LargestMagnitude > 4 * size ? vertex : far;
            if (far >= 0 && kind.Bounds(part)) farCorners.Add((part, parts.Points[far]));
            if (far >= 0) continue;
            nearParts.Add(part);
            corners.AddRange(parts.Face(part));
        }

        Mesh near = new(parts.Points, [.. corners], null);
        scene = kind.Stage(near, size);
        searches = SearchLadder.For(scene, tolerance, cancellation);
        if (kind.FullStage is { } full) fullSearches = () => SearchLadder.For(full(near, size), tolerance, cancellation);
    }

    /// <summary>
    /// The proof that the result is wrong, if there is one, with the promise of regularity noted.
    /// A result that winds just as the truth does can only be wrong by stray sheets.
    /// </summary>
    public Witness? Judge(bool windsAlike, PromiseSheet promises)
    {
        Witness? witness = FindWitness(windsAlike);
        bool isRegular = witness?.Kind != WitnessKind.StraySurface && farCorners.Count == 0 && !searches.Exists(search => search.HasLeftovers);
        promises.Note(Promises.Regular, isRegular, () => [ReportLeftovers()]);
        return witness;
    }

    private Witness? FindWitness(bool windsAlike)
    {
        Witness? rejected = null;
        var candidates = Candidates(searches, windsAlike);
        foreach (Candidate candidate in fullSearches is null ? candidates : Widened(candidates, windsAlike).Select(one => one with { IsCertain = false }))
        {
            var witness = new Witness(candidate.Kind, candidate.Point.ScaleB(-scene.Power), candidate.Other?.ScaleB(-scene.Power));
            if (kind.Confirmed(witness) is { } confirmed) return confirmed;
            rejected ??= candidate.IsCertain ? witness : null;
        }

        return rejected is null ? null : throw new InvalidOperationException($"The search and the checker disagree on {rejected}.");
    }

    /// <summary>Some candidates that may be near a wall that their scene lacks and, if there were any, those of the full scene.</summary>
    private IEnumerable<Candidate> Widened(IEnumerable<Candidate> hopeful, bool windsAlike)
    {
        bool isAny = false;
        foreach (Candidate candidate in hopeful.Take(MostMisses))
        {
            isAny = true;
            yield return candidate;
        }

        foreach (Candidate candidate in isAny ? Candidates(fullSearches!(), windsAlike).Take(MostExcuses) : []) yield return candidate;
    }

    /// <summary>Cheapest first. No search starts until those before it are spent.</summary>
    private IEnumerable<Candidate> Candidates(List<IFaultSearch> ladder, bool windsAlike)
    {
        foreach (var (_, point) in farCorners) yield return new(WitnessKind.StraySurface, point.ScaleB(scene.Power));
        foreach (IFaultSearch search in ladder)
        {
            foreach (Candidate stray in search.StraySurface()) yield return stray;
            if (windsAlike) continue;
            foreach (Candidate region in search.WrongRegions()) yield return region;
        }
    }

    private Finding ReportLeftovers()
    {
        var near = searches.Find(search => farCorners.Count == 0 && search.HasLeftovers)?.Leftovers() ?? [];
        var found = farCorners
            .Concat(near.DistinctBy(place => place.Triangle).Select(place => (Part: nearParts[place.Triangle], Point: place.Point.ScaleB(-scene.Power))))
            .ToList();
        if (!kind.IsOffTruth(found[0].Point)) throw new InvalidOperationException($"The search and the checker disagree on leftover surface at {found[0].Point}.");
        return new Finding(
            "leftover-surface",
            "A sheet or an inner wall lies farther than the tolerance from the true boundary.",
            found.Count,
            [.. found.Take(Tally.MostPlaces).Select(place => kind.PlaceOf(place.Part, place.Point))]);
    }
}

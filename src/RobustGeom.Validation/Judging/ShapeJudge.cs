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
    /// <summary>
    /// Make scenes with more and more walls, the last with <see cref="Standard{TShape}.AllWalls"/>. They are also given the parts that reach
    /// away from the true boundary.
    /// </summary>
    public IReadOnlyList<Func<Mesh, double, IEnumerable<int>, Scene>> WiderStages { get; init; } = [];
}

/// <summary>Runs the searches on one well-formed result, and lets through only what the independent checker confirms.</summary>
internal sealed class ShapeJudge
{
    // After the checker has turned down so many points of a scene that lacks some walls, it is cheaper to search with more.
    private const int MostMisses = 8;

    // A point that is clear of all walls is turned down only for a part that is thinner than the tolerance, and there may be thousands.
    private const int MostExcuses = 100;

    private readonly ShapeKind kind;
    private readonly Scene scene;
    private readonly List<IFaultSearch> searches;
    private readonly Func<Scene>[] widerScenes;
    private readonly double tolerance;
    private readonly CancellationToken cancellation;

    // The parts that the scene has, and the corners of the others that bound something.
    private readonly List<int> nearParts = [];
    private readonly List<(int Part, ExactPoint Point)> farCorners = [];

    public ShapeJudge(ShapeKind kind, Mesh parts, double largestCoordinate, double tolerance, CancellationToken cancellation)
    {
        (this.kind, this.tolerance, this.cancellation) = (kind, tolerance, cancellation);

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
        widerScenes = [.. kind.WiderStages.Select(stage => (Func<Scene>)(() => stage(near, size, LeftoverParts())))];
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
        foreach (Candidate candidate in widerScenes.Length == 0 ? Candidates(searches, windsAlike) : Widened(windsAlike))
        {
            var witness = new Witness(candidate.Kind, candidate.Point.ScaleB(-scene.Power), candidate.Other?.ScaleB(-scene.Power));
            if (kind.Confirmed(witness) is { } confirmed) return confirmed;
            rejected ??= candidate.IsCertain ? witness : null;
        }

        return rejected is null ? null : throw new InvalidOperationException($"The search and the checker disagree on {rejected}.");
    }

    /// <summary>
    /// A few candidates of each scene in turn, for as long as there are any. None is certain: it may be near a wall that its scene lacks.
    /// But a scene with no candidate settles it, since more walls only leave fewer deep points.
    /// </summary>
    private IEnumerable<Candidate> Widened(bool windsAlike)
    {
        for (int stage = 0; stage <= widerScenes.Length; stage++)
        {
            var ladder = stage == 0 ? searches : SearchLadder.For(widerScenes[stage - 1](), tolerance, cancellation);
            bool isAny = false;
            foreach (Candidate candidate in Candidates(ladder, windsAlike).Take(stage == widerScenes.Length ? MostExcuses : MostMisses))
            {
                isAny = true;
                yield return candidate with { IsCertain = false };
            }

            if (!isAny) yield break;
        }
    }

    /// <summary>The parts that reach away from the true boundary.</summary>
    private IEnumerable<int> LeftoverParts() => (searches.Find(search => search.HasLeftovers)?.Leftovers() ?? []).Select(place => nearParts[place.Triangle]).Distinct();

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

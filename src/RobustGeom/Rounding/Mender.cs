using RobustGeom.Intersections;
using RobustGeom.Points;

namespace RobustGeom.Rounding;

/// <summary>
/// Removes defects by small edits that keep every vertex on the grid. Each edit amounts to splitting some triangles and moving
/// one vertex a known distance, which is added to its error.
/// </summary>
internal sealed class Mender
{
    // A sweep that removes less than this share of the defects is not repeated.
    private const int LeastGain = 32;

    // A triangle that crosses hundreds of others is tried against only the first few.
    private const int PartnersTried = 7;

    private static readonly Vec3[] Directions =
    [
        .. Enumerable.Range(0, 27).Select(i => new Vec3((i % 3) - 1, (i / 3 % 3) - 1, (i / 9) - 1)).OrderBy(step => step.Length).Skip(1),
    ];

    private readonly FloatGrid grid;
    private readonly int unit;
    private readonly EditableSurface surface;
    private readonly Defects defects;
    private readonly Edit edit;
    private readonly CancellationToken cancellation;

    // What has been tried in this sweep, and is not tried again for each further defect beside it.
    private readonly HashSet<(Kind, int, int, int)> tried = [];

    private double cap;
    private bool avoidsPinches;

    /// <summary>Errors are in units of 2^<paramref name="unit"/>.</summary>
    public Mender(TrackedSurface start, List<(int, int)> crossings, FloatGrid grid, int unit, CancellationToken cancellation)
    {
        (this.grid, this.unit, this.cancellation) = (grid, unit, cancellation);
        surface = new(start, cancellation);
        (defects, edit) = (new(surface, grid, crossings), new(surface));
    }

    private enum Kind { Merge, Bend, Flip, Nudge }

    public TrackedSurface Surface => surface.ToTracked();

    /// <summary>The largest error that any edit has made, even one whose triangles are gone.</summary>
    public double LargestError { get; private set; }

    /// <summary>Edits until nothing helps, the least harmful first, and lets no error pass the limit. Returns the weight of what is left.</summary>
    public int Mend(double limit, bool keepManifold)
    {
        // At first errors are held to the ulps of the place, so that a huge part far away does not coarsen a small one near the origin.
        avoidsPinches = keepManifold;
        Sweep(Math.Min(2, limit), inLocalUlps: true, nudge: false);
        Sweep(Math.Min(2, limit), inLocalUlps: true, nudge: true);
        Sweep(limit, inLocalUlps: true, nudge: true);
        Sweep(limit * 0.75, inLocalUlps: false, nudge: true);
        Sweep(limit, inLocalUlps: false, nudge: true);
        if (!keepManifold) return defects.Weight;

        avoidsPinches = false;
        Sweep(limit, inLocalUlps: false, nudge: true);
        avoidsPinches = true;
        Unpinch(Math.Min(2, limit));
        Unpinch(limit);
        return defects.Weight;
    }

    private static Corners[] TurnsOf(Corners t) => [t, t.Rotated, t.Rotated.Rotated];

    private void Sweep(double limit, bool inLocalUlps, bool nudge)
    {
        for (int before = int.MaxValue; defects.Weight > 0 && defects.Weight < before - (before / LeastGain);)
        {
            before = defects.Weight;
            tried.Clear();
            for (int triangle = 0; triangle < surface.Count; triangle++)
            {
                while (defects.Spoil(triangle))
                {
                    cancellation.ThrowIfCancellationRequested();
                    int[] involved = [triangle, .. defects.PartnersOf(triangle).Take(PartnersTried)];
                    cap = inLocalUlps ? Math.ScaleB(limit, Math.Min(UlpExponentOf(involved) - unit, 0)) : limit;
                    if (!Snap(triangle, involved) && !(nudge && surface[triangle].Corners.Vertices().Any(Nudge))) break;
                }
            }
        }
    }

    /// <summary>Where rounding has made the surface touch itself, pulls the fans apart or collapses what is between them.</summary>
    private void Unpinch(double limit)
    {
        cap = limit;
        tried.Clear();
        for (int vertex = 0; vertex < surface.Errors.Count; vertex++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Fans.Extra(surface.Around(vertex)) == 0) continue;
            List<Corners> rest = surface.Around(vertex);
            bool isDone = surface.Star(vertex).ToList().Exists(triangle => Snap(triangle, [triangle]));
            while (!isDone && rest.Count > 0) isDone = Nudge(Fans.TakeOne(rest));
        }
    }

    private bool Snap(int triangle, int[] involved)
    {
        Corners[] turns = TurnsOf(surface[triangle].Corners);
        int[] vertices = [.. involved.SelectMany(t => surface[t].Corners.Vertices()).Distinct()];
        return turns.Any(turn => vertices.Any(other => other != turn.P && (Merge(turn.P, other) || Merge(other, turn.P))))
            || turns.Any(turn => vertices.Any(other => other != turn.P && other != turn.Q && Bend(Math.Min(turn.P, turn.Q), Math.Max(turn.P, turn.Q), other)))
            || turns.Any(turn => Flip(triangle, turn));
    }

    private bool Merge(int vertex, int target)
    {
        // One vertex fewer is progress too, and often lets the next edit succeed.
        double error = surface.Errors[vertex] + Gaps.Between(At(vertex), At(target), unit);
        return error <= cap && tried.Add((Kind.Merge, vertex, target, 0)) && Make(edit.Move(surface.Around(vertex), target), levelWillDo: true, error, target);
    }

    private bool Bend(int a, int b, int vertex)
    {
        if (!tried.Add((Kind.Bend, a, b, vertex))) return false;
        double error = Gaps.ToEdge(At(vertex), At(a), At(b), unit, out double along) + ErrorAlong(a, b, along);
        return error <= cap && Make(edit.Bend(a, b, vertex), levelWillDo: false, error, vertex);
    }

    private bool Flip(int triangle, Corners abc)
    {
        foreach (int other in surface.Star(abc.Q))
        {
            var (b, a, d) = surface[other].Corners.From(abc.Q);
            if (a != abc.P || !tried.Add((Kind.Flip, Math.Min(triangle, other), Math.Max(triangle, other), 0))) continue;
            double error = Gaps.BetweenEdges(At(a), At(b), At(abc.R), At(d), unit, out double along) + ErrorAlong(a, b, along);
            if (error <= cap && Make(edit.Flip(triangle, other, abc, d), levelWillDo: false, error, abc.R, d)) return true;
        }

        return false;
    }

    private bool Nudge(int vertex) => tried.Add((Kind.Nudge, vertex, 0, 0)) && Nudge(surface.Around(vertex));

    private bool Nudge(List<Corners> fans)
    {
        // A vertex near the origin could take far smaller steps, but they would not show beside the errors of its neighbours.
        int vertex = fans[0].P;
        double ulp = Math.ScaleB(1, UlpExponentOf(surface.Star(vertex)));
        for (int ulps = 1; ulps <= 4; ulps *= 2)
        {
            foreach (Vec3 direction in Directions)
            {
                ExactPoint point = grid.Nearest((At(vertex) + (direction * (ulps * ulp))).ToPoint());
                double error = surface.Errors[vertex] + Gaps.Between(At(vertex), point.Rounded, unit);
                if (error <= cap && surface.VertexAt(point) is var target && target != vertex && Make(edit.Move(fans, target), levelWillDo: false, error, target)) return true;
            }
        }

        return false;
    }

    private bool Make(Edit change, bool levelWillDo, double error, params ReadOnlySpan<int> moved)
    {
        int pinches = avoidsPinches ? change.Pinches() : 0;
        if (pinches > 0 || !defects.TryMake(change, levelWillDo || pinches < 0)) return false;
        foreach (int vertex in moved) surface.Errors[vertex] = Math.Max(surface.Errors[vertex], error);
        LargestError = Math.Max(LargestError, error);
        return true;
    }

    private Point3 At(int vertex) => surface.Points[vertex].Rounded;

    private double ErrorAlong(int a, int b, double along) => surface.Errors[a] + (along * (surface.Errors[b] - surface.Errors[a]));

    private int UlpExponentOf(IEnumerable<int> triangles) => grid.UlpExponent(triangles.Max(triangle => surface[triangle].Box.Size()));
}

using RobustGeom.Intersections;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Spatial;

namespace RobustGeom.Perturbation.Moving;

/// <summary>Cuts a surface into terrains: connected parts that no vertical line meets twice, so that none crosses itself.</summary>
internal sealed class Terrains
{
    private const int AxisDraws = 8;

    private readonly Corners[] facets;
    private readonly Dictionary<int, Point2> shadows = [];
    private readonly Dictionary<(int From, int To), int> leftOf = [];
    private readonly int[] turns, terrainOf;
    private readonly NearBoxes near;

    private Terrains(Attempt attempt, int[] surface, ExactPoint[] points)
    {
        facets = Array.ConvertAll(surface, facet => attempt.Surfaces[facet]);
        double size = attempt.Surfaces.Size + attempt.Reach;
        for (int draw = 0; turns is null || (draw < AxisDraws && turns.Contains(0)); draw++)
        {
            Vec3[] rows = Axes.Draw(attempt.Chance).Rows;
            foreach (int vertex in facets.SelectMany(facet => new[] { facet.P, facet.Q, facet.R }))
            {
                Vec3 point = ((Vec3)points[vertex].Rounded - points[facets[0].P].Rounded) / size;
                shadows[vertex] = new(rows[0].Dot(point), rows[1].Dot(point));
            }

            turns = Array.ConvertAll(facets, facet => Turn(facet.P, facet.Q, facet.R));
        }

        // An edge that several facets run along in one direction leads nowhere.
        foreach (var (facet, (p, q, r)) in facets.Index())
        {
            foreach (var edge in (ReadOnlySpan<(int, int)>)[(p, q), (q, r), (r, p)]) leftOf[edge] = leftOf.ContainsKey(edge) ? -1 : facet;
        }

        near = new(Array.ConvertAll(facets, facet => Box.Around(Lifted(facet.P), Lifted(facet.Q), Lifted(facet.R))), attempt.Cancellation);
        terrainOf = [.. facets.Select(_ => -1)];

        Point3 Lifted(int vertex) => new(shadows[vertex].X, shadows[vertex].Y, 0);
    }

    /// <summary>The facets of each terrain, seen along axes that are drawn so that no facet is vertical.</summary>
    public static List<int[]> Of(Attempt attempt, int[] surface, ExactPoint[] points)
    {
        Terrains cutter = new(attempt, surface, points);
        List<int[]> terrains = [];
        for (int seed = 0; seed < surface.Length; seed++)
        {
            attempt.Cancellation.ThrowIfCancellationRequested();
            if (cutter.terrainOf[seed] < 0) terrains.Add([.. cutter.Grow(seed).Select(facet => surface[facet])]);
        }

        return terrains;
    }

    private int Turn(int a, int b, int c) => (int)Orientation.Of(shadows[a], shadows[b], shadows[c]);

    /// <summary>Grows breadth first. The terrain is named after its seed.</summary>
    private List<int> Grow(int seed)
    {
        List<int> members = [seed];
        HashSet<int> vertices = [facets[seed].P, facets[seed].Q, facets[seed].R];
        terrainOf[seed] = seed;
        for (int at = 0; at < members.Count && turns[seed] != 0; at++)
        {
            Corners own = facets[members[at]];
            for (int side = 0; side < 3; side++, own = own.Rotated)
            {
                int next = leftOf.GetValueOrDefault((own.Q, own.P), -1);
                if (next < 0 || terrainOf[next] >= 0 || turns[next] != turns[seed]) continue;

                // A terrain that came back to touch itself at a vertex would get two connectors on one edge there.
                int apex = facets[next].From(own.Q).R;
                if ((vertices.Contains(apex) && !Holds(apex, own.P) && !Holds(own.Q, apex)) || Overlaps(next, seed)) continue;
                terrainOf[next] = seed;
                members.Add(next);
                vertices.Add(apex);
            }
        }

        return members;

        bool Holds(int from, int to) => leftOf.GetValueOrDefault((from, to), -1) is >= 0 and var facet && terrainOf[facet] == seed;
    }

    private bool Overlaps(int facet, int terrain)
    {
        foreach (int other in near[facet])
        {
            if (terrainOf[other] == terrain && !IsBeyondASide(facet, other) && !IsBeyondASide(other, facet)) return true;
        }

        return false;
    }

    private bool IsBeyondASide(int facet, int other)
    {
        Corners own = facets[other];
        var (p, q, r) = facets[facet];
        for (int side = 0; side < 3; side++, own = own.Rotated)
        {
            if (Turn(own.P, own.Q, p) != turns[other] && Turn(own.P, own.Q, q) != turns[other] && Turn(own.P, own.Q, r) != turns[other]) return true;
        }

        return false;
    }
}

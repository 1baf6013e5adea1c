using RobustGeom.Intersections;
using RobustGeom.Perturbation.Detecting;
using RobustGeom.Points;
using RobustGeom.Spatial;
using RobustGeom.Support;

namespace RobustGeom.Perturbation.Moving;

/// <summary>
/// Removes vertex-facet and edge-edge degeneracies inside each surface. Vertices are placed in order. One that is too near to what is
/// there already is drawn again in a ball round its given place.
/// </summary>
internal sealed class LocalStep
{
    // The first draws ask for the wide clearance, and the rest make do with epsilon.
    private const int WideDraws = 8, Draws = 24, MostLiftings = 4;

    private readonly Attempt attempt;
    private readonly Surfaces surfaces;
    private readonly ExactPoint[] start, points;
    private readonly double radius;
    private readonly Buckets cornersAt;
    private readonly bool[] isPlaced, ownsEdge;
    private readonly List<int> blamed = [];

    private LocalStep(Attempt attempt, ExactPoint[] start, double radius)
    {
        (this.attempt, surfaces, this.start, points, this.radius) = (attempt, attempt.Surfaces, start, [.. start], radius);
        int[] corners = surfaces.CornerList;
        (cornersAt, isPlaced) = (new(corners, points.Length), new bool[points.Length]);
        HashSet<(int, int)> edges = new(corners.Length / 2);
        ownsEdge = [.. corners.Select((from, at) => edges.Add((Math.Min(from, corners[Corners.Next(at)]), Math.Max(from, corners[Corners.Next(at)]))))];
    }

    /// <summary>The new places of the vertices, or null if some vertex found none.</summary>
    public static ExactPoint[]? Run(Attempt attempt, ExactPoint[] start, double radius) => new LocalStep(attempt, start, radius).PlaceAll();

    private ExactPoint[]? PlaceAll()
    {
        Clearance wide = attempt.WideClearance(radius), narrow = attempt.ClearanceOf(attempt.Options.Epsilon);
        int[] liftings = new int[points.Length];
        Stack<int> waiting = new(Enumerable.Range(0, points.Length).Reverse());
        while (waiting.TryPop(out int vertex))
        {
            attempt.Cancellation.ThrowIfCancellationRequested();
            isPlaced[vertex] = true;
            int draw = liftings[vertex] == 0 ? 0 : 1;
            for (; draw < Draws; draw++)
            {
                if (draw > 0) points[vertex] = attempt.Moved(start[vertex], attempt.Draw(radius));
                if (IsClear(vertex, draw < WideDraws ? wide : narrow)) break;
            }

            if (draw < Draws) continue;

            // No move of this vertex helps an edge that is pinched at its other end. The thesis rules that out by a far larger radius.
            foreach (int other in blamed.Prepend(vertex).Distinct().Where(other => isPlaced[other]))
            {
                if (++liftings[other] > MostLiftings) return null;
                isPlaced[other] = false;
                waiting.Push(other);
            }
        }

        return points;
    }

    /// <summary>Tests the vertex, and the edges and facets that it completes, against all that is placed in its surface.</summary>
    private bool IsClear(int vertex, Clearance clearance)
    {
        int[] corners = surfaces.CornerList;
        ReadOnlySpan<int> star = cornersAt[vertex];
        foreach (int corner in star)
        {
            int facet = corner / 3;
            bool isFirst = corner == star[0];
            Corners own = surfaces[facet].From(vertex), part = PlacedPart(own, vertex);
            if (!isFirst && part.Q == vertex && part.R == vertex) continue;
            Box reach = NearBoxes.Padded(BoxOf(part), clearance.Distance);
            bool hasNext = ownsEdge[corner] && isPlaced[own.Q], hasPrevious = ownsEdge[Corners.Previous(corner)] && isPlaced[own.R];
            foreach (int near in attempt.Near[facet])
            {
                Corners other = surfaces[near];
                if (surfaces.SurfaceOf[other.P] != surfaces.SurfaceOf[vertex] || !reach.Meets(BoxOf(other))) continue;
                if (isFirst && IsTooNear(vertex, other, clearance)) return false;
                for (int their = 3 * near; their < (3 * near) + 3; their++)
                {
                    int from = corners[their], to = corners[Corners.Next(their)];
                    if (!isPlaced[from] || from == vertex) continue;
                    if (cornersAt[from][0] == their && reach.Holds(points[from].Rounded) && IsTooNear(from, own, clearance)) return false;
                    if (!ownsEdge[their] || !isPlaced[to] || to == vertex) continue;
                    if ((hasNext && AreTooNear(vertex, own.Q, from, to, clearance)) || (hasPrevious && AreTooNear(vertex, own.R, from, to, clearance))) return false;
                }
            }
        }

        return true;
    }

    private Box BoxOf(Corners corners) => Box.Around(points[corners.P].Rounded, points[corners.Q].Rounded, points[corners.R].Rounded);

    /// <summary>The facet with a stand-in for each corner that is not placed.</summary>
    private Corners PlacedPart(Corners facet, int standIn) => new(isPlaced[facet.P] ? facet.P : standIn, isPlaced[facet.Q] ? facet.Q : standIn, isPlaced[facet.R] ? facet.R : standIn);

    /// <summary>Tests a vertex against the point, edge or triangle that the facet's other placed corners make.</summary>
    private bool IsTooNear(int vertex, Corners facet, Clearance clearance)
    {
        if (facet.Has(vertex)) facet = facet.From(vertex) with { P = facet.From(vertex).Q };
        int placed = isPlaced[facet.P] ? facet.P : isPlaced[facet.Q] ? facet.Q : facet.R;
        var (p, q, r) = PlacedPart(facet, placed);
        return isPlaced[placed] && clearance.IsBroken(points[vertex], points[p], points[q], points[r]) && Blame(vertex, p, q, r);
    }

    private bool AreTooNear(int vertex, int end, int from, int to, Clearance clearance) =>
        end != from && end != to && clearance.IsBrokenBySegments(points[vertex], points[end], points[from], points[to]) && Blame(vertex, end, from, to);

    private bool Blame(params ReadOnlySpan<int> vertices)
    {
        blamed.Clear();
        blamed.AddRange(vertices);
        return true;
    }
}

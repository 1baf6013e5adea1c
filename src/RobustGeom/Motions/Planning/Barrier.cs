using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Motions.Planning;

/// <summary>
/// Finds a closed polygon of colliding positions that parts two free ones. Open convex sets part two points just when a cycle of them,
/// each overlapping the next, crosses the segment between the points an odd number of times.
/// </summary>
internal static class Barrier
{
    /// <summary>Its corners, or null if there is none. Each side lies within one piece.</summary>
    public static ExactPoint2[]? Between(ForbiddenSpace space, ExactPoint2 start, ExactPoint2 goal, CancellationToken cancellation)
    {
        ExactPoint2[][] pieces = space.Pieces;
        bool[] isOnLine = Array.ConvertAll(pieces, piece => OpenPolygons.Straddles(piece, start, goal)), isOdd = new bool[pieces.Length];
        int[] parents = [.. pieces.Select(_ => -1)];
        for (int root = 0; root < pieces.Length; root++)
        {
            if (parents[root] >= 0 || !isOnLine[root]) continue;
            parents[root] = root;
            for (Queue<int> queue = new([root]); queue.TryDequeue(out int a);)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (int b in space.Near(pieces[a]))
                {
                    bool mayCross = isOnLine[a] || isOnLine[b];
                    if (b == a || (parents[b] >= 0 && !mayCross && isOdd[a] == isOdd[b]) || !OpenPolygons.Overlap(pieces[a], pieces[b])) continue;
                    bool arrivesOdd = isOdd[a] ^ (mayCross && space.Common(a, b) is var door && Crosses(a, door) != Crosses(b, door));
                    if (parents[b] < 0)
                    {
                        (parents[b], isOdd[b]) = (a, arrivesOdd);
                        queue.Enqueue(b);
                    }
                    else if (isOdd[b] != arrivesOdd)
                    {
                        return Cycle(a, b);
                    }
                }
            }
        }

        return null;

        // From the middle of a piece to a point in it. A point on the line counts as to its right.
        bool Crosses(int piece, ExactPoint2 door) => isOnLine[piece] && OpenPolygons.Middle(pieces[piece]) is var middle
            && (Orientation.Of(start, goal, middle) == Sign.Positive) != (Orientation.Of(start, goal, door) == Sign.Positive)
            && Orientation.Of(middle, door, start) != Orientation.Of(middle, door, goal);

        ExactPoint2[] Cycle(int a, int b)
        {
            List<int> up = Lineage(a), down = Lineage(b);
            int shared = up.Intersect(down).Count();
            int[] ring = [.. up[..^(shared - 1)], .. Enumerable.Reverse(down[..^shared])];
            ExactPoint2[] doors = [.. ring.Select((piece, i) => space.Common(piece, ring[(i + 1) % ring.Length]))];
            return [.. Obstacles.SidesOf(doors).Where(side => side.From != side.To).Select(side => side.From)];
        }

        List<int> Lineage(int piece)
        {
            List<int> line = [piece];
            while (parents[line[^1]] != line[^1]) line.Add(parents[line[^1]]);
            return line;
        }
    }
}

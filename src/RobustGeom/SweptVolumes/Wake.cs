using RobustGeom.Intersections;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Support;

namespace RobustGeom.SweptVolumes;

/// <summary>
/// A closed surface whose winding number is positive wherever a moving solid has been. The vertices move one at a time, so each triangle at a
/// vertex sweeps a tetrahedron. The surface is the boundary of the solid at its start, plus that of each tetrahedron in front of its triangle.
/// </summary>
/// <remarks>
/// Faces between two such tetrahedra cancel, and are never made. That leaves the rear of the first copy, the front of the last, the strips
/// swept by edges between front and rear, and a copy of a triangle wherever it slides from the one to the other.
/// </remarks>
internal sealed class Wake
{
    private readonly int[] corners;
    private readonly Buckets stars;
    private readonly ExactPoint[] places;

    // Each vertex's number in the output at its present place, or -1. The tally is scratch: the strips still owed along each edge of one vertex.
    private readonly int[] numbers, tally;

    // Whether the present copy of a triangle is owed to the output.
    private readonly bool[] isFront;

    private readonly List<ExactPoint> points = [];
    private readonly List<int> facets = [];

    public Wake(int[] corners, ExactPoint[] start)
    {
        (this.corners, stars, places) = (corners, new(corners, start.Length), [.. start]);
        (numbers, tally, isFront) = (new int[start.Length], new int[start.Length], new bool[corners.Length / 3]);
        Restart();
    }

    /// <summary>The triangles so far, less the last copy.</summary>
    public int Count => facets.Count / 3;

    public void MoveTo(ExactPoint[] next)
    {
        for (int vertex = 0; vertex < places.Length; vertex++)
        {
            if (next[vertex] != places[vertex]) Move(vertex, next[vertex]);
        }
    }

    /// <summary>The surface so far. A new one starts where the solid now is.</summary>
    public Mesh Close()
    {
        for (int triangle = 0; triangle < isFront.Length; triangle++)
        {
            var (p, q, r) = Corners.Of(corners, triangle);
            if (isFront[triangle]) Add(Number(p), Number(q), Number(r), 1);
        }

        Mesh surface = new([.. points], [.. facets], null);
        Restart();
        return surface;
    }

    private void Restart()
    {
        Array.Fill(numbers, -1);
        Array.Fill(isFront, true);
        points.Clear();
        facets.Clear();
    }

    private void Move(int vertex, in ExactPoint target)
    {
        foreach (int corner in stars[vertex])
        {
            int p = corners[Corners.Next(corner)], q = corners[Corners.Previous(corner)], side = (int)Orientation.Of(places[vertex], places[p], places[q], target);

            // A flat tetrahedron may be counted or not, and no change makes the fewest faces.
            ref bool isAhead = ref isFront[corner / 3];
            if (side != 0 && side > 0 != isAhead)
            {
                Add(Number(vertex), Number(p), Number(q), -side);
                isAhead = side > 0;
            }

            if (isAhead) (tally[p], tally[q]) = (tally[p] + 1, tally[q] - 1);
        }

        int arrival = -1;
        foreach (int corner in stars[vertex])
        {
            // The surface is closed, so each neighbour comes next in some triangle.
            int neighbour = corners[Corners.Next(corner)];
            if (tally[neighbour] == 0) continue;
            if (arrival < 0) arrival = Append(target);
            Add(Number(vertex), Number(neighbour), arrival, tally[neighbour]);
            tally[neighbour] = 0;
        }

        (places[vertex], numbers[vertex]) = (target, arrival);
    }

    private int Number(int vertex) => numbers[vertex] >= 0 ? numbers[vertex] : numbers[vertex] = Append(places[vertex]);

    private int Append(in ExactPoint point)
    {
        points.Add(point);
        return points.Count - 1;
    }

    private void Add(int p, int q, int r, int times)
    {
        for (int copy = 0; copy < Math.Abs(times); copy++) facets.AddRange(times > 0 ? [p, q, r] : [p, r, q]);
    }
}

using System.Collections.Immutable;
using RobustGeom.Hulls;
using RobustGeom.Points;

namespace RobustGeom.Optimization;

/// <summary>
/// Welzl, "Smallest Enclosing Disks (Balls and Ellipsoids)". Only corners of the hull take part, so no three points are collinear.
/// </summary>
/// <param name="freedom">How many points on its boundary fix a shape.</param>
/// <param name="through">The smallest shape with some points on its boundary, which come counter-clockwise.</param>
/// <param name="excess">Positive when a point is outside a shape, and zero on its boundary.</param>
/// <param name="cancellation">Stops the work.</param>
internal sealed class MoveToFront<TShape>(int freedom, Func<RationalVector2[], TShape> through, Func<TShape, RationalVector2, int> excess, CancellationToken cancellation)
{
    /// <summary>The smallest shape round the points, and some that need it all and of which none can be spared.</summary>
    public (TShape Shape, ImmutableArray<ExactPoint2> Support) Enclose(IEnumerable<ExactPoint2> points)
    {
        Corner[] corners = [.. ConvexHull.InPlane(points, cancellation).Select((point, index) => new Corner(index, RationalVector2.Of(point)))];
        TShape whole = Smallest(corners.OrderBy(corner => Scramble.Of(corner.Index)));

        // Where more points lie on the boundary than fix it, those that the recursion ends with may have a smaller shape of their own.
        Corner[] rim = Array.FindAll(corners, corner => excess(whole, corner.At) == 0);
        List<Corner> support = [];
        for (TShape shape = through([]); Array.Find(rim, corner => excess(shape, corner.At) > 0) is { } outside; shape = Smallest(support))
        {
            support.Add(outside);
            foreach (Corner member in support.ToArray())
            {
                if (excess(Smallest(support.Where(other => other != member)), member.At) <= 0) support.Remove(member);
            }
        }

        Corner[] ordered = [.. support.OrderBy(corner => corner.Index)];
        return (Through(ordered), [.. ordered.Select(corner => corner.At.ToPoint())]);
    }

    private TShape Through(Corner[] boundary) => through([.. boundary.OrderBy(corner => corner.Index).Select(corner => corner.At)]);

    private TShape Smallest(IEnumerable<Corner> corners)
    {
        Corner[] list = [.. corners];
        return Smallest(list, list.Length, []);
    }

    private TShape Smallest(Corner[] list, int count, Corner[] boundary)
    {
        TShape shape = Through(boundary);
        for (int i = 0; i < count && boundary.Length < freedom; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Corner corner = list[i];
            if (excess(shape, corner.At) <= 0) continue;
            shape = Smallest(list, i, [.. boundary, corner]);
            Array.Copy(list, 0, list, 1, i);
            list[0] = corner;
        }

        return shape;
    }

    private sealed record Corner(int Index, RationalVector2 At);
}

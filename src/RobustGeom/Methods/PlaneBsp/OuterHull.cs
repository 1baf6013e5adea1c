using RobustGeom.Booleans;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.Methods.PlaneBsp;

/// <summary>Campen and Kobbelt's outer hull: the boundary of what can be reached from infinity without crossing a closed surface.</summary>
internal static class OuterHull
{
    /// <summary>The orientation-sensitive hull also lets a path cross the surface from behind, so that inside-out parts vanish.</summary>
    /// <exception cref="InvalidOperandException">The mesh is not closed, or a face uses a missing or non-finite vertex.</exception>
    public static Mesh Of(Mesh mesh, bool isOrientationSensitive, CancellationToken cancellation = default)
    {
        var (surface, isLevel, _) = LocalBsps.Run(null, [mesh], cutsEverything: false, cancellation);
        Regions regions = new(surface, cancellation);
        HashSet<int> outside = [regions.Unbounded];
        if (isOrientationSensitive)
        {
            Buckets exits = new([.. isLevel.Select((level, triangle) => level ? -1 : regions.Behind(triangle))], regions.Limit);
            for (Stack<int> open = new(outside); open.TryPop(out int region);)
            {
                foreach (int triangle in exits[region])
                {
                    if (outside.Add(regions.Before(triangle))) open.Push(regions.Before(triangle));
                }
            }
        }

        PointSet points = new(surface.Points.Length);
        List<int> corners = [];
        for (int triangle = 0; triangle < surface.FaceCount; triangle++)
        {
            bool facesOut = outside.Contains(regions.Before(triangle));
            if (facesOut == outside.Contains(regions.Behind(triangle))) continue;
            for (int corner = 0; corner < 3; corner++) corners.Add(points.Add(surface.Points[surface.Face(triangle)[facesOut ? corner : 2 - corner]]));
        }

        return LocalBsps.Closed(new(points.ToArray(), [.. corners]));
    }
}

using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Points;
using RobustGeom.Support;

namespace RobustGeom.SweptVolumes.Thinning;

/// <summary>Drops the grains and fills the voids of a clean solid that are too small to hold a ball. That changes only points within its radius of the surface.</summary>
internal static class Specks
{
    public static Mesh Removed(Mesh solid, double radius)
    {
        DisjointSets shells = new(solid.FaceCount);
        EdgeRings rings = new(solid.Corners);
        for (int edge = 0; edge < rings.Count; edge++)
        {
            foreach (int h in rings[edge]) shells.Union(h / 3, rings[edge][0] / 3);
        }

        // Cones from one corner cover all that a shell winds round, so the sum of their sizes is at least its volume.
        double[] volumes = new double[solid.FaceCount];
        for (int triangle = 0; triangle < volumes.Length; triangle++)
        {
            int shell = shells.Find(triangle);
            Vec3 apex = Corner(shell, 0);
            volumes[shell] += Math.Abs((Corner(triangle, 0) - apex).Cross(Corner(triangle, 1) - apex).Dot(Corner(triangle, 2) - apex)) / 6;
        }

        int[] kept = [.. solid.Corners.Where((_, corner) => volumes[shells.Find(corner / 3)] > 4 * radius * radius * radius)];
        return kept.Length == solid.Corners.Length ? solid : Collapser.Gathered(solid.Points, kept, isClean: false);

        Vec3 Corner(int triangle, int corner) => solid.Points[solid.Corners[(3 * triangle) + corner]].Rounded;
    }
}

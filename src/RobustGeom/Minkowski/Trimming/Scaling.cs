using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Points;

namespace RobustGeom.Minkowski.Trimming;

/// <summary>Trimming runs at a scale where the largest coordinate is between 2^-27 and 2^27, so that its doubles neither overflow nor vanish.</summary>
internal static class Scaling
{
    public static int PowerFor(IEnumerable<ExactPoint> points) => Scene.PowerFor([.. points]);

    public static Mesh ScaleB(this Mesh triangles, int power) =>
        power == 0 ? triangles : new(Array.ConvertAll(triangles.Points, point => point.ScaleB(power)), triangles.Corners, null) { IsResolved = triangles.IsResolved };
}

using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Tests;

internal static class PerturbedAssert
{
    /// <summary>No degeneracy by brute force, no vertex beyond delta, a linear size, and the topology that was given.</summary>
    public static void Holds(Mesh given, Mesh perturbed, double epsilon, double delta)
    {
        Assert.Equal([0, 0, 0, 0], BruteDegeneracies.Count(perturbed, epsilon));
        Rational most = Rational.FromDouble(delta) * Rational.FromDouble(delta);
        Assert.All(perturbed.Vertices, point => Assert.Contains(given.Vertices, origin =>
            ((Vec3)point.Nearest - origin.Nearest).LargestMagnitude <= (2 * delta) + (1e-15 * ((Vec3)point.Nearest).LargestMagnitude)
            && (Exact3.Of(point) - Exact3.Of(origin)).SquaredLength <= most));

        // A facet has three edges. Two facets share a connector's two triangles, and each of its ends adds at most one.
        Assert.InRange(perturbed.FaceCount, given.FaceCount, 7 * given.FaceCount);
        SolidReport before = SolidCheck.Run(given, weld: false), after = SolidCheck.Run(perturbed);
        Assert.Equal((before.Closed, before.Manifold, before.Components, before.Genus), (after.Closed, after.Manifold, after.Components, after.Genus));
    }
}

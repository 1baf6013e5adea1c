using RobustGeom.Booleans;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Methods.Epug;

/// <summary>
/// Exact point location by a ray through the grid, as in the authors' PinMesh. The shifts keep the ray off every edge.
/// A triangle's labels are only a difference here, so all the triangles on the ray count, and not just the nearest.
/// </summary>
internal sealed class PointLocation(Scene scene, TwoLevelGrid grid)
{
    private const int Up = 2;

    /// <summary>The winding numbers that all the other layers have at a vertex.</summary>
    public Windings OfVertex(int vertex)
    {
        ref readonly ExactPoint point = ref scene.Points[vertex];
        int layer = scene.LayerOfVertex[vertex];
        Windings sum = default;
        foreach (int other in grid.AlongRay(point, Up))
        {
            if (scene.LayerOf[other] != layer) Pass(other, point, Up, Perturbation.Lead(scene.LayerOf[other], layer), ref sum);
        }

        return sum;
    }

    /// <summary>The winding numbers that a triangle's own layer has just in front of it.</summary>
    public Windings InFrontOf(int triangle)
    {
        var (p, q, r) = scene[triangle];
        int axis = Orientation.ViewAxis(scene.Points[p], scene.Points[q], scene.Points[r], out Sign facing);
        ExactPoint centre = Constructions.Centroid(scene.Points[p], scene.Points[q], scene.Points[r]);
        Windings sum = default;
        foreach (int other in grid.AlongRay(centre, axis))
        {
            if (other != triangle && scene.LayerOf[other] == scene.LayerOf[triangle]) Pass(other, centre, axis, lead: 1, ref sum);
        }

        return facing == Sign.Positive ? sum : sum - scene.Steps[triangle];
    }

    /// <summary>Counts a triangle if the ray from a point goes through it.</summary>
    private void Pass(int triangle, in ExactPoint point, int axis, int lead, ref Windings sum)
    {
        var (p, q, r) = scene[triangle];
        ExactPoint[] points = scene.Points;
        int facing = Perturbation.Turn(axis, points[p], points[q], point, lead);
        bool isHit = facing != 0
            && Perturbation.Turn(axis, points[q], points[r], point, lead) == facing
            && Perturbation.Turn(axis, points[r], points[p], point, lead) == facing
            && Perturbation.Side(points, scene[triangle], point, lead) != facing;
        if (isHit) sum = facing > 0 ? sum + scene.Steps[triangle] : sum - scene.Steps[triangle];
    }
}

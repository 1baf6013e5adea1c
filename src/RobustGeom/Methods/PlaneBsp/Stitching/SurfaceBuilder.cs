using RobustGeom.Meshes;
using RobustGeom.Methods.PlaneBsp.Locating;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.PlaneBsp.Stitching;

/// <summary>Gathers whole triangles and outlines into one welded mesh, each turned to face its lower label.</summary>
internal sealed class SurfaceBuilder
{
    private readonly Scene scene;
    private readonly PointSet points;
    private readonly List<int> corners = [];
    private readonly ProjectedPlane view = new();
    private readonly ConstrainedTriangulation<int> triangulation;

    public SurfaceBuilder(Scene scene) => (this.scene, points, triangulation) = (scene, new(scene.Points.Length), new(view));

    /// <summary>For each triangle, whether it has the same label on both sides.</summary>
    public List<bool> IsLevel { get; } = [];

    public void AddWhole(int triangle, int rise) => Add(scene.Point(triangle, 0), scene.Point(triangle, 1), scene.Point(triangle, 2), rise);

    public void Add(Outline outline, Joints joints)
    {
        var (from, to) = outline.Edges[0];
        int axis = scene.ViewAxis(outline.Triangle), turn = scene.Turn(outline.Triangle, axis);
        int third = outline.Corners.First(joint => joint != from && joint != to && Orientation.Along(axis, joints.Point(from), joints.Point(to), joints.Point(joint)) != 0);
        Dictionary<int, int> numbers = [];
        view.Reset(axis);
        foreach (int joint in (int[])[from, to, third, .. outline.Corners])
        {
            if (numbers.TryAdd(joint, numbers.Count)) view.Add(joints.Point(joint));
        }

        triangulation.Reset(view.Count);
        foreach (var edge in outline.Edges) triangulation.Constrain(numbers[edge.From], numbers[edge.To], turn);
        var (map, levels) = (triangulation.Map, triangulation.Levels());
        for (int h = 0; h < map.HalfedgeCount; h++)
        {
            if (levels[h] != 0 && triangulation.LeadsTriangle(h)) Add(view[map.Apex(h)], view[map.Origin(turn > 0 ? h : h ^ 1)], view[map.Target(turn > 0 ? h : h ^ 1)], outline.Rise);
        }
    }

    /// <summary>The mesh, at the scale of the operands.</summary>
    public Mesh ToMesh() => new(Array.ConvertAll(points.ToArray(), point => point.ScaleB(-scene.Power)), [.. corners]);

    private void Add(in ExactPoint a, in ExactPoint b, in ExactPoint c, int rise)
    {
        corners.Add(points.Add(a));
        corners.Add(points.Add(rise < 0 ? c : b));
        corners.Add(points.Add(rise < 0 ? b : c));
        IsLevel.Add(rise == 0);
    }
}

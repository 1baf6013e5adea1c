using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Predicates;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.PlaneBsp.Stitching;

/// <summary>Gathers whole triangles and outlines into one welded mesh, each turned to face its lower label.</summary>
internal sealed class SurfaceBuilder
{
    private readonly PointSet points;
    private readonly List<int> corners = [];
    private readonly ProjectedPlane view = new();
    private readonly ConstrainedTriangulation<int> triangulation;

    public SurfaceBuilder(int capacity) => (points, triangulation) = (new(capacity), new(view));

    /// <summary>For each triangle, whether it has the same label on both sides.</summary>
    public List<bool> IsLevel { get; } = [];

    /// <summary>Triangulates an outline as seen along an axis, from where it turns the given way.</summary>
    public void Add(Outline outline, Joints joints, int axis, int turn)
    {
        var (from, to) = outline.Edges[0];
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

    /// <summary>The mesh, times a power of two.</summary>
    public Mesh ToMesh(int power) => new(Array.ConvertAll(points.ToArray(), point => point.ScaleB(power)), [.. corners]);

    public void Add(in ExactPoint a, in ExactPoint b, in ExactPoint c, int rise)
    {
        corners.Add(points.Add(a));
        corners.Add(points.Add(rise < 0 ? c : b));
        corners.Add(points.Add(rise < 0 ? b : c));
        IsLevel.Add(rise == 0);
    }
}

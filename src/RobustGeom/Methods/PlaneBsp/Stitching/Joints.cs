using RobustGeom.Methods.PlaneBsp.Planes;
using RobustGeom.Points;
using RobustGeom.Spatial;

namespace RobustGeom.Methods.PlaneBsp.Stitching;

/// <summary>A segment between two joints, on the line where two planes meet.</summary>
internal readonly record struct Segment(int From, int To, Plane Support, Plane Bound)
{
    public (int, int) Ends => (Math.Min(From, To), Math.Max(From, To));

    public bool LineHolds(Vertex vertex) => vertex.Side(Bound) == 0 && vertex.Side(Support) == 0;
}

/// <summary>The distinct corners of the fragments, numbered in the order in which they first come.</summary>
internal sealed class Joints(int capacity)
{
    private readonly PointSet points = new(capacity);
    private readonly List<Vertex> vertices = [];

    public int Count => vertices.Count;

    public Vertex this[int joint] => vertices[joint];

    public ref readonly ExactPoint Point(int joint) => ref points[joint];

    public int Add(Vertex vertex)
    {
        int joint = points.Add(vertex.Locate());
        if (joint == vertices.Count) vertices.Add(vertex);
        return joint;
    }

    public Box BoxOf(int from, int to) => new Box(points[from].Rounded, points[from].Rounded).Including(points[to].Rounded);

    /// <summary>Whether a point of the segment's line lies strictly between its ends.</summary>
    public bool IsBetween(in Segment segment, in ExactPoint point)
    {
        int axis = AxisOf(segment);
        return ExactPoint.Compare(points[segment.From], point, axis) * ExactPoint.Compare(point, points[segment.To], axis) > 0;
    }

    /// <summary>Puts joints of a segment in order from its start.</summary>
    public void Sort(in Segment segment, List<int> inner)
    {
        if (inner.Count < 2) return;
        int axis = AxisOf(segment), sense = ExactPoint.Compare(points[segment.To], points[segment.From], axis);
        inner.Sort((a, b) => sense * ExactPoint.Compare(points[a], points[b], axis));
    }

    private int AxisOf(in Segment segment)
    {
        int axis = ((Vec3)points[segment.To].Rounded - points[segment.From].Rounded).DominantAxis;
        while (ExactPoint.Compare(points[segment.From], points[segment.To], axis) == 0) axis = (axis + 1) % 3;
        return axis;
    }
}

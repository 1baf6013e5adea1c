using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Predicates;

namespace RobustGeom.Hulls;

/// <summary>The true signs, for finite points.</summary>
internal readonly struct ExactHullGeometry(ExactPoint2[] points) : IHullGeometry
{
    public int Count => points.Length;

    public int CompareXY(int a, int b) => ExactPoint.CompareXY(points[a].Lifted, points[b].Lifted);

    public int CompareYX(int a, int b) => ExactPoint.Compare(points[a].Lifted, points[b].Lifted, 1) is var order and not 0 ? order : CompareXY(a, b);

    public int Turn(int a, int b, int c) => (int)Orientation.Of(points[a], points[b], points[c]);

    public int CompareDepths(int a, int b, int p, int q)
    {
        using var scope = Scratch.Open();
        ExactPoint start = points[a].Lifted, end = points[b].Lifted, from = points[p].Lifted, to = points[q].Lifted;
        return ((ExactPoint.Offset(start, end, 0) * ExactPoint.Offset(from, to, 1)) - (ExactPoint.Offset(start, end, 1) * ExactPoint.Offset(from, to, 0))).Sign;
    }
}

using RobustGeom.Booleans;
using RobustGeom.Intersections;
using RobustGeom.Points;
using RobustGeom.Triangulation;

namespace RobustGeom.Methods.Epug;

/// <summary>Splits triangles along their cuts, one after another, and floods each one's labels across them.</summary>
internal sealed class Retessellator
{
    private readonly Scene scene;
    private readonly Crossings crossings;
    private readonly ShiftedPlane plane;
    private readonly ConstrainedTriangulation<Windings> triangulation;
    private readonly Dictionary<int, int> localOf = [];
    private readonly List<int> globalOf = [];
    private readonly Stack<int> pending = [];

    public Retessellator(Scene scene, Crossings crossings)
    {
        (this.scene, this.crossings, plane) = (scene, crossings, new(scene, crossings));
        triangulation = new(plane);
    }

    /// <summary>Their vertices are the scene's and then the crossings. A negative number ~i stands for TriplePoints[i].</summary>
    public List<Piece> Pieces { get; } = [];

    /// <summary>The limits of the points where three layers meet.</summary>
    public List<ExactPoint> TriplePoints { get; } = [];

    /// <summary>Splits a triangle, given the winding numbers in front of its first corner.</summary>
    public void Split(int triangle, Windings atFirstCorner)
    {
        ReadOnlySpan<int> cuts = crossings.CutsOf[triangle];
        plane.Reset(triangle);
        globalOf.AddRange(scene.CornerList.AsSpan(3 * triangle, 3));
        foreach (int cut in cuts) plane.NameCut(Local(crossings.Cuts[cut].From), Local(crossings.Cuts[cut].To), crossings.Cuts[cut].Cutter);
        triangulation.Reset(plane.Count);
        foreach (int cut in cuts)
        {
            var (cutter, from, to) = crossings.Cuts[cut];
            triangulation.Constrain(Local(from), Local(to), scene.Steps[cutter]);
        }

        for (int local = globalOf.Count; local < plane.Count; local++)
        {
            globalOf.Add(~TriplePoints.Count);
            TriplePoints.Add(plane.Limit(local));
        }

        Flood(triangle, atFirstCorner);
        localOf.Clear();
        globalOf.Clear();
    }

    private int Local(int crossing)
    {
        if (localOf.TryGetValue(crossing, out int local)) return local;
        globalOf.Add(scene.Points.Length + crossing);
        return localOf[crossing] = plane.Add(crossing);
    }

    private void Flood(int triangle, Windings atFirstCorner)
    {
        TriangleMap map = triangulation.Map;
        var fronts = new Windings[map.HalfedgeCount];
        bool[] reached = new bool[fronts.Length];
        int seed = map.Outgoing(0);
        while (!map.IsInsideHull(seed)) seed = map.Rotated(seed);
        Reach(seed, atFirstCorner);
        while (pending.TryPop(out int h))
        {
            if (!reached[h ^ 1] && map.IsInsideHull(h ^ 1)) Reach(h ^ 1, map.Mark(h) == 0 ? fronts[h] : fronts[h] + triangulation.StepOf(h ^ 1));
        }

        void Reach(int h, Windings front)
        {
            Pieces.Add(new(triangle, new(globalOf[map.Origin(h)], globalOf[map.Target(h)], globalOf[map.Apex(h)]), front));
            for (; !reached[h]; h = map.Next(h))
            {
                (reached[h], fronts[h]) = (true, front);
                pending.Push(h);
            }
        }
    }

    /// <summary>A part of a triangle of the scene, with the winding numbers in front of it.</summary>
    public readonly record struct Piece(int Triangle, Corners Corners, Windings Front);
}

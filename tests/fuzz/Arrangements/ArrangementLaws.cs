using RobustGeom.Arrangements;
using RobustGeom.Arrangements.Incremental;
using RobustGeom.PlaneMaps;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Generators;

namespace RobustGeom.Tests.Fuzz.Arrangements;

/// <summary>What must hold of arrangements in any geometry.</summary>
internal sealed class ArrangementLaws<TPoint, TCurve>(IMapGeometry<TPoint, TCurve> geometry)
{
    /// <summary>The validator includes Euler's relation.</summary>
    public Arrangement<TPoint, TCurve> Sound(Arrangement<TPoint, TCurve> arrangement)
    {
        Assert.Empty(ArrangementCheck.Run(arrangement, geometry));
        return arrangement;
    }

    public void AreSame(Arrangement<TPoint, TCurve> expected, Arrangement<TPoint, TCurve> actual)
    {
        Assert.Equal(expected.Map.Points, actual.Map.Points, (a, b) => geometry.Compare(a, b) == 0);
        Assert.Equal(Numbers(expected), Numbers(actual));

        static int[][] Numbers(Arrangement<TPoint, TCurve> one) =>
            [one.Map.Origins, one.Map.Next, one.Map.FaceOf, one.Map.IsolatedIn, .. one.EdgeSupports, .. one.VertexSupports.Select(arcs => arcs.Order().ToArray())];
    }

    /// <summary>Inserts the arcs in any order, takes some out, and puts them back. Each time the sweep must agree.</summary>
    public void EditingAgreesWithTheSweep(TCurve[] arcs, Dice dice)
    {
        IncrementalArrangement<TPoint, TCurve> edited = new(geometry);
        int[] all = [.. Enumerable.Range(0, arcs.Length)], numbers = new int[arcs.Length];
        var whole = Sound(Swept(arcs));
        foreach (int arc in dice.Shuffled(all)) numbers[arc] = edited.Insert(arcs[arc]);
        AreSame(whole, edited.ToArrangement(numbers));

        int[] removed = dice.Shuffled(all)[..dice.Between(0, arcs.Length)], kept = [.. all.Except(removed)];
        foreach (int arc in removed) edited.Remove(numbers[arc]);
        AreSame(Swept([.. kept.Select(arc => arcs[arc])]), Sound(edited.ToArrangement([.. kept.Select(arc => numbers[arc])])));

        foreach (int arc in dice.Shuffled(removed)) numbers[arc] = edited.Insert(arcs[arc]);
        AreSame(whole, edited.ToArrangement(numbers));
    }

    /// <summary>The overlay is the arrangement of all the arcs, and finds each of its vertices in the same cell of an input as point location does.</summary>
    public void OverlayAgreesWithTheSweepAndLocation(TCurve[] first, TCurve[] second)
    {
        var (a, b) = (Swept(first), Swept(second));
        MapOverlay<TPoint, TCurve> overlay = new(geometry, a.Map, b.Map, default);
        AreSame(Swept([.. first, .. second]), a.With(b, overlay));

        var walls = VerticalDecomposition.Of(a.Map, geometry);
        SlabLocator<TPoint, TCurve> locator = new(a.Map, geometry, walls);
        foreach (var (vertex, point) in overlay.Map.Points.Index())
        {
            Cell cell = overlay.Supports(Cell.Vertex(vertex)).First;
            Assert.Equal(cell, locator.Locate(point));
            int[] holders = [.. walls.Trapezoids.Index().Where(trapezoid => Holds(a.Map, trapezoid.Item, point)).Select(trapezoid => trapezoid.Index)];
            Assert.Equal(cell.Kind == CellKind.Face ? [locator.TrapezoidAt(point)] : [], holders);
            Assert.All(holders, trapezoid => Assert.Equal(cell.Index, walls.Trapezoids[trapezoid].Face));
        }

        // Crossing walls leads through the whole of a face, and never out of it.
        Support.DisjointSets parts = new(walls.Trapezoids.Count);
        foreach (var (wall, (left, right)) in walls.Walls.Index())
        {
            var (before, after) = (walls.Trapezoids[left], walls.Trapezoids[right]);
            Assert.Equal((wall / 2, wall / 2, before.Face), (before.Right, after.Left, after.Face));
            parts.Union(left, right);
        }

        Assert.Equal(a.Map.Faces.Count, Enumerable.Range(0, walls.Trapezoids.Count).Select(parts.Find).Distinct().Count());
    }

    /// <summary>An envelope breaks at the vertices that nothing hides, and follows the edges that bound the outermost trapezoids.</summary>
    public void EnvelopesBoundTheArrangement(TCurve[] arcs)
    {
        var whole = Swept(arcs);
        var walls = VerticalDecomposition.Of(whole.Map, geometry);
        foreach (bool isUpper in new[] { false, true })
        {
            int[] seen = [.. Enumerable.Range(0, whole.Map.Points.Length).Where(vertex => (isUpper ? walls.Above : walls.Below)[vertex] < 0)];
            var breaks = EnvelopeDiagram<TPoint, TCurve>.Of(geometry, arcs, isUpper);
            Assert.Equal(seen.Length, breaks.Count);
            foreach (var (vertex, (point, at, after)) in seen.Zip(breaks))
            {
                Trapezoid next = walls.Trapezoids[walls.Walls[(2 * vertex) + (isUpper ? 1 : 0)].Right];
                int edge = isUpper ? next.Bottom : next.Top;
                Assert.Equal(0, geometry.Compare(whole.Map.Points[vertex], point));
                Assert.Equal(whole.VertexSupports[vertex].Order(), at);
                Assert.Equal(edge < 0 ? [] : whole.EdgeSupports[edge], after);
            }
        }
    }

    private Arrangement<TPoint, TCurve> Swept(TCurve[] arcs) => Arrangement<TPoint, TCurve>.Sweep(geometry, arcs);

    private bool Holds(PlaneMap<TPoint, TCurve> map, Trapezoid trapezoid, TPoint point) =>
        (trapezoid.Left < 0 || geometry.Compare(map.Points[trapezoid.Left], point) < 0) && (trapezoid.Right < 0 || geometry.Compare(point, map.Points[trapezoid.Right]) < 0)
        && (trapezoid.Bottom < 0 || geometry.Side(map.Curves[trapezoid.Bottom], point) > 0) && (trapezoid.Top < 0 || geometry.Side(map.Curves[trapezoid.Top], point) < 0);
}

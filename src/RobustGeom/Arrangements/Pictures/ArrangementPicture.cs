using RobustGeom.Curves;
using RobustGeom.PlaneMaps;

namespace RobustGeom.Arrangements.Pictures;

/// <summary>Draws an arrangement as SVG: bounded faces in colours that differ from their neighbours' where six allow it, and unbounded ones white.</summary>
internal static class ArrangementPicture
{
    private const string Ink = "#14508c", Accent = "#c8401e";
    private const int SomeVertices = 300;

    private static readonly string[] Tints = ["#c6dcf2", "#fbe3b5", "#cfe9c8", "#f4cdd0", "#dcd1ee", "#f5f2b8"];

    public static CurvePicture Of(CurveArrangement arrangement, bool showsWalls, CancellationToken cancellation)
    {
        // An unbounded curve is taken edge by edge, so that one with a vertex pulls the window nowhere else.
        var arcs = arrangement.Core.Arcs.Where(CutCurves.IsBounded).Concat(arrangement.Map.Curves.Where(edge => !CutCurves.IsBounded(edge)));
        Window window = Window.Around(arcs, arrangement.Map.Points);
        CurvePicture picture = new(window);

        // Only bounded arcs can be drawn, so the border of the window cuts the others. Its inside is its face 1.
        ArrangementOverlay? cut = arrangement.IsFramed ? arrangement.Overlay(CurveArrangement.Of([window.Border()], cancellation), cancellation) : null;
        CurveArrangement drawn = cut?.Result ?? arrangement;
        CurveMap map = drawn.Map;
        bool isCrowded = map.Points.Length > SomeVertices;
        int[] tints = Colour(arrangement.Map);
        foreach (ArrangementFace face in drawn.Faces)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Source(face) is not ArrangementFace { IsBounded: true } source) continue;
            var cycles = map.Faces[face.InMap.Index].Cycles.Select(first => map.Cycle(first).Select(h => (map.Curves[h / 2], h % 2 == 0)));
            picture.Fill(cycles, Tints[tints[source.InMap.Index]]);
        }

        int[] vertices = [.. drawn.Vertices.Where(vertex => Source(vertex) is ArrangementVertex).Select(vertex => vertex.InMap.Index)];
        if (showsWalls)
        {
            var walls = VerticalDecomposition.Of(map, drawn.Geometry, cancellation);
            foreach (int vertex in vertices) picture.Wall(map.Points[vertex], Arc(walls.Below[vertex]), Arc(walls.Above[vertex]), "#666");
        }

        foreach (ArrangementEdge edge in drawn.Edges.Where(edge => Source(edge) is ArrangementEdge))
        {
            cancellation.ThrowIfCancellationRequested();
            picture.Stroke(map.Curves[edge.InMap.Index], Ink, isCrowded ? 0.6 : 1.5);
        }

        foreach (int vertex in vertices) picture.Dot(map.Points[vertex], Accent, isCrowded ? 1 : 3);
        return picture;

        ArrangementCell? Source(ArrangementCell cell) => cut is null ? cell : cut.Sources(cell) is (var source, ArrangementFace { Index: 1 }) ? source : null;

        CurveArc? Arc(int edge) => edge < 0 ? null : map.Curves[edge];
    }

    /// <summary>Gives each face in turn the tint that the fewest of its earlier neighbours have.</summary>
    private static int[] Colour(CurveMap map)
    {
        int[] tints = new int[map.Faces.Count];
        for (int face = 1; face < tints.Length; face++)
        {
            int[] uses = new int[Tints.Length];
            foreach (int h in map.Faces[face].Cycles.SelectMany(map.Cycle))
            {
                if (map.FaceOf[h ^ 1] is > 0 and int other && other < face) uses[tints[other]]++;
            }

            tints[face] = Array.IndexOf(uses, uses.Min());
        }

        return tints;
    }
}

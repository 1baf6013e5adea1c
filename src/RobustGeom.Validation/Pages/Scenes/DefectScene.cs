using System.Collections.Immutable;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Checking;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>The scene of a checked shape: the shape, a layer for each code with the faces or edges at fault, and a stop at each of the first places.</summary>
internal static class DefectScene
{
    private const string ShapeName = "Shape";

    public static Scene Of(Mesh mesh, IReadOnlyList<Finding> findings)
    {
        findings = [.. findings.Select(finding => finding.Code == "non-finite" ? finding with { Where = [.. finding.Where.Select(place => Beside(mesh, place))] } : finding)];
        Layer[] defects = [.. findings.Select(finding => DefectLayer(mesh, finding))];
        bool isLarge = mesh.Corners.Length - (2L * mesh.FaceCount) > Drawing.MostPieces;
        Layer whole = new(ShapeName, Role.First)
        {
            Surface = isLarge ? CoarseSurface.Of(mesh, [.. defects.SelectMany(layer => layer.Points)], Drawing.MostPieces) : Part(mesh, Enumerable.Range(0, mesh.FaceCount)),
            IsSolid = true,
        };
        return Marked(3, new(ShapeName, Wording.Count(mesh.FaceCount, "face") + (isLarge ? "; simplified away from the defects" : ""), [whole, .. defects]), findings);
    }

    public static Scene Of(PlanarShape shape, IReadOnlyList<Finding> findings)
    {
        // Those at fault come first, so that they are the last to be left out of a large picture.
        int[] faulty = [.. findings.SelectMany(finding => finding.Where).SelectMany(place => place.Polygons).Distinct()];
        long spent = 0;
        Polygon[] polygons = [.. faulty.Union(Enumerable.Range(0, shape.Polygons.Length)).Select(index => shape.Polygons[index])
            .TakeWhile((polygon, at) => (spent += polygon.Rings.Sum(ring => ring.Length)) <= Drawing.MostPieces || at == 0)];
        Layer whole = new(ShapeName, Role.First) { Shape = new(polygons) { Lines = [.. shape.Lines.TakeWhile(line => (spent += line.Length) <= Drawing.MostPieces)] } };
        bool isWhole = polygons.Length == shape.Polygons.Length && whole.Shape.Lines.Length == shape.Lines.Length;
        string remark = Wording.Count(shape.Polygons.Length, "polygon") + (isWhole ? "" : $"; only {Wording.Number(polygons.Length)} are drawn, those at fault first");
        return Marked(2, new(ShapeName, remark, [whole, .. findings.Select(finding => DefectLayer(shape, finding))]), findings);
    }

    private static Scene Marked(int dimension, Panel panel, IReadOnlyList<Finding> findings)
    {
        Scene scene = new(dimension) { Panels = { panel } };
        foreach (Finding finding in findings)
        {
            foreach (var (index, place) in finding.Where.Take(Tally.MostPlaces).Index())
            {
                ExactPoint? at = place.Point is { } point ? (ExactPoint)point : place.PlanarPoint is { } flat ? ((ExactPoint2)flat).Lifted : (ExactPoint?)null;
                if (at is not { IsFinite: true } located) continue;
                scene.Marks.Add(new(index == 0 ? finding.Code : "", finding.Code, Role.Defect, located));
                scene.Stops.Add(new($"{finding.Code} {index + 1}", [located]));
            }
        }

        if (scene.Stops is [var first, ..]) scene.Focus = first with { Name = "defect" };
        return scene;
    }

    /// <summary>A vertex that is not finite has no place, so the other corners of its face stand for it.</summary>
    private static Place Beside(Mesh mesh, Place place)
    {
        int[] corners = [.. place.Faces.SelectMany(face => mesh.Face(face).ToArray()).Where(corner => mesh.HasVertex(corner) && mesh.Points[corner].IsFinite)];
        return place with { Vertices = corners, Point = corners is [int first, ..] ? mesh.Points[first].Nearest : null };
    }

    private static Layer DefectLayer(Mesh mesh, Finding finding)
    {
        Layer layer = new(finding.Code, Role.Defect);
        return finding.Code is "open-edge" or "non-manifold-edge" or "inconsistent-orientation" or "degenerate-face" or "non-finite"
            ? layer with { Strokes = [.. finding.Where.Select(place => Outline(place.Vertices))] }
            : layer with { Surface = Part(mesh, finding.Where.SelectMany(place => place.Faces).Distinct()) };

        ExactPoint[] Outline(IReadOnlyList<int> vertices) =>
            [.. vertices.Concat(vertices.Take(vertices.Count > 2 ? 1 : 0)).Where(mesh.HasVertex).Select(vertex => mesh.Points[vertex])];
    }

    private static Layer DefectLayer(PlanarShape shape, Finding finding)
    {
        long spent = 0;
        bool isOfEdges = finding.Code is "self-intersection" or "ring-self-touch" or "unclosed-ring";

        // Where a ring lies inside or outside another, the first one is at fault.
        int rings = finding.Code is "hole-outside-shell" or "nested-holes" or "nested-shells" ? 1 : 2;
        var chains = finding.Where.SelectMany(place => place.Polygons.Take(rings)
            .Zip(place.Rings, (polygon, ring) => shape.Polygons[polygon].Rings[ring])
            .Select((ring, at) => isOfEdges && at < place.Vertices.Count ? EdgeFrom(ring, place.Vertices[at]) : ring)
            .Concat(place.Lines.Select(line => shape.Lines[line])));
        return new(finding.Code, Role.Defect)
        {
            Strokes = [.. chains.TakeWhile(chain => (spent += chain.Length) <= Drawing.MostPieces).Select(chain => chain.Select(point => point.Lifted).ToArray())],
        };

        // A ring may repeat a point, and the last point of one that is not closed leads to the first.
        static ImmutableArray<ExactPoint2> EdgeFrom(ImmutableArray<ExactPoint2> ring, int start) =>
            [ring[start], ring.Skip(start).FirstOrDefault(point => point != ring[start], ring[0])];
    }

    /// <summary>Some faces with only their own vertices, since the view is fitted to every vertex of a layer.</summary>
    private static Mesh Part(Mesh mesh, IEnumerable<int> faces)
    {
        Dictionary<int, int> renumbered = [];
        int[][] outlines = [.. faces.Select(face => mesh.Face(face).ToArray())];
        int[] used = [.. outlines.SelectMany(outline => outline).Where(vertex => mesh.HasVertex(vertex) && renumbered.TryAdd(vertex, renumbered.Count))];
        return new(used.Select(vertex => mesh.Points[vertex]), outlines.Select(outline => outline.Select(vertex => renumbered.GetValueOrDefault(vertex, -1))));
    }
}

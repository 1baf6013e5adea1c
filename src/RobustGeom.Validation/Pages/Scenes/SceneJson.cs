using System.Text;
using System.Text.Json;
using RobustGeom.Points;
using RobustGeom.Validation.Json;

namespace RobustGeom.Validation.Pages.Scenes;

/// <summary>Writes a scene as <c>Assets/scene.js</c> describes it.</summary>
internal static class SceneJson
{
    /// <summary>The element in which the page's script starts a viewer.</summary>
    public static Html Viewer(Scene scene)
    {
        // The JSON writer escapes every character that means something in HTML.
        var json = Html.Trusted(Encoding.UTF8.GetString(JsonText.CompactObject(writer => Write(writer, scene))));
        return Html.Of($"""<div class="viewer"><script type="application/json">{json}</script><noscript>The picture needs JavaScript.</noscript></div>""");
    }

    private static void Write(Utf8JsonWriter writer, Scene scene)
    {
        Frame frame = new(scene.Panels[0].Layers.SelectMany(layer => layer.Points).Concat(scene.InView), scene.Focus?.Points[0]);
        var drawings = scene.Panels
            .SelectMany(panel => panel.Layers, (panel, layer) => (Panel: panel, Layer: layer, Drawn: new Drawing(layer, frame))).ToList();
        writer.WriteNumber("dimension", scene.Dimension);
        writer.WriteNumber("unit", frame.Unit);
        writer.WriteNumber("radius", frame.Radius);
        Field("centre", Coordinates(frame.Centre));
        Field("focus", scene.Focus is { } focus ? Placed(focus) : null);
        Field("stops", scene.Stops.Select(Placed));
        Field("marks", scene.Marks.Select(mark => new
        {
            label = mark.Label,
            group = mark.Group,
            role = WireNames.Of(mark.Role),
            at = Coordinates(frame.Place(mark.At)),
        }));
        Field("panels", scene.Panels.Select(panel => new
        {
            name = panel.Name,
            remark = panel.Remark + Omissions([.. drawings.Where(one => one.Panel == panel).Select(one => one.Drawn)]),
        }));
        Field("layers", drawings.Select(one => new
        {
            name = one.Layer.Name,
            role = WireNames.Of(one.Layer.Role),
            panel = one.Panel.Name,
            solid = one.Layer.IsSolid && !one.Drawn.IsPartial,
            points = one.Drawn.Points.SelectMany(Coordinates),
            corners = one.Drawn.Corners,
            triangles = one.Drawn.Triangles,
            polygons = one.Drawn.Polygons,
            lines = one.Drawn.Lines,
        }));

        object Placed(Focus place) => new { name = place.Name, points = place.Points.Select(point => Coordinates(frame.Place(point))) };

        void Field<T>(string name, T value)
        {
            writer.WritePropertyName(name);
            JsonSerializer.Serialize(writer, value);
        }
    }

    private static double[] Coordinates(Point3 point) => [point.X, point.Y, point.Z];

    private static string Omissions(Drawing[] drawings) =>
        (drawings.Any(drawing => drawing.IsMalformed) ? "; malformed parts are not drawn" : "")
        + (drawings.Any(drawing => drawing.IsPartial) ? "; too large to draw whole" : "");
}

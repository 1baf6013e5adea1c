using System.IO.Compression;
using System.Text;
using System.Xml;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;

namespace RobustGeom.Formats.ThreeMf;

/// <summary>Writes triangles as the one object of a 3MF file.</summary>
internal static class ThreeMfWriter
{
    private const string Model = "3D/3dmodel.model", Packaging = "http://schemas.openxmlformats.org/package/2006/";

    private static readonly XmlWriterSettings Settings = new() { Encoding = new UTF8Encoding(false), Indent = true, IndentChars = "", NewLineChars = "\n" };

    public static void Write(Stream stream, Mesh triangles, LengthUnit unit, CancellationToken cancellation)
    {
        using ZipArchive archive = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        Part(archive, "[Content_Types].xml", "Types", Packaging + "content-types", xml =>
        {
            Element(xml, "Default", ("Extension", "rels"), ("ContentType", "application/vnd.openxmlformats-package.relationships+xml"));
            Element(xml, "Default", ("Extension", "model"), ("ContentType", "application/vnd.ms-package.3dmanufacturing-3dmodel+xml"));
        });
        Part(archive, "_rels/.rels", "Relationships", Packaging + "relationships", xml =>
            Element(xml, "Relationship", ("Target", "/" + Model), ("Id", "rel0"), ("Type", ModelPart.StartRelationship)));
        Part(archive, Model, "model", ModelPart.Core, xml =>
        {
            xml.WriteAttributeString("unit", unit.Name());
            xml.WriteStartElement("resources");
            if (triangles.FaceCount > 0) WriteObject(xml, WithDistinctCorners(triangles), cancellation);
            xml.WriteEndElement();
            xml.WriteStartElement("build");
            if (triangles.FaceCount > 0) Element(xml, "item", ("objectid", "1"));
        });
    }

    // 3MF forbids a triangle to name a vertex twice, so such a corner gets a copy of the vertex.
    private static Mesh WithDistinctCorners(Mesh triangles)
    {
        List<ExactPoint> points = [.. triangles.Points];
        int[] corners = [.. triangles.Corners];
        for (int at = 0; at < corners.Length; at++)
        {
            if (!corners.AsSpan(at - (at % 3), at % 3).Contains(corners[at])) continue;
            points.Add(points[corners[at]]);
            corners[at] = points.Count - 1;
        }

        return new([.. points], corners, null);
    }

    private static void WriteObject(XmlWriter xml, Mesh mesh, CancellationToken cancellation)
    {
        xml.WriteStartElement("object");
        xml.WriteAttributeString("id", "1");
        xml.WriteAttributeString("type", "model");
        xml.WriteStartElement("mesh");
        xml.WriteStartElement("vertices");
        foreach (ExactPoint point in mesh.Points)
        {
            cancellation.ThrowIfCancellationRequested();
            var (x, y, z) = point.Nearest;
            Element(xml, "vertex", ("x", Decimals.Of(x)), ("y", Decimals.Of(y)), ("z", Decimals.Of(z)));
        }

        xml.WriteEndElement();
        xml.WriteStartElement("triangles");
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadOnlySpan<int> v = mesh.Face(face);
            Element(xml, "triangle", ("v1", XmlConvert.ToString(v[0])), ("v2", XmlConvert.ToString(v[1])), ("v3", XmlConvert.ToString(v[2])));
        }

        xml.WriteEndElement();
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static void Part(ZipArchive archive, string name, string root, string space, Action<XmlWriter> fill)
    {
        ZipArchiveEntry entry = archive.CreateEntry(name);

        // The earliest time that zip can hold, so that the same mesh gives the same bytes.
        entry.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using Stream stream = entry.Open();
        using var xml = XmlWriter.Create(stream, Settings);
        xml.WriteStartDocument();
        xml.WriteStartElement(root, space);
        fill(xml);
        xml.WriteEndDocument();
    }

    private static void Element(XmlWriter xml, string name, params ReadOnlySpan<(string Name, string Value)> attributes)
    {
        xml.WriteStartElement(name);
        foreach (var attribute in attributes) xml.WriteAttributeString(attribute.Name, attribute.Value);
        xml.WriteEndElement();
    }
}

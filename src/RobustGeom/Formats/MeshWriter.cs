using System.Text;
using RobustGeom.Formats.Gltf;
using RobustGeom.Formats.ThreeMf;
using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>Writes meshes in one format and precision. The same mesh always gives the same bytes.</summary>
internal sealed record MeshWriter(MeshFormat Format, bool Exact = false, bool Ascii = false, LengthUnit Unit = LengthUnit.Millimeter)
{
    public bool RoundsToFloats => Format is MeshFormat.Gltf or MeshFormat.Glb || (Format == MeshFormat.Stl && !Ascii);

    public bool CutsPolygons => Format is not (MeshFormat.Off or MeshFormat.Obj or MeshFormat.Ply);

    /// <summary>Whether a mesh with no faces keeps its vertices.</summary>
    public bool HoldsBarePoints => Format is not (MeshFormat.Stl or MeshFormat.ThreeMf);

    /// <summary>The unit that a reader will find in the file.</summary>
    public LengthUnit? StoredUnit => Format switch
    {
        MeshFormat.ThreeMf => Unit,
        MeshFormat.Gltf or MeshFormat.Glb => LengthUnit.Meter,
        _ => null,
    };

    /// <summary>The point that a reader will find in the file.</summary>
    public ExactPoint Stored(ExactPoint point) =>
        Exact ? point : RoundsToFloats ? point.NearestFloats() : point.Nearest;

    /// <summary>Why the format cannot hold the mesh, or null if it can.</summary>
    public string? Obstacle(Mesh mesh) =>
        CutsPolygons && !mesh.Corners.All(mesh.HasVertex) ? "this format cannot hold a face whose vertex index is out of range"
        : StoredUnit is not null && !mesh.Points.All(point => point.IsFinite) ? "this format cannot hold a coordinate that is not finite"
        : Format is MeshFormat.Gltf or MeshFormat.Glb && GltfWriter.Obstacle(mesh, Format == MeshFormat.Glb) is { } tooLarge ? tooLarge
        : !mesh.Points.Any(point => point.IsFinite && !((ExactPoint)Stored(point).Nearest).IsFinite) ? null
        : RoundsToFloats ? "a coordinate is too large for the format; write .off, .obj or .ply"
        : "a coordinate is beyond the range of doubles";

    public void Write(Stream stream, Mesh mesh, CancellationToken cancellation = default)
    {
        using var text = new MeshTextWriter(stream, cancellation);
        switch (Format)
        {
            case MeshFormat.Off:
                text.Line($"OFF\n{mesh.Points.Length} {mesh.FaceCount} 0");
                WriteIndexed(text, mesh);
                break;
            case MeshFormat.Obj:
                WriteObj(text, mesh);
                break;
            case MeshFormat.Ply:
                WritePly(text, stream, mesh, cancellation);
                break;
            case MeshFormat.ThreeMf:
                ThreeMfWriter.Write(stream, mesh.Triangulated(), Unit, cancellation);
                break;
            case MeshFormat.Gltf or MeshFormat.Glb:
                GltfWriter.Write(stream, mesh.Triangulated().Transformed(Stored), Format == MeshFormat.Glb, cancellation);
                break;
            case MeshFormat.Stl when Ascii:
                WriteTextStl(text, mesh.Triangulated());
                break;
            default:
                WriteBinaryStl(stream, mesh.Triangulated().Transformed(Stored), cancellation);
                break;
        }
    }

    private static Point3 UnitNormal(Mesh mesh, ReadOnlySpan<int> triangle)
    {
        Vec3 a = mesh.Points[triangle[0]].Nearest, u = mesh.Points[triangle[1]].Nearest - a, v = mesh.Points[triangle[2]].Nearest - a;
        Vec3 normal = (u / u.LargestMagnitude).Cross(v / v.LargestMagnitude);
        return normal.Length > 0 ? ((normal / normal.Length) + default(Vec3)).ToPoint() : default;
    }

    private static void WriteTextStl(MeshTextWriter text, Mesh triangles)
    {
        text.Line("solid RobustGeom");
        for (int face = 0; face < triangles.FaceCount; face++)
        {
            text.Point("facet normal ", UnitNormal(triangles, triangles.Face(face)));
            text.Line("  outer loop");
            foreach (int vertex in triangles.Face(face)) text.Point("    vertex ", triangles.Points[vertex].Nearest);
            text.Line("  endloop\nendfacet");
        }

        text.Line("endsolid RobustGeom");
    }

    private static void WriteBinaryStl(Stream stream, Mesh triangles, CancellationToken cancellation)
    {
        using var binary = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        binary.Write(Encoding.ASCII.GetBytes("Binary STL from RobustGeom".PadRight(StlReader.TitleLength)));
        binary.Write(triangles.FaceCount);
        for (int face = 0; face < triangles.FaceCount; face++)
        {
            cancellation.ThrowIfCancellationRequested();
            WriteFloats(UnitNormal(triangles, triangles.Face(face)));
            foreach (int vertex in triangles.Face(face)) WriteFloats(triangles.Points[vertex].Nearest);
            binary.Write((ushort)0);
        }

        void WriteFloats(Point3 point)
        {
            for (int axis = 0; axis < 3; axis++) binary.Write((float)point[axis]);
        }
    }

    private void WriteIndexed(MeshTextWriter text, Mesh mesh)
    {
        foreach (ExactPoint point in mesh.Points) text.Point("", Stored(point));
        for (int face = 0; face < mesh.FaceCount; face++) text.CountedFace(mesh.Face(face));
    }

    private void WriteObj(MeshTextWriter text, Mesh mesh)
    {
        // The comment keeps an empty mesh from being an empty file.
        text.Line($"# {mesh.Points.Length} vertices, {mesh.FaceCount} faces");
        foreach (ExactPoint point in mesh.Points) text.Point("v ", Stored(point));
        for (int face = 0; face < mesh.FaceCount; face++) text.ObjFace(mesh.Face(face));
    }

    private void WritePly(MeshTextWriter text, Stream stream, Mesh mesh, CancellationToken cancellation)
    {
        // Many readers know only one-byte lengths, so wider ones are used only when a face needs them.
        bool wide = Enumerable.Range(0, mesh.FaceCount).Any(face => mesh.Face(face).Length > byte.MaxValue);
        text.Line($"ply\nformat {(Ascii ? "ascii" : "binary_little_endian")} 1.0");
        text.Line($"element vertex {mesh.Points.Length}\nproperty double x\nproperty double y\nproperty double z");
        text.Line($"element face {mesh.FaceCount}\nproperty list {(wide ? "int" : "uchar")} int vertex_indices\nend_header");
        if (Ascii)
        {
            WriteIndexed(text, mesh);
            return;
        }

        text.Flush();
        using var binary = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        foreach (ExactPoint point in mesh.Points)
        {
            for (int axis = 0; axis < 3; axis++) binary.Write(point.Nearest[axis]);
        }

        for (int face = 0; face < mesh.FaceCount; face++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (wide) binary.Write(mesh.Face(face).Length);
            else binary.Write((byte)mesh.Face(face).Length);
            foreach (int vertex in mesh.Face(face)) binary.Write(vertex);
        }
    }
}

using RobustGeom.Meshes;
using RobustGeom.Points;

namespace RobustGeom.Formats;

/// <summary>The OBJ statements that name the faces after them.</summary>
internal enum ObjLabel { G, O, Usemtl, None }

/// <summary>A part of a file, under the name that the file gives it.</summary>
internal sealed record NamedMesh(string Name, Mesh Mesh);

/// <summary>Collects the names in an OBJ file while it is read, and then takes its mesh apart by them.</summary>
internal sealed class ObjLabels
{
    private const string Unnamed = "default";

    private readonly List<(ObjLabel Kind, string Name, int FirstFace)> statements = [];

    public void Note(ReadOnlySpan<byte> keyword, ReadOnlySpan<byte> rest, int facesSoFar)
    {
        ObjLabel kind = TextScanner.Is(keyword, "g"u8) ? ObjLabel.G
            : TextScanner.Is(keyword, "o"u8) ? ObjLabel.O
            : TextScanner.Is(keyword, "usemtl"u8) ? ObjLabel.Usemtl : ObjLabel.None;
        if (kind != ObjLabel.None) statements.Add((kind, rest.IsEmpty ? Unnamed : TextDecoding.ToText(rest), facesSoFar));
    }

    public bool Has(ObjLabel kind) => statements.Exists(statement => statement.Kind == kind);

    /// <summary>The first kind of statement that divides the faces, or failing that the first that is there at all.</summary>
    public ObjLabel Likeliest(Mesh mesh) =>
        Enum.GetValues<ObjLabel>().Where(Has).OrderBy(kind => Parts(mesh, kind).Count() < 2).DefaultIfEmpty(ObjLabel.None).First();

    /// <summary>One mesh for each name that has faces, in the order of their first faces.</summary>
    public NamedMesh[] Split(Mesh mesh, ObjLabel kind) => [.. Parts(mesh, kind).Select(part => new NamedMesh(part.Key, Extract(mesh, part)))];

    private static Mesh Extract(Mesh mesh, IEnumerable<int> faces)
    {
        Dictionary<int, int> renamed = [];
        List<ExactPoint> points = [];
        List<int> corners = [], starts = [0];
        foreach (int face in faces)
        {
            foreach (int vertex in mesh.Face(face))
            {
                if (renamed.TryAdd(vertex, points.Count)) points.Add(mesh.Points[vertex]);
                corners.Add(renamed[vertex]);
            }

            starts.Add(corners.Count);
        }

        return new([.. points], [.. corners], [.. starts]);
    }

    private IEnumerable<IGrouping<string, int>> Parts(Mesh mesh, ObjLabel kind)
    {
        string[] names = new string[mesh.FaceCount];
        var (name, start) = (Unnamed, 0);
        foreach (var (_, next, end) in statements.Where(statement => statement.Kind == kind).Append((kind, Unnamed, names.Length)))
        {
            names.AsSpan(start..end).Fill(name);
            (name, start) = (next, end);
        }

        return Enumerable.Range(0, names.Length).GroupBy(face => names[face], StringComparer.Ordinal);
    }
}

using RobustGeom.Cli.Frame;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Points;
using RobustGeom.Rounding;

namespace RobustGeom.Cli.Overlaying;

/// <summary>The OBJ file that an overlay is to go to, with a closed group for each region. Making one checks the path.</summary>
internal sealed class RegionFile
{
    private readonly bool exact;

    public RegionFile(string path, bool exact)
    {
        if (MeshFile.FormatNamedBy(path) != MeshFormat.Obj) throw new InvalidInputException($"{path}: the regions are written as groups, so the file must end in .obj");
        AtomicFile.CheckWritable(path);
        (Path, this.exact) = (path, exact);
    }

    public string Path { get; }

    public void Write(CommandContext context, IEnumerable<NamedMesh> regions) => context.Stage($"Writing {Path}", () =>
    {
        HashSet<string> taken = [];
        NamedMesh[] groups = [.. regions.Select(region => new NamedMesh(GroupName(region.Name, taken), Stored(region.Mesh, context.Cancellation)))];
        if (groups.Count(group => group.Mesh.FaceCount == 0) is > 0 and int lost) Terminal.Warning($"{Path}: regions too thin for doubles round to nothing: {lost}");
        AtomicFile.Write(Path, stream =>
        {
            using var text = new MeshTextWriter(stream, context.Cancellation);
            text.Line($"# {groups.Length} regions");
            int first = 0;
            foreach (var (name, mesh) in groups)
            {
                text.Line($"g {name}");
                foreach (ExactPoint point in mesh.Points) text.Point("v ", point);
                foreach (int[] face in mesh.Corners.Select(vertex => first + vertex).Chunk(3)) text.ObjFace(face);
                first += mesh.Points.Length;
            }
        });
    });

    /// <summary>A single word that no earlier group has.</summary>
    private static string GroupName(string name, HashSet<string> taken)
    {
        string word = string.Concat(name.Select(letter => char.IsWhiteSpace(letter) || char.IsControl(letter) || letter is '#' or '\\' ? '_' : letter)), unique = word;
        for (int copy = 2; !taken.Add(unique); copy++) unique = $"{word}.{copy}";
        return unique;
    }

    private Mesh Stored(Mesh surface, CancellationToken cancellation) =>
        exact ? SolidRounding.Resolved(surface, cancellation) : SolidRounding.ToDoubles(surface, null, cancellation).Mesh;
}

using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace RobustGeom.Tests.Regression;

/// <summary>Dependencies point one way: each project or folder may use only those listed before it.</summary>
public sealed partial class ArchitectureTests
{
    private static readonly string[] Projects = ["RobustGeom", "RobustGeom.Validation", "RobustGeom.Engines", "RobustGeom.Cli"];

    private static readonly string[] Arithmetic = ["Support", "Numbers", "LinearAlgebra", "Algebra", "Points", "Predicates"];
    private static readonly string[] Structures = ["Spatial", "Meshes", "Halfedges", "Sweep", "Polygons", "PlaneMaps", "Curves", "Searching"];
    private static readonly string[] Algorithms = ["Arrangements", "Triangulation", "Hulls", "Delaunay", "Optimization", "Intersections", "Booleans", "Rounding", "Perturbation", "Overlay", "Nef", "Methods", "Minkowski", "SweptVolumes", "CurvedShapes", "Motions", "Machining"];
    private static readonly string[] Folders = [.. Arithmetic, .. Structures, "Formats", "Expressions", .. Algorithms, "Csg", "Svg"];

    [Fact]
    public void Projects_reference_only_earlier_projects()
    {
        string[] files = [.. Directory.GetDirectories(Repository.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))];
        Assert.Equal(Projects.Order(), files.Select(Path.GetFileNameWithoutExtension).Order());
        Assert.All(files, file => AssertEarlier(
            Projects,
            Path.GetFileNameWithoutExtension(file),
            XDocument.Load(file).Descendants("ProjectReference")
                .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value))));
    }

    [Fact]
    public void Folders_of_the_library_use_only_earlier_folders()
    {
        (string Folder, string Source)[] sources = [.. LibrarySources()];
        Assert.Equal(Folders.Order(), sources.Select(file => file.Folder).Distinct().Order());
        Assert.All(sources, file => AssertEarlier(Folders, file.Folder, Namespaces(file.Source).Where(used => used != file.Folder)));
    }

    [Fact]
    public void No_algorithm_touches_files() =>
        Assert.All(LibrarySources().Where(file => Algorithms.Contains(file.Folder)), file => Assert.DoesNotContain("Formats", Namespaces(file.Source)));

    // The other tests read using directives, which a file could do without by joining another folder's namespace.
    [Fact]
    public void Namespaces_match_folders() =>
        Assert.All(LibrarySources(), file => Assert.Matches($@"(?m)^namespace RobustGeom\.{file.Folder}[;.]", file.Source));

    private static void AssertEarlier(string[] order, string user, IEnumerable<string> used) =>
        Assert.All(used, name => Assert.True(order.TakeWhile(earlier => earlier != user).Contains(name), $"{user} must not use {name}."));

    private static IEnumerable<(string Folder, string Source)> LibrarySources() =>
        from folder in new DirectoryInfo(Repository.PathOf("src/RobustGeom")).GetDirectories()
        where folder.Name is not ("bin" or "obj")
        from file in folder.GetFiles("*.cs", SearchOption.AllDirectories)
        select (folder.Name, File.ReadAllText(file.FullName));

    private static IEnumerable<string> Namespaces(string source) =>
        QualifiedName().Matches(source).Select(match => match.Groups[1].Value).Where(Folders.Contains);

    [GeneratedRegex(@"\bRobustGeom\.(\w+)")]
    private static partial Regex QualifiedName();
}

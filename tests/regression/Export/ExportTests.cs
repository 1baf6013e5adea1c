using System.Linq.Expressions;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Validation.Export;
using RobustGeom.Validation.Generators;
using RobustGeom.Validation.Json;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Testing;

namespace RobustGeom.Tests.Regression.Export;

public sealed class ExportTests : IDisposable
{
    // The plane x + y + z/3 = 1 leaves the box at z = 1, so the true corners there are thirds.
    private static readonly Mesh Spike = Shapes.Tetrahedron(new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 3)), Box = Shapes.Box(-0.1, -1, -1, 2, 2, 1);

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("off", "truth")]
    [InlineData("obj", "truth")]
    [InlineData("ply", "truth")]
    [InlineData("stl", "b truth")]
    public void Solids_are_lossless_or_say_so(string format, string lossy)
    {
        folder.Write("case.json", SolidCase("mine"));
        var output = CommandLine.Run(folder.Root, "export", "case.json", "--format", format, "--json");
        Assert.True(output.ExitCode == 0, output.ToString());
        Assert.Equal(
            lossy.Split(' ').Select(name => $"{name}.{format}"),
            output.Json.GetProperty("files").EnumerateArray().Where(file => file.GetProperty("loss").GetString() is not null)
                .Select(file => file.GetProperty("name").GetString()));
        Assert.Equal(CanonicalText.Of(Spike), CanonicalText.Of(Read($"a.{format}")));
        Assert.Equal(CanonicalText.Of(Spike), CanonicalText.Of(Read($"result.{format}")));
        Assert.Equal(CanonicalText.Of(Box), CanonicalText.Of(Read(format == "stl" ? "b.exact.off" : $"b.{format}")));

        // The spike's half, less the tip at two thirds of its size.
        Assert.Equal(new Rational(19, 54), Read("truth.exact.off").SignedVolume());
        Assert.Equal(19 / 54.0, Read($"truth.{format}").SignedVolume().ToDouble(), 1e-6);

        Mesh Read(string name) => MeshFile.Read(folder.PathOf($"export-case/{name}"));
    }

    [Theory]
    [InlineData("wkt")]
    [InlineData("wkb")]
    [InlineData("geojson")]
    public void Polygons_keep_a_malformed_result(string format)
    {
        var files = Files("""
            {"operation": "planar.intersection", "tolerance": 0, "result": {"polygons": [[[[0, 0], ["NaN", 0], [0, 1], [0, 0]]]]},
             "operands": [{"polygons": [[[[0, 0], [1, 0], [0, 3], [0, 0]]]]}, {"polygons": [[[[0, 0], [2, 0], [2, 1], [0, 1], [0, 0]]]]}]}
            """, format);
        ExportFolder.Write(folder.Root, files, replace: false);
        Assert.Equal(new Rational(5, 6), PlanarFile.Read(folder.PathOf("truth.exact.wkt")).Area());
        Assert.Equal(2, PlanarFile.Read(folder.PathOf($"b.{format}")).Area());
        Assert.False(PlanarFile.Read(folder.PathOf(format == "geojson" ? "result.exact.wkt" : $"result.{format}")).Polygons[0].Rings[0][1].IsFinite);
    }

    [Fact]
    public void Every_operation_becomes_a_test_that_sets_its_function()
    {
        foreach (var (kind, operation) in ProblemKind.All.SelectMany(kind => kind.Operations.Select(operation => (kind, operation))))
        {
            var problem = kind.Generate(operation, kind.EasyFamily, 1, 0, Precision.Float64);
            string json = Encoding.UTF8.GetString(JsonText.CompactObject(problem.WriteFields));
            var files = Files("{\"tolerance\": 0, " + json[1..]);
            string source = Encoding.UTF8.GetString(files[^1].Bytes);
            Assert.Contains(files, file => file.Name.StartsWith("truth.", StringComparison.Ordinal));
            Assert.Equal(problem.Fingerprint(), Problem.Read(JsonElement.Parse(source.Split("\"\"\"")[1])).Fingerprint());

            // A function of the named property's type must make the engine declare the operation, and take as many arguments as the test writes.
            var slot = Regex.Match(source, @"(\w+) = \((.*)\) => throw");
            var property = typeof(InProcessEngine).GetProperty(slot.Groups[1].Value)!;
            var invoke = property.PropertyType.GetMethod("Invoke")!;
            InProcessEngine engine = new("any");
            property.SetValue(engine, Expression.Lambda(
                property.PropertyType, Expression.Default(invoke.ReturnType),
                invoke.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType))).Compile());
            Assert.Contains(operation, engine.Declare().Operations);
            Assert.Equal(invoke.GetParameters().Length, slot.Groups[2].Value.Split(',').Length);
        }
    }

    [Fact]
    public void What_the_engine_said_stays_text()
    {
        const string name = "a\"; \\ \"\"\" */ </summary> {x}\r\n\u2028\u0085\u202E\U0001F600";
        string source = Encoding.UTF8.GetString(Files(SolidCase(name))[^1].Bytes), plain = Encoding.UTF8.GetString(Files(SolidCase("plain"))[^1].Bytes);
        string literal = Regex.Match(source, @"Engine = new\((.*)\)\n").Groups[1].Value;
        Assert.Matches(@"\A[ -~\n]*\z", source);
        Assert.Equal(name, JsonElement.Parse(literal).GetString());
        Assert.Equal(plain, source.Replace(literal, "\"plain\"", StringComparison.Ordinal));
        Assert.Throws<InvalidInputException>(() => CaseExport.Files(JsonElement.Parse(SolidCase("plain")), call: "F, Name = G()"));
    }

    [Fact]
    public void A_finding_is_found_by_its_id_and_an_edited_file_is_kept()
    {
        Directory.CreateDirectory(folder.PathOf("run/cases"));
        folder.Write("run/cases/ab12.json", SolidCase("mine"));
        folder.Write("run/report.json", """
            {"format": 1, "engines": [{"findings": [{"id": "ab12", "case": "cases/ab12.json"}, {"id": "ab34", "case": "cases/ab34.json"}]}]}
            """);
        Refused("ab12, ab34", "run", "ab");
        Refused("no finding's id starts with f", "run/report.json", "f");
        Refused("off, obj, stl, ply, 3mf, gltf or glb", "run", "ab1", "--format", "wkt");
        Assert.Equal(["run"], folder.Entries);

        Assert.Equal(0, CommandLine.Run(folder.Root, "export", "run", "ab1").ExitCode);
        string edited = folder.Write("export-ab12/truth.off", "mine");
        File.Delete(folder.PathOf("export-ab12/a.off"));
        Refused("--force", "run", "ab12");
        Assert.Equal(("mine", false), (File.ReadAllText(edited), File.Exists(folder.PathOf("export-ab12/a.off"))));
        Assert.Equal(0, CommandLine.Run(folder.Root, "export", "run", "ab12", "--force").ExitCode);
        Assert.StartsWith("OFF", File.ReadAllText(edited), StringComparison.Ordinal);

        void Refused(string cause, params string[] arguments)
        {
            var output = CommandLine.Run(folder.Root, ["export", .. arguments]);
            Assert.Equal(2, output.ExitCode);
            Assert.Contains(cause, output.Error, StringComparison.Ordinal);
        }
    }

    private static IReadOnlyList<ExportedFile> Files(string json, string? format = null) => CaseExport.Files(JsonElement.Parse(json), format);

    /// <summary>The case of an engine that returns its first operand. Its name stands as the message too.</summary>
    private static string SolidCase(string name)
    {
        InProcessEngine engine = new(name) { Solids = (_, a, _) => a };
        var saved = JsonNode.Parse(
            Assert.Throws<EngineFailedException>(() => engine.AssertRight(BooleanOperation.Intersection, Spike, Box)).Case)!;
        saved["message"] = name;
        return saved.ToJsonString();
    }
}

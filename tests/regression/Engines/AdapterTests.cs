using RobustGeom.Engines.Adapters;
using RobustGeom.Validation.Problems;
using RobustGeom.Validation.Problems.Constructions;

namespace RobustGeom.Tests.Regression.Engines;

public sealed class AdapterTests
{
    [SkippableTheory]
    [InlineData("manifold-3d", "3.5.4")]
    [InlineData("manifold-cross-section", "3.5.4")]
    [InlineData("three-bvh-csg", "0.0.18")]
    [InlineData("jscad", "2.13.0")]
    [InlineData("robust-predicates", "3.0.3")]
    [InlineData("polygon-clipping", "0.15.7")]
    [InlineData("martinez", "0.8.1")]
    [InlineData("paper", "0.17.0")]
    public void An_adapter_gets_the_easy_cases_of_each_operation_right(string name, string version)
    {
        Installed.RequireAdapters();
        using var folder = new TemporaryFolder();

        // A construction is one operation and costs more, so its two easy cases come from a shorter run.
        var runs = ProblemKind.All.GroupBy(kind => kind is ConstructionKind ? 8 : 32, kind => kind.Operations)
            .Select(group => CommandLine.Run(folder.Root,
            [
                "certify", "--engine", name, "--cases", $"{group.Key}", "--shrink", "0", "--json",
                .. group.SelectMany(operations => operations).SelectMany(operation => new[] { "--operation", operation }),
            ]));
        var engines = runs.Where(run => !run.Error.Contains("has none of the operations", StringComparison.Ordinal)).Select(run => run.Json.GetProperty("engines")[0]).ToList();
        Assert.Equal((name, version), (engines[0].GetProperty("name").GetString(), engines[0].GetProperty("version").GetString()));
        var easy = engines.SelectMany(engine => engine.GetProperty("easy").EnumerateObject()).ToList();
        Assert.Equal(engines[0].GetProperty("operations").GetArrayLength(), easy.Count);
        Assert.All(easy, operation => Assert.Equal(0, operation.Value.GetProperty("failed").GetInt32()));
    }

    [Fact]
    public void Missing_packages_give_exit_code_2_and_the_command_that_installs_them()
    {
        using var folder = new TemporaryFolder();
        AdapterFolder.Unpack(folder.Root);
        var run = CommandLine.Run(folder.Root, "certify", "--engine", "jscad", "--adapters", ".");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("robustgeom adapters install", run.Error);
    }

    [Fact]
    public void The_tool_carries_every_adapter_and_a_lock_file_that_names_no_registry()
    {
        using var folder = new TemporaryFolder();
        AdapterFolder.Unpack(folder.Root);
        AdapterFolder.Unpack(folder.Root);
        Assert.Equal(
            ["jscad.js", "manifold-3d.js", "manifold-cross-section.js", "martinez.js", "package-lock.json", "package.json", "paper.js", "polygon-clipping.js",
                "protocol.js", "robust-predicates.js", "three-bvh-csg.js"],
            folder.Entries);
        Assert.DoesNotContain("\"resolved\"", File.ReadAllText(folder.PathOf("package-lock.json")));
    }

    [Fact]
    public void Somebody_else_s_project_is_never_installed_over()
    {
        using var folder = new TemporaryFolder();
        string manifest = folder.Write("package.json", """{"name": "mine"}""");
        Assert.Equal(2, CommandLine.Run(folder.Root, "adapters", "install", "--adapters", ".").ExitCode);
        Assert.Equal("""{"name": "mine"}""", File.ReadAllText(manifest));
    }
}

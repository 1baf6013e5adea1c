using RobustGeom.Engines.Adapters;

namespace RobustGeom.Tests.Regression.Engines;

public sealed class AdapterTests
{
    [SkippableTheory]
    [InlineData("manifold-3d", "3.5.4")]
    [InlineData("three-bvh-csg", "0.0.18")]
    [InlineData("jscad", "2.13.0")]
    [InlineData("robust-predicates", "3.0.3")]
    [InlineData("polygon-clipping", "0.15.7")]
    [InlineData("martinez", "0.8.1")]
    public void An_adapter_gets_the_easy_cases_of_each_operation_right(string name, string version)
    {
        Installed.RequireAdapters();
        using var folder = new TemporaryFolder();
        var engine = CommandLine.Run(folder.Root, "certify", "--engine", name, "--cases", "32", "--json").Json.GetProperty("engines")[0];
        Assert.Equal((name, version), (engine.GetProperty("name").GetString(), engine.GetProperty("version").GetString()));
        var easy = engine.GetProperty("easy").EnumerateObject().ToList();
        Assert.Equal(engine.GetProperty("operations").GetArrayLength(), easy.Count);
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
            ["jscad.js", "manifold-3d.js", "martinez.js", "package-lock.json", "package.json", "polygon-clipping.js",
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

using System.Text.RegularExpressions;
using RobustGeom.Engines.Protocol;

namespace RobustGeom.Tests.Regression.Engines;

/// <summary>Runs the commands and the adapter that the manual shows, as it shows them.</summary>
public sealed class RecipeTests
{
    [SkippableTheory]
    [InlineData("geosop", 4)]
    [InlineData("openscad", 3)]
    public void A_real_program_passes_the_first_cases_by_its_recipe(string program, int operations)
    {
        Installed.Require(program);
        using var folder = new TemporaryFolder();
        AssertPasses(folder, Block("file-programs.md", $"robustgeom certify --run \"{program} "), operations);
    }

    [SkippableFact]
    public void The_adapter_of_the_guide_is_short_and_passes()
    {
        Installed.RequireAdapters();
        using var folder = new TemporaryFolder();
        string adapter = Block("your-engine.md", "import ");
        Assert.InRange(adapter.Split('\n').Length, 10, 39);
        folder.Write("adapter.mjs", adapter);
        Directory.CreateSymbolicLink(folder.PathOf("node_modules"), Repository.PathOf("adapters/node_modules"));
        AssertPasses(folder, Block("your-engine.md", "robustgeom certify --command"), operations: 4);
    }

    private static string Block(string page, string start) =>
        Assert.Single(Regex.Matches(File.ReadAllText(Repository.PathOf("docs/" + page)), $@"(?s)```\w*\n({Regex.Escape(start)}.*?)```")).Groups[1].Value;

    private static void AssertPasses(TemporaryFolder folder, string command, int operations)
    {
        var words = EngineCommand.Parse(command.Replace("\\\n", " ", StringComparison.Ordinal)).Words.Skip(1);
        var run = CommandLine.Run(folder.Root, [.. words, "--cases", "24", "--json"]);
        Assert.True(run.ExitCode == 0, run.ToString());
        var engine = run.Json.GetProperty("engines")[0];
        Assert.Equal((operations, 24), (engine.GetProperty("operations").GetArrayLength(), engine.GetProperty("cases").GetInt32()));
    }
}

using System.Diagnostics;
using System.Xml.Linq;
using RobustGeom.Tests.Regression.Engines;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Tests.Regression.Pages;

/// <summary>The pages of real runs, which keeps their reader in step with the report's writer.</summary>
public sealed class RunPagesTests(Browser browser) : IClassFixture<Browser>
{
    private static readonly string[] Run = ["certify", "--command", Mock.Line("first-operand", "union"), "--cases", "8", "--shrink", "0"];

    [SkippableFact]
    public async Task The_replay_command_on_the_page_finds_the_fault_again()
    {
        using TemporaryFolder folder = new();
        const string Out = "it's a $folder #1 100%";
        Assert.Equal(1, CommandLine.Run(folder.Root, [.. Run, "--out", Out]).ExitCode);
        await using var tab = await browser.Open(folder.PathOf(Out));
        string id = await tab.Page.EvaluateExpressionAsync<string>("document.querySelector('.finding').id");
        await tab.Show(id);
        Assert.True((await tab.Panel(id, 2)).Painted > 0.02);
        Assert.Contains("working on solid.union", (await tab.Texts(".log"))[0]);
        Assert.Contains(await tab.Texts(".contacts li"), kind => kind.StartsWith("coplanar", StringComparison.Ordinal));

        string replay = (await tab.Texts(".command code"))[0];
        string script = $$"""robustgeom() { {{Wording.Command([CommandLine.Dotnet, CommandLine.ToolAssembly])}} "$@"; }; {{replay}} --json""";
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", script]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Assert.Equal("wrong", CommandLine.Finish(shell).Json.GetProperty("verdict").GetString());
    }

    [Fact]
    public void Merged_shards_give_the_same_pages_and_a_baseline_silences_them()
    {
        using TemporaryFolder folder = new();
        string[] gate = [.. Run, "--baseline", "first/report.json"];
        Assert.Equal(1, CommandLine.Run(folder.Root, [.. Run, "--out", "first"]).ExitCode);
        Assert.Equal(0, CommandLine.Run(folder.Root, [.. gate, "--out", "whole"]).ExitCode);
        Assert.Equal((true, false), (Has("first", "failure"), Has("first", "skipped")));
        Assert.Equal((false, true), (Has("whole", "failure"), Has("whole", "skipped")));

        foreach (int shard in new[] { 0, 1 }) CommandLine.Run(folder.Root, [.. gate, "--shard", $"{shard}/2", "--out", $"{shard}"]);
        Assert.Equal(0, CommandLine.Run(folder.Root, "merge", "1", "0", "--out", "merged").ExitCode);
        Assert.All(new[] { ReportPages.JUnitName, ReportPages.SummaryName, ReplayOptions.FileName }, name =>
            Assert.Equal(File.ReadAllText(folder.PathOf($"whole/{name}")), File.ReadAllText(folder.PathOf($"merged/{name}"))));

        bool Has(string run, string outcome) => XElement.Load(folder.PathOf($"{run}/{ReportPages.JUnitName}")).Descendants(outcome).Any();
    }
}

using PuppeteerSharp;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Tests.Regression.Pages;

public sealed partial class BrowserTests
{
    /// <summary>With ROBUSTGEOM_REDRAW set, this also saves the pictures of docs/findings.md.</summary>
    [SkippableFact]
    public async Task The_page_of_check_shows_a_sample_of_every_code()
    {
        using var folder = new TemporaryFolder();
        var run = CommandLine.Run(Repository.PathOf("samples/defects"), "check", "planar", "solid", "--json", "--html", folder.PathOf(ReportPages.PageName));
        string[] samples = [.. run.Json.GetProperty("files").EnumerateArray().Select(file => Path.ChangeExtension(file.GetProperty("path").GetString()!, null).Replace('\\', '-').Replace('/', '-'))];
        Assert.Equal([.. FindingCodes.Planar.Select(code => "planar-" + code).Order(StringComparer.Ordinal), .. FindingCodes.Solid.Select(code => "solid-" + code).Order(StringComparer.Ordinal)], samples.Order(StringComparer.Ordinal));

        await using var tab = await browser.Open(folder.Root, width: 360, height: 600);
        foreach (var (index, sample) in samples.Index())
        {
            string id = $"file-{index}";
            Assert.Contains(sample.Split('-', 2)[1], await tab.Texts($"#{id} summary .tag"));
            await tab.Show(id);
            Assert.InRange((await tab.Panel(id, 0)).Painted, 0.05, 0.8);
            if (Environment.GetEnvironmentVariable("ROBUSTGEOM_REDRAW") is null) continue;
            await (await tab.Page.QuerySelectorAsync($"#{id} canvas")).ScreenshotAsync(Repository.PathOf($"docs/images/findings/{sample}.png"), new ElementScreenshotOptions());
        }

        string open = $"file-{Array.IndexOf(samples, "solid-open-edge")}";
        await tab.Show(open);
        Picture whole = await tab.Panel(open, 0);
        await tab.Page.SelectAsync($"#{open} select", "open-edge 2");
        Picture second = await tab.Panel(open, 0);
        await tab.Page.SelectAsync($"#{open} select", "open-edge 4");
        Assert.Equal(3, new[] { whole, second, await tab.Panel(open, 0) }.Distinct().Count());
    }
}

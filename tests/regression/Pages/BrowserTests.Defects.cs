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
        string[] samples = [.. run.Json.GetProperty("files").EnumerateArray()
            .Select(file => Path.ChangeExtension(file.GetProperty("path").GetString()!, null).Replace('\\', '-').Replace('/', '-'))];
        Assert.Equivalent(FindingCodes.Planar.Select(code => "planar-" + code).Concat(FindingCodes.Solid.Select(code => "solid-" + code)), samples, strict: true);

        await using var tab = await browser.Open(folder.Root, width: 360, height: 600);
        foreach (var (index, sample) in samples.Index())
        {
            string id = $"file-{index}";
            Assert.Contains(sample.Split('-', 2)[1], await tab.Texts($"#{id} summary .tag"));
            await tab.Show(id);
            Assert.InRange((await tab.Panel(id, 0)).Painted, 0.05, 0.8);
            if (Environment.GetEnvironmentVariable("ROBUSTGEOM_REDRAW") is not null) await SavePicture(tab, id, sample);
        }

        string open = $"file-{Array.IndexOf(samples, "solid-open-edge")}";
        await tab.Show(open);
        Picture whole = await tab.Panel(open, 0);
        await tab.Page.SelectAsync($"#{open} select", "open-edge 2");
        Picture second = await tab.Panel(open, 0);
        await tab.Page.SelectAsync($"#{open} select", "open-edge 4");
        Assert.Equal(3, new[] { whole, second, await tab.Panel(open, 0) }.Distinct().Count());
    }

    private static async Task SavePicture(Tab tab, string id, string sample)
    {
        string address = await tab.Page.EvaluateFunctionAsync<string>("""
            async (id, code) => {
              const card = document.getElementById(id), shown = card.querySelector('canvas');
              for (const box of card.querySelectorAll('input:checked')) if (!['Shape', code].includes(box.name)) box.click();
              await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
              const context = Object.assign(document.createElement('canvas'), { width: shown.width / 2, height: shown.height / 2 }).getContext('2d');
              context.fillStyle = getComputedStyle(shown).getPropertyValue('--stage');
              context.fillRect(0, 0, shown.width, shown.height);
              context.drawImage(shown, 0, 0, shown.width / 2, shown.height / 2);
              return context.canvas.toDataURL();
            }
            """, id, sample.Split('-', 2)[1]);
        await File.WriteAllBytesAsync(Repository.PathOf($"docs/images/findings/{sample}.png"), Convert.FromBase64String(address.Split(',')[1]));
    }
}

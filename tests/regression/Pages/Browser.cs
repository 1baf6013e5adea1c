using System.Collections.Concurrent;
using PuppeteerSharp;
using RobustGeom.Validation.Pages;

namespace RobustGeom.Tests.Regression.Pages;

/// <summary>One headless Chromium from the PATH, started by the first test that needs it.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Quiet =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

    private IBrowser? started;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (started is not null) await started.DisposeAsync();
    }

    /// <summary>Opens a folder's page from its file. Skips the calling test if there is no Chromium.</summary>
    internal async Task<Tab> Open(string folder, int width = 1200, int height = 1400, bool hasTouch = false)
    {
        string program = Installed.Require("chromium");

        // Chromium's sandbox refuses to start as root.
        started ??= await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = Environment.IsPrivilegedProcess ? [.. Quiet, "--no-sandbox"] : Quiet,
            Timeout = 120_000,
        });
        Tab tab = new(await started.NewPageAsync(), new Uri(Path.Combine(folder, ReportPages.PageName)).AbsoluteUri);
        await tab.Page.SetViewportAsync(new() { Width = width, Height = height, HasTouch = hasTouch });
        await tab.Page.GoToAsync(tab.Address, 120_000);
        return tab;
    }
}

/// <summary>An open report. Closing it checks that it asked for nothing and logged nothing.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> complaints = [];

    public Tab(IPage page, string address)
    {
        (Page, Address, page.DefaultTimeout) = (page, address, 120_000);
        page.Console += (_, logged) => complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Request += (_, sent) =>
        {
            if (sent.Request.Url != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal)) complaints.Enqueue(sent.Request.Url);
        };
    }

    public IPage Page { get; }

    public string Address { get; }

    /// <summary>Unfolds a finding and waits for its picture.</summary>
    public async Task Show(string id)
    {
        await Page.EvaluateFunctionAsync("id => { const finding = document.getElementById(id); finding.open = true; finding.scrollIntoView(); }", id);
        await Page.WaitForFunctionAsync("id => document.getElementById(id).querySelector('canvas')?.width > 300", id);
    }

    public Task<string[]> Texts(string selector) =>
        Page.EvaluateFunctionAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(one => one.textContent)", selector);

    public async Task<string> Text(string selector)
    {
        await Settle();
        return Assert.Single(await Texts(selector));
    }

    /// <summary>What one of a finding's panels shows.</summary>
    public async Task<Picture> Panel(string id, int panel)
    {
        await Settle();
        double[] measures = await Page.EvaluateFunctionAsync<double[]>("""
            (id, panel) => {
              const canvas = document.getElementById(id).querySelectorAll('canvas')[panel], { width, height } = canvas;
              const { data } = canvas.getContext('2d').getImageData(0, 0, width, height);
              let painted = 0, x = 0, y = 0, grey = 0;
              for (let pixel = 0; pixel < width * height; pixel++) {
                if (data[4 * pixel + 3] < 50) continue;
                painted++;
                x += pixel % width;
                y += Math.floor(pixel / width);
                if (Math.abs(data[4 * pixel] - data[4 * pixel + 2]) < 20 && Math.abs(data[4 * pixel] - data[4 * pixel + 1]) < 20) grey++;
              }
              return [painted / width / height, grey / width / height, x / painted / width || 0, y / painted / height || 0];
            }
            """, id, panel);
        return new(measures[0], measures[1], measures[2], measures[3]);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.DisposeAsync();
        Assert.Empty(complaints);
    }

    private async Task Settle() => await Page.EvaluateExpressionAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(0))))");
}

/// <summary>The shares of a panel that are painted and grey, and the middle of the paint, from the top left.</summary>
internal readonly record struct Picture(double Painted, double Grey, double X, double Y);

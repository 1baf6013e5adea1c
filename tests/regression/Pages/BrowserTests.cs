using System.Text.Json.Nodes;
using PuppeteerSharp;
using RobustGeom.Booleans;
using RobustGeom.Formats;
using RobustGeom.Meshes;
using RobustGeom.Numbers;
using RobustGeom.Points;
using RobustGeom.Polygons;
using RobustGeom.Validation.Problems;

namespace RobustGeom.Tests.Regression.Pages;

public sealed partial class BrowserTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private const int Operands = 0, Result = 1, Truth = 2, Overlay = 3;

    private readonly SampleReport report = new();

    public void Dispose() => report.Dispose();

    [SkippableFact]
    public async Task A_solid_turns_zooms_and_pans_by_mouse_and_keys()
    {
        await using var tab = await Open(SampleReport.Cubes());
        var (mouse, keys) = (tab.Page.Mouse, tab.Page.Keyboard);
        Picture first = await tab.Panel("f0", Truth);
        Assert.InRange(first.Painted, 0.2, 0.7);
        Assert.InRange((await tab.Panel("f0", Result)).Painted / first.Painted, 0.6, 0.9);

        var (x, y) = await Middle(tab);
        await mouse.MoveAsync(x, y);
        await mouse.DownAsync();
        await mouse.MoveAsync(x + 60, y + 10);
        await mouse.UpAsync();
        Picture turned = await tab.Panel("f0", Truth);
        Assert.NotEqual(first.Painted, turned.Painted, 0.005);
        Assert.Equal(first.X, turned.X, 0.02);

        await keys.PressAsync("0");
        Assert.Equal(first, await tab.Panel("f0", Truth));
        await keys.PressAsync("ArrowLeft");
        Assert.NotEqual(first, await tab.Panel("f0", Truth));
        await keys.PressAsync("0");
        await keys.PressAsync("-");
        Picture small = await tab.Panel("f0", Truth);
        Assert.Equal(first.Painted / 4, small.Painted, 0.02);
        await keys.DownAsync("Shift");
        await keys.PressAsync("ArrowRight");
        await keys.UpAsync("Shift");
        Assert.InRange((await tab.Panel("f0", Truth)).X - small.X, 0.03, 0.06);
        await mouse.WheelAsync(0, -150);
        await tab.Page.WaitForFunctionAsync("() => parseFloat(document.querySelector('output').value.slice(12)) < 4");
        Assert.True((await tab.Panel("f0", Truth)).Painted > 2 * small.Painted);
    }

    [SkippableFact]
    public async Task On_a_phone_the_page_fits_and_fingers_turn_and_pinch()
    {
        report.Add(SampleReport.Cubes());
        await using var tab = await browser.Open(report.Write().Root, 360, 740, hasTouch: true);
        await tab.Show("f0");
        Assert.True(await tab.Page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        var (x, y) = await Middle(tab);
        var session = await tab.Page.CreateCDPSessionAsync();
        Picture first = await tab.Panel("f0", Truth);
        await Swipe([-100, 100], [-50, 50]);
        Picture pinched = await tab.Panel("f0", Truth);
        Assert.InRange(pinched.Painted / first.Painted, 0.2, 0.35);
        await Swipe([0], [50]);
        Assert.NotEqual(pinched, await tab.Panel("f0", Truth));

        async Task Swipe(int[] from, int[] to)
        {
            foreach (var (type, fingers) in new[] { ("touchStart", from), ("touchMove", to), ("touchEnd", []) })
            {
                await session.SendAsync("Input.dispatchTouchEvent", new { type, touchPoints = fingers.Select((offset, id) => new { x = x + offset, y, id }) });
            }
        }
    }

    [SkippableFact]
    public async Task Layers_toggle_and_a_cut_at_the_witness_shows_who_holds_it()
    {
        await using var tab = await Open(SampleReport.Cubes());
        await tab.Page.ClickAsync("[name=overlay]");
        Picture all = await tab.Panel("f0", Overlay);
        await tab.Page.ClickAsync("[name=overlay]");
        Assert.True(all.Painted > 0.1);
        await tab.Page.ClickAsync("[name=B]");
        Assert.Equal((await tab.Panel("f0", Result)).Painted, (await tab.Panel("f0", Operands)).Painted, 1e-3);

        await tab.Page.ClickAsync("[name=approach]");
        await tab.Page.ClickAsync("[name=Witness]");
        Assert.Equal((true, false), (await IsSolidAtMiddle(Truth), await IsSolidAtMiddle(Result)));

        async Task<bool> IsSolidAtMiddle(int panel)
        {
            await tab.Panel("f0", panel);
            return await tab.Page.EvaluateFunctionAsync<bool>("""
                panel => {
                  const canvas = document.querySelectorAll('canvas')[panel];
                  const { data } = canvas.getContext('2d').getImageData(canvas.width / 2 - 4, canvas.height / 2 - 4, 8, 8);
                  return data.every((value, at) => at % 4 < 3 || value === 255);
                }
                """, panel);
        }
    }

    [SkippableFact]
    public async Task Neither_size_nor_place_changes_the_picture()
    {
        (int Exponent, double At)[] cubes = [(0, 0), (-1000, 0), (330, 0), (-20, 1L << 31)];
        await using var tab = await Open([.. cubes.Select(cube => SampleReport.Cubes(Math.ScaleB(1, cube.Exponent), cube.At))]);
        Picture plain = await tab.Panel("f0", Truth);
        foreach (var (id, exponent) in new[] { ("f1", "e-301"), ("f2", "e99"), ("f3", "e-6") })
        {
            await tab.Show(id);
            Assert.Equal(plain.Painted, (await tab.Panel(id, Truth)).Painted, 0.01);
            Assert.Contains($"{exponent} wide", await tab.Text($"#{id} output"));
        }
    }

    [SkippableFact]
    public async Task A_slanted_sliver_far_thinner_than_a_double_can_be_seen()
    {
        ExactPoint2 lifted = ExactPoint2.FromRationals(3, 1 + Rational.One.ScaleB(-200));
        PlanarProblem problem = new(BooleanOperation.Difference,
            [SampleReport.Ring(new(0, 0), new(3, 0), lifted), SampleReport.Ring(new(0, 0), new(3, 0), new(3, 1))]);
        await using var tab = await Open(SampleReport.Case(problem, problem.AnsweredBy(PlanarShape.Empty)));
        Assert.InRange((await tab.Panel("f0", Truth)).Painted, 0.001, 0.03);
        await tab.Page.ClickAsync("[name=approach]");
        Picture band = await tab.Panel("f0", Truth);

        // The view is 12 clearances high, and the sliver is 1 or 2 wide, by where the witness lies in it.
        Assert.InRange(band.Painted, 1.0 / 12, 0.25);
        Assert.Equal(0.5, band.Y, 0.2);
        Assert.InRange((await tab.Panel("f0", Result)).Painted, 0, 0.02);
    }

    [SkippableFact]
    public async Task Broken_and_missing_results_are_drawn_as_far_as_they_go()
    {
        Mesh cube = Shapes.Cube();
        SolidProblem solid = new(BooleanOperation.Union, [cube, cube]);
        PlanarProblem flat = new(BooleanOperation.Union, [SampleReport.Ring(new(0, 0), new(1, 0), new(0, 1)), PlanarShape.Empty]);
        Mesh junk = new(
            [.. cube.Vertices, new(double.NaN, 0, 0), new(0, double.PositiveInfinity, 0)],
            [.. cube.Corners.Chunk(3), [8, 9, 0], [0, 1, 700], [-5, 2, 2], [2], []]);
        await using var tab = await Open(
            SampleReport.Case(solid, solid.AnsweredBy(junk)),
            SampleReport.Case(solid, solid.AnsweredBy(cube.Flipped())),
            SampleReport.Case(solid, null),
            SampleReport.Case(solid, solid.AnsweredBy(Mesh.Concat(cube, Shapes.Cube(1e300, 0, 0, 1e290)))),
            SampleReport.Case(flat, flat.AnsweredBy(SampleReport.Ring(new(0, 0), new(1, 0), new(double.NaN, 1), new(0, 1)))));
        foreach (string id in new[] { "f0", "f3", "f4" })
        {
            await tab.Show(id);
            Assert.Equal((await tab.Panel(id, Truth)).Painted, (await tab.Panel(id, Result)).Painted, 0.01);
            Assert.True((await tab.Panel(id, Result)).Painted > 0.15);
            Assert.Equal(id != "f3", (await tab.Texts($"#{id} figcaption"))[Result].Contains("malformed parts are not drawn", StringComparison.Ordinal));
        }

        await tab.Show("f1");
        Assert.Equal((true, true), ((await tab.Panel("f1", Result)).Grey > 0.2, (await tab.Panel("f1", Truth)).Grey < 0.02));
        await tab.Show("f2");
        Assert.Equal("Engine's result none", (await tab.Texts("#f2 figcaption"))[Result]);
    }

    [SkippableFact]
    public async Task Every_kind_of_problem_has_a_picture_and_files()
    {
        Problem[] problems =
        [
            .. ProblemKind.All.SelectMany(kind => kind.Operations.Skip(kind == PredicateQueries.Kind ? 0 : kind.Operations.Count - 1)
                .Select(operation => kind.Generate(operation, kind.EasyFamily, 1, 0, Validation.Generators.Precision.Float64))),
        ];
        await using var tab = await Open([.. problems.Select(problem => SampleReport.Case(problem, null))]);
        for (int at = 0; at < problems.Length; at++)
        {
            await tab.Show($"f{at}");
            Assert.True((await tab.Panel($"f{at}", Operands)).Painted > 0.003, problems[at].Operation);
            Assert.True((await tab.Texts($"#f{at} a[download]")).Length >= 4, problems[at].Operation);
        }
    }

    [SkippableFact]
    public async Task Defects_triangles_and_second_answers_are_shown()
    {
        ValidityProblem bowTie = new(SampleReport.Ring(new(0, 0), new(2, 2), new(2, 0), new(0, 2)));
        TriangulationProblem square = new(SampleReport.Ring(new(0, 0), new(2, 0), new(2, 2), new(0, 2)));
        var unsteady = SampleReport.Cubes();
        unsteady["again"] = new JsonObject { ["difference"] = "shape", ["result"] = unsteady["operands"]![1]!.DeepClone() };
        await using var tab = await Open(
            SampleReport.Case(bowTie, bowTie.AnsweredBy(true)),
            SampleReport.Case(square, square.AnsweredBy(SampleReport.Ring(new(0, 0), new(2, 0), new(2, 2)))),
            unsteady);
        Assert.Equal("Go to the first defect", await tab.Text("#f0 [name=approach]"));
        await tab.Show("f1");
        Assert.Equal(0.5, (await tab.Panel("f1", Result)).Painted / (await tab.Panel("f1", Operands)).Painted, 0.05);
        await tab.Show("f2");
        Assert.Contains("Second result 12 faces", await tab.Texts("#f2 figcaption"));
        Assert.EndsWith("Asked again, it gave another shape.", await tab.Text("#f2 .sentence"));
    }

    [SkippableFact]
    public async Task Hundreds_of_findings_hold_pixels_only_near_the_screen()
    {
        await using var tab = await Open([.. Enumerable.Repeat(SampleReport.Cubes(), 200)]);
        await tab.Page.EvaluateExpressionAsync("document.querySelectorAll('.finding').forEach(finding => { finding.open = true; })");
        await tab.Show("f199");
        Assert.True((await tab.Panel("f199", Truth)).Painted > 0.2);
        int awake = await tab.Page.EvaluateExpressionAsync<int>("[...document.querySelectorAll('canvas')].filter(one => one.width > 300).length");
        Assert.InRange(awake, 3, 24);
        await tab.Page.TypeAsync("[type=search]", "f123");
        Assert.Contains("f123", await tab.Text(".finding:not([hidden]) summary"));
    }

    [SkippableFact]
    public async Task A_huge_case_is_drawn_in_part_and_points_to_its_file()
    {
        const int Count = 45_000;
        PlanarShape saw = SampleReport.Ring(
            [new(Count, -Count), new(0, -Count), .. Enumerable.Range(0, Count).Select(at => new ExactPoint2(at + 0.123456789, at % 2))]);
        await using var tab = await Open(SampleReport.Case(new PlanarProblem(BooleanOperation.Union, [saw, saw]), null));
        Assert.Contains("too large to draw whole", (await tab.Texts("figcaption"))[Operands]);
        Assert.True((await tab.Panel("f0", Operands)).Painted > 0.001);
        Assert.Empty(await tab.Texts("a[download]"));
        Assert.StartsWith("robustgeom export ", (await tab.Texts(".command code"))[1]);
    }

    [SkippableFact]
    public async Task A_download_holds_the_truth()
    {
        await using var tab = await Open(SampleReport.Cubes());
        var session = await tab.Page.Browser.CreateCDPSessionAsync();
        TaskCompletionSource done = new();
        session.MessageReceived += (_, message) =>
        {
            if (message.MessageID == "Browser.downloadProgress" && message.MessageData.GetProperty("state").GetString() == "completed") done.TrySetResult();
        };
        await session.SendAsync("Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = report.Root, eventsEnabled = true });
        await tab.Page.ClickAsync("a[download='f0-truth.off']");
        await done.Task.WaitAsync(TimeSpan.FromMinutes(2));
        Assert.Equal(new Rational(3, 2), MeshFile.Read(report.PathOf("f0-truth.off")).SignedVolume());
    }

    [SkippableFact]
    public async Task Hostile_text_stays_text()
    {
        using var hostile = SampleReport.OfHostileText().Write();
        await using var tab = await browser.Open(hostile.Root);
        await tab.Show("f0");
        Assert.Equal(SampleReport.Shown, (await tab.Texts(".banner"))[0]);
        Assert.Equal($"{SampleReport.Shown} 1", await tab.Text("h3"));
        Assert.EndsWith(SampleReport.Shown, await tab.Text(".sentence"));
        Assert.Equal($"first\n{SampleReport.Shown}", await tab.Text(".log"));
        Assert.Contains(SampleReport.Shown, await tab.Texts("tbody th"));
        Assert.Equal($"""robustgeom replay {hostile.PathOf("cases/f0.json")} --command 'run '\''</script>'\'' | "x"'""", await tab.Text(".command code"));
        Assert.Empty(await tab.Texts("img"));
    }

    [SkippableFact]
    public async Task A_clean_report_says_so()
    {
        await using var tab = await browser.Open(report.Write().Root);
        Assert.Equal("No findings.", await tab.Text(".banner.good"));
    }

    private static async Task<(decimal X, decimal Y)> Middle(Tab tab)
    {
        BoundingBox box = await (await tab.Page.QuerySelectorAsync("canvas")).BoundingBoxAsync();
        return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }

    private async Task<Tab> Open(params JsonObject[] cases)
    {
        foreach (var saved in cases) report.Add(saved);
        var tab = await browser.Open(report.Write().Root);
        await tab.Show("f0");
        return tab;
    }
}

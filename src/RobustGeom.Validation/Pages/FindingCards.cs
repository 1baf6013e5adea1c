using RobustGeom.Validation.Export;
using RobustGeom.Validation.Pages.Scenes;

namespace RobustGeom.Validation.Pages;

/// <summary>Makes each finding's part of the page, and keeps the page to a size that a browser opens. The first findings are served first.</summary>
internal sealed class FindingCards(bool namesEngine)
{
    private const int Megabyte = 1 << 20;
    private const int LargestDrawnCase = 16 * Megabyte, LargestEmbeddedCase = Megabyte, RoomInAll = 48 * Megabyte;
    private const int OpenAtFirst = 3, LongestText = 20_000;

    private long spent;
    private int made;

    public Html Of(EngineView engine, FindingView finding)
    {
        Html body = finding.WithCase(saved => Body(finding, saved), complaint => Html.Of($"""<p class="sentence">{complaint}</p>"""));
        spent += body.Length;
        var status = finding.Status is { } word ? Html.Of($"""<span class="tag {(finding.Fails ? "bad" : "")}">{word}</span>""") : Html.None;
        return Html.Of($"""
            <details class="finding" id="{finding.Id}"{(made++ < OpenAtFirst ? " open" : "")}>
            <summary>{status} <span class="tag {(finding.Fails ? "bad" : "")}">{finding.Verdict}</span>
            <b>{(namesEngine ? engine.Name + ": " : "")}{finding.Operation}</b> <span>{finding.What}</span>
            <span class="faint">{finding.Extent} · <code>{finding.Id}</code></span></summary>
            <div>{body}</div>
            </details>
            """);
    }

    private static Html Row(string name, Html content) => Html.Of($"<dt>{name}</dt><dd>{content}</dd>");

    private static Html Command(string line) => Html.Of($"""<div class="command"><pre><code>{line}</code></pre></div>""");

    private static Html Download(FindingView finding, ExportedFile file) => Html.Of($"""
        <a download="{finding.Id}-{file.Name}" title="{file.Loss}"
        href="data:application/octet-stream;base64,{Html.Trusted(Convert.ToBase64String(file.Bytes))}">{file.Name}</a>
        """);

    private static Html Files(FindingView finding, CaseView saved)
    {
        ExportedFile[] files = [new("case.json", File.ReadAllBytes(finding.FullPath)), .. CaseExport.Files(saved.Json)];
        return Html.Of($"""
            <div class="files">{files.Select(file => Download(finding, file))}</div>
            {files.Where(file => file.Loss is not null).Select(file => Html.Of($"""<p class="faint">{file.Name}: {file.Loss}.</p>"""))}
            """);
    }

    private Html Body(FindingView finding, CaseView saved)
    {
        long size = new FileInfo(finding.FullPath).Length;
        string log = saved.Log[^Math.Min(saved.Log.Length, LongestText)..];
        bool hasRoom = spent < RoomInAll;
        var picture = !hasRoom || size > LargestDrawnCase
            ? Html.Of($"""<p class="faint">{(hasRoom ? "The case is too large to draw." : "The page has no room for more pictures.")}</p>""")
            : CaseScene.Of(saved) is { } scene ? SceneJson.Viewer(scene) : Html.None;
        var files = hasRoom && size <= LargestEmbeddedCase ? Files(finding, saved) : Html.Of($"""
            <p class="faint">The page has no room for them. This makes them from <a href="{finding.CasePath}">the case file</a>:</p>
            {Command(Wording.Command(["robustgeom", "export", finding.CasePath, "--out", finding.Id]))}
            """);
        return Html.Of($"""
            <p class="sentence">{Wording.Shortened(saved.Sentence(), LongestText)}</p>
            {picture}
            <dl>
            {saved.Facts().Select(fact => Row(fact.Name, Html.Of($"{fact.Text}")))}
            {(finding.Count > 1 && finding.Reach.Length > 0 ? Row("Seen in", Html.Of($"{finding.Reach}")) : Html.None)}
            {(finding.Survival is { } survival ? Row("Perturbed", Html.Of($"The failure {survival.Sentence}.")) : Html.None)}
            {(log.Length > 0 ? Row("Engine's log", Html.Of($"""<pre class="log">{log}</pre>""")) : Html.None)}
            {Row("Replay", Command(finding.Replay))}
            {Row("Files", files)}
            </dl>
            """);
    }
}

using RobustGeom.Formats;
using RobustGeom.Validation.Checking;
using RobustGeom.Validation.Pages.Scenes;

namespace RobustGeom.Validation.Pages;

/// <summary>The page that shows where the defects of checked files are. A shape is drawn as it is added, and is not kept.</summary>
internal sealed class DefectPage
{
    /// <summary>The places of each code that are worth drawing.</summary>
    public const int MostPlaces = 2000;

    private const string Title = "RobustGeom check";
    private const int RoomInAll = 48 << 20, OpenAtFirst = 3;

    private readonly string path;
    private readonly List<Html> cards = [], unread = [];
    private long spent;

    /// <exception cref="InvalidInputException">The path cannot be written, or is not a page's.</exception>
    public DefectPage(string path)
    {
        AtomicFile.CheckWritable(this.path = path);

        // A shell turns "--html *.stl" into a request to overwrite the first model.
        if (Path.GetExtension(path).ToUpperInvariant() is not (".HTML" or ".HTM")) throw new InvalidInputException($"{path}: the page's name must end in .html");
    }

    public void Add(ShapeFile file, IReadOnlyList<Finding> findings)
    {
        findings = [.. findings.Select(finding => finding with { Where = [.. finding.Where.Take(MostPlaces)] })];
        var picture = spent >= RoomInAll
            ? Html.Trusted("""<p class="faint">The page has no room for more pictures.</p>""")
            : SceneJson.Viewer(file.Solid is { } mesh ? DefectScene.Of(mesh, findings) : DefectScene.Of(file.Planar!, findings));
        spent += picture.Length;
        cards.Add(Html.Of($"""
            <details class="finding" id="file-{$"{cards.Count}"}"{(cards.Count < OpenAtFirst ? " open" : "")}>
            <summary><b>{file.Path}</b> {findings.Select(finding => Html.Of($"""<span class="tag bad">{finding.Code}</span>"""))}</summary>
            <div>{picture}<dl>{findings.Select(Row)}</dl></div>
            </details>
            """));
    }

    public void AddUnread(string error) => unread.Add(Html.Of($"<p>{error}</p>"));

    public void Write(string conclusion, bool passes)
    {
        var filter = cards.Count > 5 ? Html.Trusted("""<input type="search" placeholder="Filter" aria-label="Filter the files" hidden>""") : Html.None;
        var body = Html.Of($"""
            <header><h1>{Title}</h1></header>
            <main>
            <p class="banner {(passes ? "good" : "bad")}" id="conclusion">{conclusion}</p>
            {filter}
            {(cards.Count > 0 ? Html.Of($"""<section><h2>Files with findings <span class="faint">{cards.Count}</span></h2>{cards}</section>""") : Html.None)}
            {(unread.Count > 0 ? Html.Of($"""<section><h2>Not read <span class="faint">{unread.Count}</span></h2><div class="card">{unread}</div></section>""") : Html.None)}
            </main>
            """);
        AtomicFile.Write(path, stream => HtmlPage.Write(stream, Title, body));
    }

    private static Html Row(Finding finding)
    {
        string drawn = finding.Count > finding.Where.Count ? $" The first {Wording.Number(finding.Where.Count)} are drawn." : "";
        var places = finding.Where.Take(Tally.MostPlaces).Select(place => Html.Of($"<li>{PlaceText.Of(place)}</li>"));
        return Html.Of($"""<dt>{finding.Code} ({finding.Count})</dt><dd>{finding.Message}{drawn}<ol class="places faint">{places}</ol></dd>""");
    }
}

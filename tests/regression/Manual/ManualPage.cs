using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace RobustGeom.Tests.Regression.Manual;

/// <summary>A page of the manual, by its path from the root of the checkout.</summary>
internal sealed class ManualPage(string name)
{
    private static readonly MarkdownPipeline AsOnGitHub = new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document = Markdown.Parse(File.ReadAllText(Repository.PathOf(name)), AsOnGitHub);

    public static ManualPage[] All { get; } =
    [
        new("README.md"), new("src/README.md"),
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal).Select(path => new ManualPage(path)),
    ];

    public string Name => name;

    public IEnumerable<string?> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    /// <summary>Links within the checkout, as a path from its root and an anchor.</summary>
    public IEnumerable<(string Path, string? Anchor)> Links =>
        from link in document.Descendants<LinkInline>()
        where !link.Url!.Contains("://", StringComparison.Ordinal)
        let parts = link.Url!.Split('#')
        let path = parts[0].Length == 0 ? name : Path.GetRelativePath(Repository.Root, Path.Combine(Repository.PathOf(name), "..", parts[0]))
        select (path.Replace('\\', '/'), parts.ElementAtOrDefault(1));

    /// <summary>The arguments of each line of a block that starts the tool, up to a comment or a redirection.</summary>
    public IEnumerable<string> Commands => Blocks("", "sh", "yaml")
        .SelectMany(block => Regex.Matches(block.Replace("\\\n", " ", StringComparison.Ordinal), @"(?m)^(?: *- run: )?(?:dotnet )?robustgeom (.*?)(?: +# .*| [>|] [^'\n]*)?$"))
        .Select(match => match.Groups[1].Value);

    public static ManualPage Named(string name) => All.Single(page => page.Name == name);

    public IEnumerable<string> Blocks(params string[] languages) =>
        document.Descendants<FencedCodeBlock>().Where(block => languages.Contains(block.Info ?? "")).Select(block => block.Lines.ToString());

    public override string ToString() => name;
}
